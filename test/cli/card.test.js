import { readdirSync, readFileSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { load } from "js-yaml";
import { expect, it } from "vitest";
import { publicWord } from "../../src/cli/card.js";
import { cardHeader } from "../../src/tasks/card/header.js";
import { folderWith, sayable } from "../support/command.js";
import { bzip2 } from "../support/corpus.js";
import { root } from "../support/needs.js";
import { startWikimedia } from "../support/wikimedia-server.js";

const DUMP = readFileSync(join(root, "examples/wiki.xml"));
const LINES = "Is the ferry late?\nThe ferry is late.\nWe wait.\nThe gulls wait on the pier.\n";

const headerOf = (card) => load(card.split("---\n")[1]);
const cellOf = (card, name) => new RegExp(`^\\| ${name}[^|]*\\| (.*?) \\|`, "m").exec(card)?.[1];

async function cardOf(args, cwd) {
  const words = Array.isArray(args) ? args : args.split(" ");
  const done = await sayable([...words, "--card", "card.md"], { cwd });
  expect(done.status, done.stderr).toBe(0);
  return { ...done, card: readFileSync(join(cwd, "card.md"), "utf8") };
}

it("gives the figures of the sentences, and leaves the licence to the user", async () => {
  const cwd = folderWith({ "in.txt": LINES, "plain.toml": "" });
  utimesSync(join(cwd, "in.txt"), new Date("2024-03-05T12:00Z"), new Date("2024-03-05T12:00Z"));
  const { card } = await cardOf("extract-file -l en --rules plain.toml in.txt", cwd);
  expect(headerOf(card)).toMatchObject({ language: ["en"], size_categories: ["n<1K"] });
  expect(headerOf(card)).not.toHaveProperty("license");
  const cells = ["Words", "Vocabulary", "Length in words", "Questions"].map((name) => cellOf(card, name));
  expect(cells).toEqual(["16", "9", "median 4, from 2 to 6", "25%"]);
  expect(card).toContain("2024-03-05");
  expect(card).not.toContain("Wikipedia");
});

it("has a command that repeats the run", async () => {
  const cwd = folderWith({ "enwiki-20240301.xml": DUMP });
  const { card, stdout } = await cardOf(
    "-l en extract enwiki-20240301.xml --seed 7 --max-per-article 2",
    cwd,
  );
  expect(card).toContain("2024-03-01");
  expect((await sayable(/^sayable (.*)$/m.exec(card)[1], { cwd })).stdout).toBe(stdout);
});

it("pins the newest dump to its date", async () => {
  const server = await startWikimedia();
  server.addExport({ database: "enwiki", parts: [bzip2(DUMP)] });
  const cwd = folderWith({});
  const { stderr } = await sayable("extract -l en --wikipedia --card card.md", { cwd, env: server.env });
  const [date] = /(?<=Dump: enwiki of )\S+/.exec(stderr);
  expect(readFileSync(join(cwd, "card.md"), "utf8")).toContain(`--wikipedia --dump-date ${date}`);
});

it.each(["", " --resume"])("counts the same for a saved run%s", async (flag) => {
  const cwd = folderWith({ "wiki.xml": DUMP });
  const { card } = await cardOf(`extract -l en wiki.xml -o out.txt${flag}`, cwd);
  const sentences = readFileSync(join(cwd, "out.txt"), "utf8").split("\n").length - 1;
  expect(card).toContain(`| Sentences | ${sentences} |`);
});

it("names Wikipedia's text through shards, a merge and a selection", async () => {
  const dump = DUMP.toString().replace(/<base>[^<]*/, "<base>https://en.wikipedia.org/wiki/Main");
  const cwd = folderWith({ "wiki.xml": dump });
  for (const shard of [1, 2])
    await sayable(`extract -l en wiki.xml --seed 5 --shard ${shard}/2 -o parts/${shard}`, { cwd });
  const merged = await cardOf("merge parts --format jsonl -o all.jsonl", cwd);
  expect([cellOf(merged.card, "Seed"), merged.card.includes("`wiki.xml`")]).toEqual(["5", true]);
  const selected = await cardOf("select -l en all.jsonl --size 3", cwd);
  expect(selected.card).toContain("By a random choice");
  for (const { card } of [merged, selected]) expect(card).toContain("The text is from Wikipedia");
});

it("holds no private path and no contact", async () => {
  const cwd = folderWith({ "secret/wiki.xml": DUMP });
  const args = [
    "extract",
    "-l",
    "en",
    join(cwd, "secret/wiki.xml"),
    "--contact=me@example.org",
    "-o",
    join(cwd, "out"),
  ];
  const { card } = await cardOf(args, cwd);
  for (const secret of [cwd, root, "secret", "me@example.org"]) expect(card).not.toContain(secret);
});

it("takes passwords and outer folders out of a command, and quotes the rest", () => {
  const words = [
    "https://ann:pw@example.org/a.xml?key=1",
    "../ann/b.xml",
    "C:\\Users\\ann\\c.xml",
    "d/e.xml",
    "it's",
  ];
  expect(words.map(publicWord)).toEqual(["https://example.org/a.xml?…", "b.xml", "c.xml", "d/e.xml", "it's"]);
  const more = [
    'dictionary = "/home/ana/en.dic"',
    "extends=../ana/a.toml",
    "file:///home/ana/p.js",
    'marks=["/"]',
  ];
  expect(more.map(publicWord)).toEqual(['dictionary = "en.dic"', "extends=a.toml", "p.js", 'marks=["/"]']);
});

it.each([
  ["no", 999, { language: ["no"], size_categories: ["n<1K"] }],
  ["sv-SE", 1000, { language: ["sv"], language_bcp47: ["sv-SE"], size_categories: ["1K<n<10K"] }],
  ["simple", 2e6, { language: ["en"], size_categories: ["1M<n<10M"] }],
])("has a header that Hugging Face takes for %s", (language, sentences, values) => {
  expect(headerOf(`${cardHeader(language, sentences, false)}\n`)).toMatchObject(values);
});

it("keeps a card that was filled in, and no copy of one that was not", async () => {
  const cwd = folderWith({ "in.txt": "We row.\n", "plain.toml": "" });
  const run = (more = "") => sayable(`select -l en in.txt --size 1 --card README.md${more}`, { cwd });
  await run();
  await run(" --seed 1");
  expect(readdirSync(cwd)).toHaveLength(3);
  const filled = readFileSync(join(cwd, "README.md"), "utf8").replace("# license:", "license: cc0-1.0");
  writeFileSync(join(cwd, "README.md"), filled);
  expect((await run()).stderr).toContain("README.md.earlier-1");
  expect(readFileSync(join(cwd, "README.md.earlier-1"), "utf8")).toBe(filled);
});

it("takes no sentence from a card in an input folder", async () => {
  const cwd = folderWith({ "texts/in.txt": "We row.\n", "plain.toml": "" });
  const extract = "extract-file -l en --rules plain.toml texts";
  await sayable(`${extract} --card texts/README.md`, { cwd });
  const path = join(cwd, "texts/README.md");
  writeFileSync(path, `${readFileSync(path, "utf8")}\nThe village school wrote them.\n`);
  for (const command of [extract, "select -l en texts --size 9", "review sample texts"])
    expect((await sayable(command, { cwd })).stdout, command).toMatch(
      /^(We row\.\n|.*\r\n1,We row\..*\r\n)$/,
    );
});

it.each(["extract-file -l en --rules plain.toml", "select -l en --size 9"])(
  "%s does not read the file that its card replaces",
  async (command) => {
    const own = "# Ours\n\nThe village school wrote them.\n";
    const cwd = folderWith({ "texts/in.txt": "We row.\n", "texts/README.md": own, "plain.toml": "" });
    expect((await sayable(`${command} texts --card texts/README.md`, { cwd })).lines).toEqual(["We row."]);
    expect(readFileSync(join(cwd, "texts/README.md.earlier-1"), "utf8")).toBe(own);
  },
);
