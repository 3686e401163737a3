import { describe, expect, it } from "vitest";
import { sentenceFormat } from "../../../src/formats/output/formats.js";
import { sheetRows } from "../../../src/formats/output/sheet.js";
import { submissionFiles, withExactColumns } from "../../../src/formats/output/submission.js";
import { CopyrightedText, TSV_MAX_BYTES } from "../../../src/formats/output/tsv.js";

const text = "The ferry leaves at noon.";

describe("Domain and Variant", () => {
  it.each([
    [{ domain: " agriculture & food" }, "en", { domain: "Agriculture and Food" }],
    [{ domain: "History, Law and Government" }, "en", { domain: "History, Law and Governmant" }],
    [{ domain: "History, Law and Governmant" }, "en", { domain: "History, Law and Governmant" }],
    [{ domain: "language fundamentals" }, "en", { domain: expect.stringContaining("(e.g. Digits") }],
    [{ variant: "PT_br" }, "pt", { variant: "pt-BR" }],
    [{ variant: "ga-IE-uladh" }, "ga", { variant: "ga-IE-uladh" }],
    [{ domain: " ", variant: "" }, "fur", {}],
  ])("%j in %s become %j", async (given, language, exact) => {
    expect(await withExactColumns(given, language)).toEqual(exact);
  });

  it.each([
    [{ domain: "Food" }, "en", /no domain "Food"[^]*Agriculture and Food/],
    [{ variant: "north" }, "cy", /no variant "north".*cy-northwes/],
    [{ variant: "pt-BR" }, "es", /It has none/],
    [{ variant: "x" }, "fur", /It has none/],
  ])("%j in %s is refused", async (given, language, message) => {
    await expect(withExactColumns(given, language)).rejects.toThrow(message);
  });
});

describe("a text's legal note", () => {
  const book = {
    file: "shelf/ferry.txt",
    legalNotes: [{ text: "It is copyrighted.", forbidsSubmission: true }],
  };
  const notes = ({ warnings }) => warnings.filter(({ kind }) => kind === "legalNote").map((one) => one.text);

  it("may forbid a submission, until the user overrules it", async () => {
    const sentences = [{ text, ...book }];
    await expect(submissionFiles(sentences, { language: "en" })).rejects.toThrow(CopyrightedText);
    const made = await submissionFiles(sentences, { language: "en", allowCopyrighted: true });
    expect([made.sentences, notes(made)]).toEqual([1, ["ferry.txt: It is copyrighted."]]);
  });

  it("is told once, and kept in jsonl", async () => {
    const sentence = { text, file: "a.tsv", legalNotes: [{ text: "Only a part is free." }] };
    expect(notes(await submissionFiles([sentence, sentence], { language: "en" }))).toHaveLength(1);
    const format = sentenceFormat({ format: "jsonl" });
    expect(JSON.parse(format.lines([text], book)).legalNotes).toEqual(book.legalNotes);
    expect(format.warnings(1)[0].text).toMatch(/copyrighted.*Do not send/);
  });
});

it("leaves a formula out of a submission, and alters no sentence", async () => {
  const sentences = ["- Row on.", '"Row," she said.'].map((one) => ({ text: one, source: "=Log" }));
  const { files, formulas } = await submissionFiles(sentences, { language: "en" });
  expect([files[0].split("\n")[1], formulas]).toEqual(['"Row," she said.\t\'=Log\t\t\t\t', 1]);
});

it("shares a large submission out evenly, each file with its header", async () => {
  const sentences = Array.from({ length: 2700 }, () => ({ text, source: "é".repeat(5000) }));
  const { files } = await submissionFiles(sentences, { language: "en" });
  const rows = files.map((file) => file.split("\n").length - 2);
  expect([rows.length, rows[0] + rows[1]]).toEqual([2, 2700]);
  expect(Math.abs(rows[0] - rows[1])).toBeLessThan(10);
  for (const file of files) expect(Buffer.byteLength(file)).toBeLessThan(TSV_MAX_BYTES);
  expect(files[1]).toMatch(/^Sentence \(mandatory\)/);
});

it("writes a sheet whose cells stay whole, and stay text", () => {
  const row = ['"Row," she said.', "=1+1", "- So, go.", "-5"];
  expect(sheetRows([row], "\t")).toBe('"""Row,"" she said."\t\'=1+1\t\'- So, go.\t-5\n');
  expect(sheetRows([row], ";")).toBe('"""Row,"" she said.";\'=1+1;"\'- So, go.";-5\r\n');
});
