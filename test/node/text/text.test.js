import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, it } from "vitest";
import { readArticles, wikitextToText } from "../../../dist/index.js";
import { folderWith, sayable } from "../../support/command.js";
import { articles, asDump, collect, PLAIN, PLAIN_RULES } from "../../support/corpus.js";

const WIKITEXT = `The '''weir''' is old & *low*. It is {{unheard of}} wide. Otters don't mind, Anna says.
== Fish ==
Trout pass it.
* Brown trout
=== Eels ===
Eels do too.
== Plans ==
None exist.
== References ==
A book says so.`;
const WEIR = { id: "4", title: 'The "Weir"', text: WIKITEXT };
const LEAD = "The weir is old & *low*. Otters don't mind, Anna says.";

const text = async (args, files) =>
  (await sayable(`text in ${args}`.trim(), { cwd: folderWith({ in: asDump([WEIR]), ...files }) })).stdout;
const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.includes("wiki_"))
    .sort();

describe("formats", () => {
  it("writes WikiExtractor's doc by default", async () => {
    expect(await text("")).toBe(
      '<doc id="4" url="https://en.wikipedia.org/wiki?curid=4" title="The &quot;Weir&quot;">\nThe "Weir"\n\n' +
        `${LEAD.replace("&", "&amp;")}\nTrout pass it.\nEels do too.\nNone exist.\n\n</doc>\n`,
    );
  });

  it("writes WikiExtractor's JSON, with sections on request", async () => {
    expect(JSON.parse(await text("--json --drop-sections fish"))).toEqual({
      ...{ id: "4", revid: "94", url: "https://en.wikipedia.org/wiki?curid=4", title: WEIR.title },
      text: `${LEAD}\nNone exist.`,
    });
    expect(JSON.parse(await text("--json --keep-headings --drop-sections Eels,Plans")).sections).toEqual([
      { title: null, level: 1, text: LEAD },
      { title: "Fish", level: 2, text: "Trout pass it." },
    ]);
  });

  it("writes Markdown in which text stays text", async () => {
    expect(await text("--format markdown --keep-lists --drop-sections Plans")).toBe(
      `# The "Weir"\n\n${LEAD.replaceAll("*", "\\*")}\n\n## Fish\n\nTrout pass it.\n\n- Brown trout\n\n### Eels\n\nEels do too.\n\n`,
    );
  });
});

it.each([
  ["--holes mark", "The weir is old & *low*. It is \uFFFC wide. Otters don't mind, Anna says."],
  ["--holes keep", "The weir is old & *low*. It is wide. Otters don't mind, Anna says."],
  ["--sentences", "The weir is old & *low*."],
  ["--lowercase --strip-punctuation --stopwords stop", "weir old low otters don't mind anna says"],
  ["--rules r.toml", LEAD.replace("&", "and")],
  ["--drop-templates Unheard_of", ""],
])("shapes the text with %s", async (args, firstLine) => {
  const output = await text(`--format txt ${args}`, {
    stop: "The\r\nis\r\n",
    "r.toml": 'replacements = [["&", "and"]]',
  });
  expect(output.split("\n")[0]).toBe(firstLine);
});

describe("a folder", () => {
  it.each(["--json", "-c --processes 2"])(
    "is laid out as WikiExtractor's and gives the dump's sentences, with %s",
    async (args) => {
      const cwd = folderWith({ ...PLAIN_RULES, in: asDump(articles(250)) });
      await sayable(`text in -o out -b 1K ${args}`, { cwd });
      const files = filesIn(join(cwd, "out")).map((name) =>
        name.replace(args.includes("-c") ? ".bz2" : "", ""),
      );
      expect([files[0], files[99], files[100]]).toEqual(["AA/wiki_00", "AA/wiki_99", "AB/wiki_00"]);
      expect((await sayable(`extract ${PLAIN} out`, { cwd })).stdout).toBe(
        (await sayable(`extract ${PLAIN} in`, { cwd })).stdout,
      );
    },
  );

  it("is split into three sets that share no article, even a renamed one", async () => {
    const all = articles(400);
    const cwd = folderWith({
      in: asDump([...all, ...all.map((article) => ({ ...article, title: `${article.title} II` }))]),
    });
    await sayable("text in --json -o out --split 80/10/10", { cwd });
    const ids = (set) =>
      new Set(readFileSync(join(cwd, "out", set, "AA/wiki_00"), "utf8").match(/"id":"\d+"/g));
    const sizes = ["train", "val", "test"].map((set) => ids(set).size);
    expect(sizes[0] + sizes[1] + sizes[2]).toBe(400);
    expect(sizes.map((size) => Math.round(size / 40))).toEqual([8, 1, 1]);
  });
});

it.each([
  ["out.txt", "out.txt.lock", "out.txt"],
  ["out", "out/wiki.lock", "out/AA/wiki_00"],
])("refuses a second run on %s, which would mix the two", async (output, lock, written) => {
  const cwd = folderWith({ in: asDump(articles(3)) });
  const first = sayable(`text - -o ${output}`, { cwd, input: null });
  while (!existsSync(join(cwd, lock))) await sleep(10);
  expect(await sayable(`text in -o ${output}`, { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("another run"),
  });
  first.child.stdin.end(asDump([WEIR]));
  expect([(await first).status, existsSync(join(cwd, lock))]).toEqual([0, false]);
  expect(readFileSync(join(cwd, written), "utf8")).toBe(
    (await sayable("text -", { input: asDump([WEIR]) })).stdout,
  );
});

it("is in the library", async () => {
  expect(await wikitextToText("A [[weir|dam]] stands. It is <math>x</math> wide.")).toBe("A dam stands.");
  const inputs = [join(folderWith({ in: asDump([WEIR]) }), "in")];
  expect(await collect(readArticles({ inputs, dropSections: ["Fish", "Plans"] }))).toMatchObject([
    { id: "4", revision: "94", text: LEAD },
  ]);
});
