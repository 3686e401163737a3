import { describe, expect, it } from "vitest";
import { createWikitextParser } from "../../../src/core/markup/wikitext/index.js";
import { lines } from "./support.js";

/** Each case is a name, the wikitext, and the blocks that it gives. */
function cases(title, table, language = "en", options) {
  const parse = createWikitextParser(language);
  describe(title, () => {
    for (const [name, wikitext, ...blocks] of table) {
      it(name, () => {
        expect(lines(parse(wikitext, options))).toEqual(blocks);
        expect(lines(parse(Buffer.from(`\ufeff\n${wikitext}`.replaceAll("\n", "\r\n")), options))).toEqual(
          blocks,
        );
      });
    }
  });
}

cases("footnotes without a space", [
  [
    "part two sentences",
    "Oaks grow.<ref>A</ref>Elms fall.{{sfn|B}}[[Ash]] burns.",
    "Oaks grow. Elms fall. Ash burns.",
  ],
  ["several in a row", "Oaks grow.<ref>A</ref><ref name=b/>{{cn}}''Elms'' fall.", "Oaks grow. Elms fall."],
  ["part two clauses", "Oaks grow,<ref>A</ref>elms fall.", "Oaks grow, elms fall."],
  ["after a quotation", 'It says "Go."<ref>A</ref>Nobody went.', 'It says "Go." Nobody went.'],
  ["in a script without capitals", "नदी बहती है।<ref>A</ref>पुल टूटा है।", "नदी बहती है। पुल टूटा है।"],
  ["may part words or not", "Oaks<ref>A</ref>grow.", "Oaks⟦footnote within a word⟧grow."],
  ["leave suffixes alone", "Van<ref>A</ref>'da, 서울<ref>A</ref>은 (산)<ref/>이", "Van'da, 서울은 (산)이"],
  ["add no space to Japanese", "川だ。<ref>A</ref>NHKだ。<ref>B</ref>山だ。", "川だ。NHKだ。山だ。"],
  ["unlike comments", "Oa<!-- x -->ks at oak.<!-- y -->org", "Oaks at oak.org"],
]);

cases("damage", [["zero bytes", "Oaks gr\0\0\0ver runs.", "Oaks gr⟦stray markup⟧ver runs."]]);

cases("links", [
  ["an escaped target", "See [[Z%C3%BCrich Zoo]] and [[100% Wool]].", "See Zürich Zoo and 100% Wool."],
  [
    "escapes that are no title",
    "A [[Z%FCrich]] b [[Help%3AOak]] c [[a%5Bb]].",
    "A ⟦link⟧ b ⟦link⟧ c ⟦link⟧.",
  ],
  ["an escaped prefix", "Oaks grow.[[C%61tegory:Oaks|Key]]", "Oaks grow."],
  ["labels and trails", "[[Oak]]s shade the [[Mill Lane|lane]].", "Oaks shade the lane."],
  ["a title with a colon", "She read [[Dune: Part Two]] twice.", "She read Dune: Part Two twice."],
  ["a leading colon", "See [[:Category:Oaks|the oaks]] and [[:Elm]].", "See the oaks and Elm."],
  ["other sites", "A [[wikt:weir|weir]] or [[wikt:sluice]].", "A weir or ⟦link⟧."],
  [
    "categories and languages",
    "Oaks grow.[[Category:Oaks|*]]\n[[de:Eichen]]\n[[zh-min-nan:A]]",
    "Oaks grow.",
  ],
  ["nested captions", "[[File:a.jpg|thumb|An [[oak]] by [http://a.example me]]]Oaks grow.", "Oaks grow."],
  ["a media file under any prefix", "[[Whakaahua:a.JPG|200px|An oak.]]\nOaks grow.", "Oaks grow."],
  ["a picture as a word", "Press [[File:a.svg|12px]] to stop.", "Press ⟦inline image⟧ to stop."],
  ["a wide picture as a word", "It is spelt [[File:a.svg|200px]] here.", "It is spelt ⟦inline image⟧ here."],
  ["a wide picture as a subject", "[[File:a.svg|200px]] is its name.", "⟦inline image⟧ is its name."],
  ["a wide picture between sentences", "It fell. [[File:a.jpg|200px]] It rose.", "It fell. It rose."],
  ["a template in the target", "The [[{{PAGENAME}} Hall|hall]] burnt.", "The hall burnt."],
  ["external labels", "Ask [https://a.example/?q=1 the ''clerk''] first.", "Ask the clerk first."],
  ["a numbered link", "It fell.[http://a.example] See [http://a.example].", "It fell. See ⟦external link⟧."],
  ["plain brackets", "He [the clerk] left.", "He [the clerk] left."],
  ["an unclosed link", "An [[oak fell. Elms stood.", "An ⟦stray markup⟧oak fell. Elms stood."],
]);

