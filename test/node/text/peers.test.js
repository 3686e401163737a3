import { describe, expect, it } from "vitest";
import { readArticles, wikitextToText } from "../../../dist/index.js";
import { formatArticle } from "../../../dist/formats/output/article-formats.js";
import { folderWith, sayable } from "../../support/command.js";
import { asDump, collect, PLAIN, PLAIN_RULES } from "../../support/corpus.js";
import { dumpOf } from "../templates/support.js";

const a = (href, label) => `<a href="${href}">${label}</a>`;
const read = async (article, options) =>
  (await collect(readArticles({ inputs: [[article]], ...options })))[0];

describe("links", () => {
  it.each([
    [
      "[[Oak]]s shade the [[Mill Lane|''lane'']].",
      `${a("Oak", "Oak")}s shade the ${a("Mill%20Lane", "lane")}.`,
    ],
    ["An oak is an [[oak]].", `An oak is an ${a("oak", "oak")}.`],
    ["See [[Elm (tree)]], [[AC/DC]].", `See ${a("Elm%20%28tree%29", "Elm (tree)")}, ${a("AC/DC", "AC/DC")}.`],
    ["A [[Z%C3%BCrich]] & [[R&amp;D]].", `A ${a("Z%C3%BCrich", "Zürich")} &amp; ${a("R%26D", "R&amp;D")}.`],
    ["On [https://oak.example/?a&b the site].", `On ${a("https://oak.example/?a&amp;b", "the site")}.`],
    ["No [[javascript:run()|script]].", `No ${a("javascript%3Arun%28%29", "script")}.`],
    ["An [[oak]] {{x}} fell. An oak fell. [[Ash]] grew.", `An oak fell. ${a("Ash", "Ash")} grew.`],
    ["* [[Oak]] grows.\nOak grows.<ref>[[Elm]]</ref>[[Ash]] too.", `Oak grows. ${a("Ash", "Ash")} too.`],
    ["[[File:A.jpg|thumb|[[Oak]]]]Oak grows.[[Category:Oak]]", "Oak grows."],
    ["川は[[東京|東京都]]にある。", `川は${a("%E6%9D%B1%E4%BA%AC", "東京都")}にある。`],
  ])("are kept in %j", async (wikitext, text) => {
    expect(await wikitextToText(wikitext, { links: true })).toBe(text);
  });

  it("are kept in rendered HTML", async () => {
    const text =
      '<p>An <a href="./Old_oak">oak</a>, <a href="/wiki/Elm">elm</a> or <a href="javascript:x">ash</a>.</p>';
    expect((await read({ title: "A", markup: "html", text }, { links: true })).text).toBe(
      `An ${a("Old%20oak", "oak")}, ${a("Elm", "elm")} or ash.`,
    );
  });

  it("cannot go with options that rewrite words", async () => {
    await expect(wikitextToText("[[Oak]]", { links: true, lowercase: true })).rejects.toThrow("--lowercase");
  });
});

const OUTLINE = "Oak & elm.\n== A ==\n* [[One]]\n** Two\n* Three\n=== B ===\nAsh.\n== C ==\nYew.";

it("writes HTML", async () => {
  expect((await wikitextToText(OUTLINE, { html: true })).split("\n")).toEqual([
    "<p>Oak &amp; elm.</p>",
    "<h2>A</h2>",
    `<ul><li>${a("One", "One")}`,
    "<ul><li>Two</li></ul></li>",
    "<li>Three</li></ul>",
    ...["<h3>B</h3>", "<p>Ash.</p>", "<h2>C</h2>", "<p>Yew.</p>"],
  ]);
});

it("gives sections as a tree", async () => {
  const section = (title, level, text, ...sections) => ({ title, level, text, sections });
  expect((await read({ markup: "wikitext", text: OUTLINE }, { sectionTree: true })).sections).toEqual([
    section(null, 1, "Oak & elm."),
    section("A", 2, "", section("B", 3, "Ash.")),
    section("C", 2, "Yew."),
  ]);
});

it.each([
  ["doc", {}, `${a("Oak", "Oak")} &amp; elm!${a("(", "Ash")}`],
  ["doc", { htmlSafe: false }, `${a("Oak", "Oak")} & elm!`],
  ["txt", { htmlSafe: true }, '&lt;a href="Oak"&gt;Oak&lt;/a&gt; &amp; elm!'],
  ["markdown", {}, "[Oak](Oak) & elm\\![Ash](\\()"],
])("escapes %s with %j", (format, layout, written) => {
  const links = [
    { start: 0, end: 3, href: "Oak" },
    { start: 10, end: 13, href: "(" },
  ];
  const blocks = [{ kind: "paragraph", text: "Oak & elm!Ash", links }];
  expect(formatArticle(format, {}, blocks, { links: true, ...layout })).toContain(written);
});

it("takes the flags of WikiExtractor and its V2", async () => {
  const cwd = folderWith({
    in: asDump([{ id: "1", title: "Oak", text: "Oak & [[elm]].\n== Notes ==\nNone." }]),
  });
  const flags = "--txt --discard_sections --discard_templates --ignore_templates --no-templates --links";
  expect((await sayable(`text --html-safe False ${flags} in`, { cwd })).stdout).toBe(
    `Oak & ${a("elm", "elm")}.\n\n`,
  );
  expect(await sayable("text --html-safe in", { cwd })).toMatchObject({ status: 2, stdout: "" });
  expect((await sayable("text -l --json in", { cwd })).stderr).toContain("write --links");
  expect((await sayable("text --markdown --filter_disambig_pages -ns 0 in", { cwd })).stdout).toBe(
    "# Oak\n\nOak & elm.\n\n",
  );
});

it.each(["--json", "--format doc"])("names a wiki without an address in %s, for the cap", async (format) => {
  const text = "Oaks grow. Elms fall. Ash burns. Yews last. Firs lean. Limes bloom. Pines sway.";
  const cwd = folderWith({ ...PLAIN_RULES, in: dumpOf({ Trees: text }, { wiki: "metawiki" }) });
  await sayable(`text in ${format} -o out`, { cwd });
  expect((await sayable(`extract ${PLAIN} in out`, { cwd })).lines).toHaveLength(3);
});
