<mediawiki xmlns="http://www.mediawiki.org/xml/export-0.11/" version="0.11" xml:lang="en">
  <siteinfo>
    <sitename>Example wiki</sitename>
    <dbname>examplewiki</dbname>
    <base>https://wiki.example.org/wiki/Main_Page</base>
    <namespaces>
      <namespace key="0" case="first-letter" />
      <namespace key="6" case="first-letter">File</namespace>
      <namespace key="14" case="first-letter">Category</namespace>
    </namespaces>
  </siteinfo>
  <page>
    <title>Windmill</title>
    <ns>0</ns>
    <id>1</id>
    <revision>
      <id>101</id>
      <model>wikitext</model>
      <text xml:space="preserve">{{Short description|Machine driven by the wind}}
[[File:Windmill.jpg|thumb|This mill stands beside a [[canal]].]]
A '''windmill''' turns the force of the wind into work. Most old mills ground [[grain]], but some pumped water.&lt;ref&gt;A book about mills.&lt;/ref&gt; The sails can be {{convert|12|m|ft}} long. The miller's day began with a look at the sky.

== Decline ==
Steam engines took over much of the work after 1850. Many well-known mills are now museums. Volunteers keep the sails turning on holidays.

[[Category:Machines]]</text>
    </revision>
  </page>
  <page>
    <title>Wind mill</title>
    <ns>0</ns>
    <id>2</id>
    <redirect title="Windmill" />
    <revision>
      <id>102</id>
      <model>wikitext</model>
      <text xml:space="preserve">#REDIRECT [[Windmill]]</text>
    </revision>
  </page>
  <page>
    <title>Hedgehog</title>
    <ns>0</ns>
    <id>3</id>
    <revision>
      <id>103</id>
      <model>wikitext</model>
      <text xml:space="preserve">{{Infobox animal
| name = Hedgehog
| note = It is covered in spines.
}}
The '''hedgehog''' is a small animal with a coat of [[Spine (zoology)|spines]]. It rolls into a ball when it is frightened. Hedgehogs sleep by day and hunt at night.

== Food ==
They eat [[beetle]]s, worms and fallen fruit. Milk makes them ill, although they like it.{{Citation needed}} An adult weighs about {{convert|800|g|oz}}.
* Beetles
* Worms</text>
    </revision>
  </page>
  <page>
    <title>Bread</title>
    <ns>0</ns>
    <id>4</id>
    <revision>
      <id>104</id>
      <model>wikitext</model>
      <text xml:space="preserve">'''Bread''' is baked from flour and water. [[Yeast]] fills the dough with tiny bubbles. A warm kitchen helps the dough to rise.

Bakers often start work before dawn. Stale bread can be turned into pudding. Some loaves are flat, e.g. those baked on a hot stone.

== References ==
This section is never read aloud.</text>
    </revision>
  </page>
</mediawiki>
