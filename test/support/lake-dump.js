// One dump and its picks, for the same extraction with Node and without it. It imports nothing.
const LAKES = ["Amber", "Birch", "Cedar"];
const LOOKS = ["wide", "cold", "deep", "calm", "old", "clear"];

const pageOf = (lake, at) =>
  `<page><title>${lake} Lake</title><ns>0</ns><id>${at + 1}</id><revision><id>9</id><text>` +
  LOOKS.map((look) => `The '''${lake}''' [[lake]] near Zürich is ${look}.`).join(" ") +
  ` It has 25 islands.&lt;ref&gt;A map.&lt;/ref&gt; It is {{depth}} deep.</text></revision></page>\n`;

export const LAKE_DUMP = `<mediawiki><siteinfo><dbname>enwiki</dbname></siteinfo>\n${LAKES.map(pageOf).join("")}</mediawiki>\n`;

/** What `sayable extract -l en --seed 5` prints with an empty rule file. */
export const LAKE_PICKS = [
  "The Amber lake near Zürich is calm.",
  "The Amber lake near Zürich is clear.",
  "The Amber lake near Zürich is old.",
  "The Birch lake near Zürich is clear.",
  "The Birch lake near Zürich is wide.",
  "The Birch lake near Zürich is calm.",
  "The Cedar lake near Zürich is wide.",
  "The Cedar lake near Zürich is old.",
  "The Cedar lake near Zürich is deep.",
];