cases("inline markup", [
  ["emphasis", "'''Oak''' is ''very'' '''''hard'''''.", "Oak is very hard."],
  ["an apostrophe beside italics", "The ''Heron'''s mast fell.", "The Heron's mast fell."],
  ["four apostrophes", "'''Ann''''s oak.", "Ann's oak."],
  ["entities", "Caf&eacute;&nbsp;&amp; bar&#33;", "Café & bar!"],
  ["a doubly escaped entity", "A&amp;nbsp;B", "A⟦stray markup⟧B"],
  ["invisible characters", "Wa\u00adter\u200e\u00a0 mi\u200cll", "Water mi\u200cll"],
  ["nowiki", "<nowiki>*</nowiki>\n\nType <nowiki>{{a}}</nowiki>.", "Type ⟦stray markup⟧a⟦stray markup⟧."],
  ["an empty nowiki", "[[Oak]]<nowiki/>s grow.", "Oaks grow."],
  ["formatting tags", 'An <SPAN class="a">old</span> <small>oak</small>.', "An old oak."],
  ["hidden text", 'An <span style="display: none">zz</span> oak.', "An oak."],
  ["unknown tags", "An <oak> fell, as 1 < 2.", "An ⟦stray markup⟧ fell, as 1 < 2."],
  ["raised text", "Ten m<sup>2</sup> of CO<sub>2</sub>.<sup>[a]</sup>", "Ten m⟦<sup>⟧ of CO⟦<sub>⟧."],
  ["formulas and code", "Set <math>{{a}</math> by <code>ls</code>.", "Set ⟦<math>⟧ by ⟦<code>⟧."],
  ["ruby", "<ruby>東<rp>(</rp><rt>ひがし</rt><rp>)</rp></ruby>へ", "東へ"],
  ["magic words", "__NOTOC__\nOaks __TOC__ grow in snake_case.", "Oaks grow in snake_case."],
  ["footnotes", 'It fell.<ref name="a/b">{{a</ref>,<ref name=c/> It rose<REF>b</ref >.', "It fell. It rose."],
  ["an unclosed footnote", "It fell.<ref>Ann. A book.\n\nIt rose.", "It fell.⟦<ref>⟧", "It rose."],
  ["a footnote that swallows prose", "It<ref>a fell. We<ref>b</ref> rose.", "It⟦<ref>⟧ rose."],
  ["a comment on its own line", "Oaks\n<!-- }} -->\ngrow.", "Oaks grow."],
  ["an unclosed comment", "Oaks grow. Elms <!-- do not.", "Oaks grow. Elms⟦unclosed comment⟧"],
]);

cases("templates", [
  ["text", "A {{nowrap|[[oak|tall]] {{lang|fr|chêne}}}}{{snd}}old.", "A tall chêne – old."],
  ["any spelling", "A {{ Template:No_wrap <!-- c -->\n|1= tall }} oak.", "A tall oak."],
  ["spaces in an argument", "A{{nowrap| tall oak }}, old.", "A tall oak, old."],
  ["a missing argument", "A {{lang|fr}} oak.", "A ⟦{{lang}}⟧ oak."],
  ["an argument too many", "A {{nowrap|tall|old}} oak.", "A ⟦{{nowrap}}⟧ oak."],
  ["unknown ones", "{{Tree|oak}} is {{formatnum:9}} tall.", "⟦{{tree}}⟧ is ⟦{{formatnum}}⟧ tall."],
  ["a parameter", "A {{{1}}} oak.", "A ⟦{{}}⟧ oak."],
  ["alone on a line", "{{Tree}} {{Shrub}}\nOaks grow.\n{{Navigation}}", "Oaks grow."],
  ["a box before the first word", "{{Tree\n| a = {{b|}}<ref>}}</ref>\n}}'''Oaks''' grow.", "Oaks grow."],
  ["alone within a sentence", "The\n{{Tree}}\nFalls fell.", "The⟦{{tree}}⟧", "⟦{{tree}}⟧Falls fell."],
  ["alone at a sentence's start", "It fell.\n{{Tree}}\nwas old.", "It fell.", "⟦{{tree}}⟧was old."],
  ["labels", "It fell{{cn|date=May}} and {{fact|soon}} rose.", "It fell and ⟦{{fact}}⟧ rose."],
  ["a label around a number", "It is {{fact|300}} years old.", "It is ⟦{{fact}}⟧ years old."],
  ["a label with a date in numbers", "It fell{{update after|2020|6|30}} down.", "It fell down."],
  ["a label's silent arguments", "It fell{{cn|Date=May|reason=How?|text=|}} down.", "It fell down."],
  ["a name that replaces the text", "A {{vanchor|Oaks|text=tall oak}} fell.", "A tall oak fell."],
  ["a soft hyphen", "A wa{{shy}}ter {{shy|mi|ll}} fell.", "A water ⟦{{shy}}⟧ fell."],
  ["a name that styles it", "A {{lang|fr|chêne|italic=no}} fell.", "A chêne fell."],
  ["a name that may replace it", "A {{abbr|oak|shown=elm}} fell.", "A ⟦{{abbr}}⟧ fell."],
  ["citations", "It fell.{{cite web|a}} See {{cite web|a}}.", "It fell. See ⟦{{cite web}}⟧."],
  ["a citation after an abbreviation", "See e.g. {{cite web|a}} too.", "See e.g. ⟦{{cite web}}⟧ too."],
  ["an unclosed one", "An {{oak fell. Elms {{nowrap|stood}}.", "An ⟦stray markup⟧oak fell. Elms stood."],
]);

