import { expect, it } from "vitest";
import { markdown } from "../../../src/formats/documents/markdown/loader.js";
import { readWith, wholeSentences } from "./support.js";
import { expectWholeOrNothing } from "./unknown-element.js";

const RAIN = "It rained.";

it.each([
  ["headings", "# The cat slept.\n\nIt woke.\n---"],
  ["code", "```\nRun it now.\n```\n\nType `go` to start.\n\n    Run it again."],
  ["a table", "| Who | What |\n| --- | --- |\n| She slept. | He woke. |"],
  ["a footnote", "[^1]: A note.\nIt goes on.\n\n    And on."],
  ["a footnote's mark in place of a space", "The cat[^1]slept."],
  ["a comment and a picture", "<!-- Not yet. -->\n\n![The cat slept.](cat.png)"],
  ["a template's tag", "We met {{ page.name }} there."],
  ["a template's comment", "{% comment %}\nCheck this. It is wrong. Ask Agnes.\n{% endcomment %}"],
  ["two ranges with a tilde", "It is open May~June and July~August."],
  ["a link that leads nowhere", "We took [the map][lost] along."],
  ["lines that may be apart", "A short line\nAnother one."],
  ["verse", "The wheel goes round beside the mill,\nAnd all the water flows."],
])("gives nothing of %s", async (_, text) => {
  expect(await wholeSentences("markdown", `${text}\n\n${RAIN}\n`)).toEqual([RAIN]);
});

it.each([
  "The *cat*\n**slept** [there](https://example.org/a_(b)).",
  "The cat[^1] slept there\\.",
  "> The [cat][1] slept\n> there.\n\n[1]: https://example.org",
  "- The cat slept there.",
  "The loft\n: The cat slept there.",
  '!!! note "Mind this."\n    The cat slept there.',
])("reads %s", async (text) => {
  expect(await wholeSentences("markdown", text)).toEqual(["The cat slept there."]);
});

it("loses no line of a list to one without its stop", async () => {
  const whole = ["The cat slept.", "Agnes woke it.", "It ran off.", RAIN];
  const lines = whole.toSpliced(1, 0, "The dog lay by the stove all day");
  expect(await wholeSentences("markdown", lines.join("\n"))).toEqual(whole);
});

it.each([
  ["YAML", '---\ntitle: >\n  The\n  Loft\nauthors: [{ name: Ann }]\nabout: "It is old."\n---'],
  ["TOML", '+++\ntitle = "The Loft"\nauthor = "Ann"\nabout = "It is old."\n+++'],
  ["JSON", '{\n  "title": "The Loft",\n  "author": "Ann",\n  "about": "It is old."\n}'],
])("takes the title and the author from front matter in %s", async (_, front) => {
  const { sentences, articles } = await readWith(markdown, `${front}\n${RAIN}\n`);
  expect(sentences).toEqual([RAIN]);
  expect(articles).toMatchObject([{ title: "The Loft", author: "Ann" }]);
});

it("reads on below front matter that is too deep to parse", async () => {
  const text = `---\na: ${"[".repeat(9000)}${"]".repeat(9000)}\n---\n${RAIN}\n`;
  expect((await readWith(markdown, text)).sentences).toEqual([RAIN]);
});

it("refuses a list that is nested too deep", async () => {
  await expect(readWith(markdown, `${"- ".repeat(1500)}${RAIN}`)).rejects.toThrow("nested over 49 deep");
});

it("counts what it leaves out, with the reason", async () => {
  const { leftOut } = await readWith(markdown, `~~It snowed.~~ ${RAIN}[^1]\n\n[^1]: It often does.\n`);
  expect(leftOut.sort()).toEqual(["footnote: It often does.", "struck-out text: It snowed."]);
});

it("gives a sentence with unknown markup whole or not at all", async () => {
  const shapes =
    "<X> <x-y>X</x-y> ~~X~~ ~X~ ==X== ++X++ {X} {{X}} {%X%} <%X%> [[X]] [@X] :x[X] $X$ %%X%% \\(X\\) `X` ![X](a.png)";
  await expectWholeOrNothing({
    read: (paragraphs) => wholeSentences("markdown", paragraphs.join("\n\n")),
    unknown: shapes.split(" ").map((shape) => (word) => shape.replace("X", word)),
    runs: 200,
  });
});
