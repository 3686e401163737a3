import { readFileSync } from "node:fs";
import { join } from "node:path";
import Papa from "papaparse";
import { describe, expect, it } from "vitest";
import { sampleForReview } from "../../src/node/results/review.js";
import { folderWith, sayable } from "../support/command.js";

const sentences = Array.from({ length: 1000 }, (_, n) => `This is sentence ${n}, I think.`);
const sample = (content, options) =>
  sampleForReview({ inputs: [folderWith({ input: content })], ...options });
const rowsOf = ({ csv }) => Papa.parse(csv, { skipEmptyLines: true }).data;
const textsOf = (sheet) =>
  rowsOf(sheet)
    .map((row) => row[1])
    .slice(1);

describe("review sample", () => {
  it("writes 300 sentences for three reviewers, with a BOM and CRLF", async () => {
    const sheet = await sample(sentences.join("\n"));
    expect(sheet).toMatchObject({ size: 300, total: 1000 });
    expect(sheet.csv).toMatch(/^\uFEFFNo\.,Sentence,.*v1\r\n/);
    expect(sheet.csv).not.toMatch(/[^\r]\n/);
    expect(rowsOf(sheet)[0].filter((heading) => heading.includes("verdict"))).toHaveLength(3);
    expect(new Set(textsOf(sheet)).size).toBe(300);
    const early = textsOf(sheet).filter((text) => sentences.indexOf(text) < 500);
    expect(Math.abs(early.length - 150)).toBeLessThan(30);
  });

  it("depends on the seed, and not on order, repeats, format or encoding", async () => {
    const expected = textsOf(await sample(sentences.join("\n")));
    for (const content of [
      [...sentences.toReversed(), ...sentences].join("\r\n\r\n"),
      Buffer.from(`\uFEFF${sentences.join("\n")}`, "utf16le"),
      sentences.map((text) => JSON.stringify({ text, title: "A", url: null })).join("\n"),
      ["Sentence (mandatory)\tSource (mandatory)", ...sentences.map((text) => `${text}\tA`)].join("\n"),
    ]) {
      expect(textsOf(await sample(content))).toEqual(expected);
    }
    expect(textsOf(await sample(sentences.join("\n"), { seed: 1 }))).not.toEqual(expected);
  });

  it("lets no cell become a formula", async () => {
    const texts = ["=1+1", "+ a sum", "- a dash", "@ noon"];
    const rows = rowsOf(await sample(texts.map((text) => JSON.stringify({ text, title: "=A1" })).join("\n")));
    expect(rows.flat().filter((cell) => /^[=+\-@]/.test(cell))).toEqual([]);
    expect(rows.flat()).toEqual(expect.arrayContaining([...texts, "=A1"].map((text) => `'${text}`)));
  });

  it.each([
    ["<mediawiki>\n<page>", /input:1: this is not a list of sentences/],
    ['{"text":"One.\\nTwo."}', /input:1: this is not a list of sentences/],
    ['{"text":"One."}\n{"text":"Tw', /input:2: this line is not whole JSON/],
    ["\n", /no sentences/],
  ])("refuses %j", async (content, message) => {
    await expect(sample(content)).rejects.toThrow(message);
  });

  it("goes from standard input to a score, and never writes over verdicts", async () => {
    const cwd = folderWith();
    const input = sentences.join("\n");
    await sayable("review sample --size 4 --reviewers 1 --separator ; -o sheet.csv", { cwd, input });
    const filled = readFileSync(join(cwd, "sheet.csv"), "utf8")
      .replace('";;', '";no;')
      .replaceAll('";;', '";yes;');
    const scored = await sayable("review score --format json", { input: filled });
    expect(JSON.parse(scored.stdout)).toMatchObject({ sentences: 4, errorRate: 0.25 });

    const other = folderWith({ "sheet.csv": filled });
    const again = await sayable("review sample -o sheet.csv", { cwd: other, input });
    expect(again).toMatchObject({ status: 2, stderr: expect.stringContaining("has verdicts") });
    expect(readFileSync(join(other, "sheet.csv"), "utf8")).toBe(filled);
  });
});