it.each([
  ["en", "{{cn|span=tall}}"],
  ["en", "{{cn|=tall}}"],
  ["ja", "{{要出典|範囲=高い|date=2020年1月}}"],
  ["ja", "{{要出典|範囲=300}}"],
  ["it", "{{chiarire|testo=alta}}"],
  ["uk", "{{джерело|текст=високий}}"],
  ["fr", "{{refnec|3 000|date=mai}}"],
  ["es", "{{enlace roto|1=[http://a.example alto]}}"],
  ["fr", "{{lien brisé|titre=Haut|url=http://a.example}}"],
  ["ru", "{{якорь|Дуб|текст=высокий}}"],
])("a passage in a label or an anchor never vanishes: %s %s", (language, label) => {
  const [text] = lines(createWikitextParser(language)(`A ${label} b.`));
  expect(text).toMatch(/^A ⟦[^⟧]+⟧ b\.$/);
});

cases("no scars", [
  ["an empty bracket", "Oaks ({{efn|a}}) grow ({{efn|a}}; {{sfn|b}}).", "Oaks grow."],
  ["a bracket's edges", "Oaks ({{efn|a}}; old, {{efn|b}} ) grow.", "Oaks (old) grow."],
  ["spaces", "Oaks {{cn}}, elms <ref/> <ref/> and ash {{cn}}.", "Oaks, elms and ash."],
  ["commas", "Oaks, {{efn|a}}, elms,<ref/> and ash, {{efn|b}}.", "Oaks, elms, and ash."],
  ["a space after a footnote", "Oaks<ref/> , elms and ash<ref/> .", "Oaks, elms and ash."],
  ["a space that parts words", "Oaks <ref/>grow on <ref/>.NET sites.", "Oaks grow on .NET sites."],
  ["full-width brackets", "樫（{{efn|a}}）は木。", "樫は木。"],
]);

cases("footnotes as words", [
  ["after a space", "It is proved in <ref>a</ref>.", "It is proved in ⟦footnote as a word⟧."],
  ["without one", "In<ref name=a/> the mill is drawn.", "In⟦footnote as a word⟧ the mill is drawn."],
  ["from a template", "It is old (see {{sfn|a}}).", "It is old (see ⟦footnote as a word⟧)."],
  ["not after a longer word", "A pin <ref/> and a tin<ref/> fell.", "A pin and a tin fell."],
  ["not after the sentence", "She was sworn in.<ref/> We left.", "She was sworn in. We left."],
  ["not an anchor", "It grows in {{anchor|a}}woods.", "It grows in woods."],
]);

