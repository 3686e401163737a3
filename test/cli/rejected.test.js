import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { folderWith, sayable } from "../support/command.js";

const RULES = { "r.toml": "max_word_count = 6\nmin_word_count = 2" };
const EXTRACT = "extract-file -l en --rules ./r.toml --rejected dropped.tsv";
const LONG = "The ferry leaves the landing long before dawn.";

/** The run, with the rows of its list. */
async function listed(files, args) {
  const cwd = folderWith({ ...RULES, ...files });
  const run = await sayable(`${EXTRACT} ${args}`, { cwd });
  const [headings, ...rows] = readFileSync(join(cwd, "dropped.tsv"), "utf8")
    .split("\n")
    .slice(0, -1)
    .map((line) => line.split("\t"));
  expect(headings).toEqual(["\uFEFFSentence", "Reason", "Rule", "Cause", "File"]);
  return { ...run, cwd, rows };
}

it("lists each dropped sentence with its reason, its rule, the text at fault and its file", async () => {
  const files = {
    "a.txt": `We row.\n${LONG}\nWe row 3 miles.\n`,
    "b.md": "We sail.\n\nPress `go` now.\n",
    "c.txt": "We row.\nWe rest.\n",
    "old.txt": "We rest.\n",
  };
  const { lines, rows } = await listed(files, "a.txt b.md c.txt --exclude old.txt");
  expect(lines).toEqual(["We row.", "We sail."]);
  expect(rows).toEqual([
    [LONG, expect.stringMatching(/words/), "max_word_count", expect.any(String), "a.txt"],
    ["We row 3 miles.", expect.stringMatching(/\w+ \w+/), "allow_digits", "3", "a.txt"],
    ["Press […] now.", "Text is missing", "hole", "code", "b.md"],
    ["We row.", "Is a repeat, or is excluded", "duplicate", "", "c.txt"],
    ["We rest.", "Is a repeat, or is excluded", "duplicate", "", "c.txt"],
  ]);
});

it("keeps a cell from running as a formula, or from shifting the columns", async () => {
  const { rows } = await listed({ "a.txt": "=1+1\nWe\trow 3 miles.\nWe row.\nWe sail.\n" }, "a.txt");
  expect(rows.map((cells) => [cells[0], cells.length])).toEqual([
    ["'=1+1", 5],
    ["We row 3 miles.", 5],
  ]);
});

it("quotes a sentence's quotation marks, and parts the cells of a .csv by commas", async () => {
  const cwd = folderWith({ ...RULES, "a.txt": '"Row 3 miles," he said.\n' });
  await sayable(`${EXTRACT.replace("dropped.tsv", "dropped.csv")} a.txt`, { cwd });
  expect(readFileSync(join(cwd, "dropped.csv"), "utf8")).toMatch(
    /^\uFEFFSentence,Reason,.*\r\n"""Row 3 miles,"" he said.",/,
  );
});

it("accounts for every sentence, in the same order on any number of threads", async () => {
  const word = (number) => number.toString(26).replace(/\d/g, (digit) => "qrstuvwxyz"[digit]);
  const text = Array.from({ length: 30_000 }, (_, at) => `We met ${word(at % 20_000)}ingham. ${LONG}\n`).join(
    "",
  );
  const [one, two] = await Promise.all([1, 2].map((count) => listed({ a: text }, `a --threads ${count}`)));
  expect([one.lines.length, one.rows.length]).toEqual([20_000, 40_000]);
  expect(two.rows.join("\n") === one.rows.join("\n")).toBe(true);
});

it("leaves an earlier list as it is if the run fails", async () => {
  const cwd = folderWith({
    ...RULES,
    "dropped.tsv": "Earlier.",
    "a.txt": `${LONG}\n`,
    "b.png": "\x89PNG\0\0\0\0\0",
  });
  expect(await sayable(`${EXTRACT} a.txt b.png`, { cwd })).toMatchObject({ status: 2 });
  expect(readFileSync(join(cwd, "dropped.tsv"), "utf8")).toBe("Earlier.");
  expect(readdirSync(cwd)).toHaveLength(4);
});

it.each([
  ["extract -l en a.html --rejected dropped.tsv", /would be most of it/],
  [`${EXTRACT} a.txt -o out --resume`, /cannot go with --resume/],
])("is refused where it would lift the cap or be incomplete: %s", async (args, message) => {
  const cwd = folderWith({ ...RULES, "a.txt": `${LONG}\n`, "a.html": `<html><p>${LONG}</p></html>` });
  expect(await sayable(args, { cwd })).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});

it("lists a long sentence whose words the Ethiopic word space parts", async () => {
  const sentence = `${Array(15).fill("ቤት").join("፡")}።`;
  const cwd = folderWith({ "am.toml": "", "in.txt": `${sentence}\n` });
  const { status } = await sayable("extract-file -l am --rules am.toml in.txt --rejected out.tsv", { cwd });
  expect(status).toBe(0);
  expect(readFileSync(join(cwd, "out.tsv"), "utf8")).toContain(`${sentence}\tToo many words`);
});

it("counts and lists the sentences that a reader left out, with the reason", async () => {
  const document = {
    blocks: [{ kind: "paragraph", text: "We row." }],
    leftOut: [{ text: "It wades. It waits.", reason: "verse" }],
  };
  const reader = `export default { name: "poem", capped: false, detect: () => true, read: () => [${JSON.stringify({ document })}] };`;
  const { cwd, lines, rows } = await listed(
    { "reader.mjs": reader, in: "x" },
    "in --plugin reader.mjs --stats stats",
  );
  expect(lines).toEqual(["We row."]);
  expect(rows.map(([text, , rule, cause]) => [text, rule, cause])).toEqual([
    ["It wades.", "left_out", "verse"],
    ["It waits.", "left_out", "verse"],
  ]);
  expect(JSON.parse(readFileSync(join(cwd, "stats"), "utf8"))).toMatchObject({
    sentences: 3,
    rejected: { left_out: 2 },
  });
});
