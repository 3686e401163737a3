// The command as somebody meets it who gives it only a language and some files.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { zipSync } from "fflate";
import { expect, it } from "vitest";
import { extract } from "../../dist/index.js";
import { folderWith, sayable } from "../support/command.js";

const FIVE = ["mill", "shore", "bridge", "market", "station"].map((place) => `We walked to the ${place}.`);
const TEXT = `${FIVE.join("\n")}\n`;
const PAGE = `<html><title>A walk</title><p>${FIVE.join(" ")}</p></html>`;
const ZIP = zipSync({ "a.txt": Buffer.from(TEXT) });
const EXTRACT = "extract -l en --rules plain.toml";
const folder = (files) => folderWith({ "plain.toml": "", ...files });

it.each([
  ["a sheet", "a.csv", { "a.csv": `Sentence\n${TEXT}` }],
  ["a folder", "in", { "in/a.txt": "", "in/b.md": FIVE.join(" ") }],
  ["a zip", "a.zip", { "a.zip": ZIP }],
  ["a pipe", "-", {}, TEXT],
  ["a zip in a pipe", "-", {}, ZIP],
])("takes every sentence of %s, and says that no cap applies", async (_, name, files, input) => {
  const { status, lines, stderr } = await sayable(`${EXTRACT} ${name}`, { cwd: folder(files), input });
  expect([status, lines, stderr]).toEqual([0, FIVE, expect.stringContaining("no cap applies")]);
});

it("keeps the cap for a web page, and skips a book beside it", async () => {
  const cwd = folder({ "in/a.txt": "We stayed at home.\n", "in/b.html": PAGE });
  const { status, lines, stderr } = await sayable(`${EXTRACT} in`, { cwd });
  expect([status, lines.length]).toEqual([3, 3]);
  expect(stderr).toMatch(/a\.txt: .*left out/);
  expect(stderr).not.toContain("no cap");
});

it("goes the same way in the library", async () => {
  const cwd = folder({ "a.txt": TEXT, "a.html": PAGE });
  const from = (name, more) => extract({ language: "en", rules: {}, inputs: [join(cwd, name)], ...more });
  async function texts(run) {
    const all = [];
    for await (const { text } of run) all.push(text);
    return all;
  }
  expect(await texts(from("a.txt"))).toEqual(FIVE);
  expect(await texts(from("a.html"))).toHaveLength(3);
  await expect(texts(from("a.txt", { maxPerArticle: 3 }))).rejects.toThrow("no cap applies");
});

it("reads none of its own side files in an input folder", async () => {
  const cwd = folder({ "in/a.txt": `${TEXT}The barn holds 12 cows.\n` });
  const side = "--report in/r.html --card in/README.md --rejected in/dropped.csv --stats in/stats.json";
  expect((await sayable(`${EXTRACT} in ${side}`, { cwd })).status).toBe(0);
  const { status, lines, stderr } = await sayable(`${EXTRACT} in --set allow_digits=false`, { cwd });
  expect([status, lines, stderr]).toEqual([0, FIVE, expect.stringContaining("5 sentences of 6")]);
});

it.each([
  ["-o out.jsonl", /^\{"text":"We walked/],
  ["-o OUT.TSV", /^Sentence \(mandatory\)\t/],
  ["-o out.csv", /^\uFEFFSentence,Source\r\nWe walked to the mill\.,a\.txt\r\n/],
  ["-o out.tsv --format txt", /^We walked/],
])("writes %s in the format that was meant", async (flags, content) => {
  const cwd = folder({ "a.txt": TEXT });
  await sayable(`${EXTRACT} a.txt ${flags}`, { cwd });
  expect(readFileSync(join(cwd, flags.split(" ")[1]), "utf8")).toMatch(content);
});

it("lets select go by the output's ending too", async () => {
  const cwd = folder({ "a.jsonl": '{"text":"Yes, we row.","title":"=A"}\n{"text":"-We sail."}\n' });
  await Promise.all(
    ["txt", "csv"].map((end) => sayable(`select -l en a.jsonl --size 2 -o b.${end}`, { cwd })),
  );
  expect(readFileSync(join(cwd, "b.txt"), "utf8").split("\n").sort()).toEqual([
    "",
    "-We sail.",
    "Yes, we row.",
  ]);
  expect(readFileSync(join(cwd, "b.csv"), "utf8")).toBe('\uFEFFSentence,Source\r\n"Yes, we row.",\'=A\r\n');
});

it("gives files of one format one line, and names the rules' files only on request", async () => {
  const cwd = folderWith(Object.fromEntries(FIVE.map((text, at) => [`in/${at}.md`, text])));
  const [plain, verbose] = await Promise.all(
    ["", " --verbose"].map((flag) => sayable(`extract -l en in${flag}`, { cwd })),
  );
  expect(plain.stderr.match(/^Format: .*/gm)).toEqual([expect.stringMatching(/markdown .*0\.md and 4 more/)]);
  expect(plain.stderr).not.toMatch(/en\.(toml|txt)/);
  expect(verbose.stderr).toMatch(/en\.toml.*disallowed_words/);
});

it.each([
  ["en", /English is open .* 5,000 sentences, 4,995 more/],
  ["an", /Aragonese .* [\d,]+ sentences[:,] [\d,]+ (to go|more)/],
  ["Luganda", /For Luganda, write: -l lg/],
  ["qqq", /no locale "qqq" yet.* 745 more/],
])("sets the result against the goal of %s", async (language, goal) => {
  const cwd = folder({ "a.txt": TEXT });
  expect((await sayable(`extract -l ${language} --rules plain.toml a.txt`, { cwd })).stderr).toMatch(goal);
});

it("ends with the reason where no file could be read", async () => {
  const { status, stderr } = await sayable("extract -l en a.pdf", {
    cwd: folderWith({ "a.pdf": "%PDF-1.4" }),
  });
  expect([status, stderr.trim().split("\n").at(-1)]).toEqual([3, expect.stringMatching(/^a\.pdf: skipped/)]);
  expect(stderr).not.toMatch(/too little|0 sentences/);
});

it("shows the few common options first in the help, and the others in groups", async () => {
  const { stdout } = await sayable("extract --help");
  const first = /^Options:\n([^]*?)\n\n/m.exec(stdout)[1].match(/^ {2}(?:-\w, )?--[\w-]+/gm);
  expect(first.slice(0, 2)).toEqual(["  -l, --language", "  -o, --output"]);
  expect(first.length).toBeLessThan(10);
  expect(stdout).toMatch(/^Rules:[^]*^Wikis:/m);
});