cases("blocks", [
  ["paragraphs", "Oaks\ngrow.\n \nElms too.\n----\nAsh too.", "Oaks grow.", "Elms too.", "Ash too."],
  ["Japanese lines", "樫は\n木です。\nOak です。", "樫は木です。 Oak です。"],
  ["headings", "== A ''b'' == <!-- c -->\n===C===\nD.", "## A b", "### C", "D."],
  ["items", "* a\n*# b<br>c\n; d\n: e", "* a", "** b c", "* d", "* e"],
  ["HTML blocks", "<h2>A</h2><ul><li>b</li></ul><p>C.</p><p>D.</p>", "## A", "* b", "C.", "D."],
  ["apparatus", "==See also==\n===A===\nB.\n==C==\nD.", "~## See also", "~### A", "~B.", "## C", "D."],
  ["nested tables", "A.\n{|\n|\n:{|\n|b\n|}\nC.\n{{d\n|}}\n|}\nE.", "A.", "E."],
  ["a table that a template closes", "{|\n|a\nB.\n{{end}}\n==C==\nD.", "## C", "D."],
  ["a table that a template opens", "{{start}}\n|-\n| A.\n|}\nB.", "B."],
  ["HTML tables", "<table><td><table><td>A.</table>B.</TABLE >C.", "C."],
  ["galleries and code", "<gallery>\na.jpg|A.\n</gallery>\n b = c.\n<pre>D.</pre>\nE.", "E."],
  ["a list's lead-in", "A. We need:\n\n* b\n\nC.", "A. We need:⟦list⟧", "* b", "C."],
  ["a list within a sentence", "If\n* a\nAnn goes.", "If⟦list⟧", "* a", "⟦list⟧Ann goes."],
  ["a list that ends the sentence", "We need\n* a.\nAnn goes.", "We need⟦list⟧", "* a.", "Ann goes."],
  ["a formula", "So\n:<math>a</math>\nholds. B.", "So⟦<math>⟧", "* ⟦<math>⟧", "⟦<math>⟧holds. B."],
  ["a quotation", "He said {{quote|a}} and left.", "He said⟦{{quote}}⟧", "⟦{{quote}}⟧and left."],
  ["a line break", "A.<br>B c<br />D.", "A.", "B c⟦<br>⟧", "⟦<br>⟧D."],
  ["a blank line in a sentence", "Oaks\n\ngrow.", "Oaks⟦paragraph break⟧", "⟦paragraph break⟧grow."],
  ["a picture in a sentence", "Oaks\n[[File:a.jpg|thumb]]\ngrow.", "Oaks grow."],
]);

cases(
  "French",
  [
    ["elision", "Il lit l'''Iliade'' et {{citation|dort}}.", "Il lit l'Iliade et « dort »."],
    ["a footnote as a word", "Selon <ref/>, il dort.", "Selon ⟦footnote as a word⟧, il dort."],
    ["footnotes", "Il lit<ref/>{{,}}<ref/> ; il dort <ref/> ; il part.", "Il lit ; il dort ; il part."],
    [
      "local names",
      "[[Fichier:a|vignette|B.]]\nIl lit.[[catégorie:C]]\n==Voir aussi==",
      "Il lit.",
      "~## Voir aussi",
    ],
  ],
  "fr",
);

cases(
  "language variants",
  [
    ["protected text", "他-{里}-来。-{H|zh-cn:甲;zh-tw:乙}-", "他里来。"],
    ["the locale's form", "用-{zh-hans:软件; zh-hant:軟體;}-。", "用軟體。"],
  ],
  "zh-TW",
);

it.each([
  ["zh", "zh-hant:乙;zh-hans:甲", "甲"],
  ["zh-CN", "zh-Hant-TW:乙; zh-Hans-CN:甲", "甲"],
  ["zh-HK", "zh-cn:甲;zh-tw:乙;zh-hant:丙", "丙"],
  ["zh-TW", "zh:甲;zh-hant:乙;zh-tw:丙", "丙"],
  ["yue", "zh:甲;zh-hant:乙", "乙"],
  ["sr", "sr-Latn:reka;sr-Cyrl:река", "река"],
  ["zh", "Dune: Part Two", "Dune: Part Two"],
  ["zh", "甲;zh-hant:乙", "⟦language variant⟧"],
])("chooses for %s among -{%s}-", (language, forms, shown) => {
  expect(lines(createWikitextParser(language)(`(-{${forms}}-)`))).toEqual([`(${shown})`]);
});

it.each(["en", "simple", "EN_gb"])("knows English's citing words under the code %s", (code) => {
  const document = createWikitextParser(code)("The depth is given by <ref>A survey.</ref>.");
  expect(lines(document)).toEqual(["The depth is given by ⟦footnote as a word⟧."]);
});

cases(
  "transcriptions",
  [
    ["headers and small capitals", "{{header|title=A}}\n{{sc|Ann}} came\n home.", "Ann came home."],
    ["a drop initial", "{{di|T}}he sea—\nand sky.", "The sea—and sky."],
    ["a half that is no word", "The morn-\ning was calm.", "The morning was calm."],
    [
      "the page's spelling",
      "A sea-\nwall, a sea-wall, a foot-\npath, a footpath.",
      "A sea-wall, a sea-wall, a footpath, a footpath.",
    ],
    ["a word broken by tags", "A morn-<br>ing, an even-<ref>a</ref>\ning.", "A morning, an evening."],
    ["a footnote before the hyphen", "A morn<ref/>-\ning, a café<ref/>-\nful.", "A morning, a caféful."],
    ["an anchor within a half", "A salt-\ning{{anchor|a}}ot.", "A salt⟦line-end hyphen⟧ingot."],
    ["a footnote in the page's spelling", "A sea<ref/>-wall, a sea-\nwall.", "A sea-wall, a sea-wall."],
    ["a name", "In mid-\nAtlantic.", "In mid-Atlantic."],
    ["no evidence", "A salt-\nmarsh.", "A salt⟦line-end hyphen⟧marsh."],
    ["poems", "<poem>\nThe tide is in,\nthe boats are out.\n</poem>", "The tide is in, the boats are out."],
  ],
  "en",
  { transcribed: true },
);

cases(
  "scanned pages",
  [
    [
      "both edges",
      "<noinclude>TIDES</noinclude>Ann. It rose. We<noinclude>9</noinclude>",
      "⟦page break⟧Ann. It rose. We⟦page break⟧",
    ],
    ["a heading and a full stop", "==One==\nThe tide rose.", "## One", "The tide rose."],
    ["an abbreviation at the end", "==One==\nWe met Mrs.", "## One", "We met Mrs.⟦page break⟧"],
    [
      "words over the edges",
      "{{hwe|ter|water}} rose. A {{hws|ri|river}}",
      "⟦page break⟧rose. A river⟦page break⟧",
    ],
  ],
  "en",
  { proofread: true, transcribed: true },
);

describe("pages that give nothing", () => {
  it.each([
    ["en", " #redirect: [[Oak]]\nOaks grow."],
    ["ru", "#ПЕРЕНАПРАВЛЕНИЕ [[Дуб]]"],
    ["xx", "#SOMEWORD [[Oak]]"],
    ["en", "Oak may be a tree.\n{{Disambiguation|geo}}"],
    ["de", "Eiche steht für vieles.\n{{Begriffsklärung}}"],
    ["xx", "Oak. __DISAMBIG__"],
  ])("%s: %s", (language, wikitext) => {
    expect(createWikitextParser(language)(wikitext)).toEqual({ blocks: [], holes: [], excluded: true });
  });

  it.each(["#Plant [[oak]]s\n#Wait", "Oak{{disambiguation needed}}.", "Oak.<!-- {{dab}} -->"])(
    "not %s",
    (wikitext) => {
      expect(createWikitextParser("en")(wikitext).excluded).toBeUndefined();
    },
  );
});

describe("names from outside", () => {
  it("takes namespaces from the site, the language and English together", () => {
    const parse = createWikitextParser("sv-SE", { language: "en", namespaces: { 14: "Grupp" } });
    expect(lines(parse("Ek [[grupp:A|b]] [[Kategori:A|b]] [[Category:A|b]] växer."))).toEqual(["Ek växer."]);
  });

  const parse = createWikitextParser("en", undefined, {
    hidden_templates: ["Lang-*"],
    text_templates: { Ship_name: "the $1 of ${port}", convert: "far" },
    hole_templates: ["nowrap"],
    excluding_templates: ["Bot made*"],
    apparatus_sections: ["Trivia"],
  });

  it("lets a rule file's templates win", () => {
    const wikitext =
      "A {{lang-fr|b}} {{ship name|Heron|x|port=Hull}} went {{convert|1}} {{nowrap|c}}.\n==trivia==";
    expect(lines(parse(wikitext))).toEqual(["A the Heron of Hull went far ⟦{{nowrap}}⟧.", "~## trivia"]);
  });

  it("finds an excluding template inside another, but not in a comment", () => {
    expect(parse("{{box|a={{bot made stub}}}} Oak.").excluded).toBe(true);
    expect(parse("<!-- {{bot made}} --> Oak.").excluded).toBeUndefined();
  });

  it("reads a view into a larger buffer, and marks bytes that are no UTF-8", () => {
    const bytes = new Uint8Array([0x7b, 0x41, 0xff, 0x42, 0x7d]).subarray(1, 4);
    expect(lines(parse(bytes))).toEqual(["A⟦stray markup⟧B"]);
  });
});
