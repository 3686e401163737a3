import { readFileSync } from "node:fs";
import { join } from "node:path";
import Papa from "papaparse";
import { describe, expect, it } from "vitest";
import { sheetFiles } from "../../src/node/results/review.js";
import { reviewMarkdown } from "../../src/tasks/review/markdown.js";
import { scoreReview, sortReview } from "../../src/tasks/review/score.js";
import { agreementOf, wilsonInterval } from "../../src/tasks/review/statistics.js";
import { folderWith, sayable } from "../support/command.js";
import { xlsxOf } from "../support/formats.js";
import { root } from "../support/needs.js";

const stored = readFileSync(join(root, "test/fixtures/review/v1.csv"), "utf8");
const rows = Papa.parse(stored, { skipEmptyLines: true }).data;
const scoreAll = async (files, options) =>
  scoreReview({ sheets: await sheetFiles([folderWith(files)]), ...options });
const score = (content, options) => scoreAll({ "sheet.csv": content }, options);
const single = (heading, ...cells) =>
  Papa.unparse([["Sentence", heading], ...cells.map((cell, n) => [`Sentence number ${n} is here.`, cell])]);
const windows1252 = (text) => Buffer.from(text.replace("\uFEFF", "").replaceAll("’", "\x92"), "latin1");
const copyOf = (reviewer) =>
  rows.map((row, n) => [...row.slice(0, 2), ...row.slice(n ? 2 + 2 * reviewer : 2).slice(0, 2)]);

describe("statistics", () => {
  it("gives the Wilson intervals of Newcombe (1998)", () => {
    const rounded = (errors, size) => wilsonInterval(errors / size, size).map((bound) => +bound.toFixed(4));
    expect(rounded(81, 263)).toEqual([0.2553, 0.3662]);
    expect(rounded(0, 20)).toEqual([0, 0.1611]);
  });

  it("gives the alpha of Krippendorff's example with four observers and missing values", () => {
    const observers = ["123321412...", "1233224125.3", ".3332342251.", "12332441251."];
    const units = [...observers[0]].map((_, unit) =>
      observers.map((row) => row[unit]).filter((value) => value !== "."),
    );
    expect(agreementOf(units).alpha).toBeCloseTo(0.743, 3);
    expect(agreementOf([["ok", "ok"]]).alpha).toBeNull();
    expect(agreementOf([["ok"]])).toBeNull();
  });
});

describe("review score", () => {
  it("reads a stored sheet of version 1, with sentences as the sample size", async () => {
    const result = await score(stored);
    expect(result).toMatchObject({
      sentences: 10,
      verdicts: 30,
      agreement: { sentences: 10, unanimous: 0.8 },
    });
    expect(result.errorRate).toBeCloseTo(0.2);
    expect(result.interval.map((bound) => bound.toFixed(3))).toEqual(["0.057", "0.510"]);
    expect(result.reviewers.map(({ name, errors }) => `${name}: ${errors}`)).toEqual([
      "Reviewer 1: 2",
      "Reviewer 2: 3",
      "Reviewer 3: 1",
    ]);
    expect(result.kinds.map(({ kind, verdicts }) => `${kind} ${verdicts}`)).toEqual([
      "fragment 2",
      "grammar 2",
      "pronunciation 1",
      "spelling 1",
    ]);
  });

  it.each(
    Object.entries({
      semicolons: Papa.unparse(rows, { delimiter: ";" }),
      "tabs in UTF-16": Buffer.from(`\uFEFF${Papa.unparse(rows, { delimiter: "\t" })}`, "utf16le"),
      "tabs without quoting": rows.map((row) => row.join("\t")).join("\n"),
      "Windows-1252": windows1252(stored),
      "titles and empty rows": Papa.unparse([
        ["Review; second round"],
        ["Sentences", "10"],
        [],
        ...rows.flatMap((row) => [row, ["", ""]]),
      ]),
      "sorted rows and a total": Papa.unparse([rows[0], ...rows.slice(1).reverse(), ["", "Total", "8"]]),
      "an added column": Papa.unparse(rows.map((row, n) => [n ? "yes" : "Checked", ...row])),
      "reviewers in another order": Papa.unparse(
        rows.map((row) => [row[1], ...row.slice(6, 8), ...row.slice(2, 6)]),
      ),
      "full-width brackets": stored.replaceAll("(", "（").replaceAll(")", "）"),
      "a moved column": Papa.unparse(rows.map(([number, text, ...rest]) => [...rest, text, number])),
    }),
  )("gives the same for %s", async (_, content) => {
    expect(reviewMarkdown(await score(content))).toBe(reviewMarkdown(await score(stored)));
  });

  it("lines up a copy from each reviewer, though sorted or saved with lost letters", async () => {
    const result = await scoreAll({
      "a.csv": Papa.unparse(copyOf(0)).replace("é", "?"),
      "b.csv": Papa.unparse([copyOf(1)[0], ...copyOf(1).slice(1).reverse()]),
      "c.csv": windows1252(Papa.unparse(copyOf(2))),
    });
    const { agreement, kinds } = await score(stored);
    expect(result).toMatchObject({ sentences: 10, agreement, kinds });
    expect(result.reviewers[1].name).toBe("Reviewer 1 (b.csv)");
  });

  it("counts a reviewer once when a sheet was passed on", async () => {
    expect((await scoreAll({ "a.csv": Papa.unparse(copyOf(0)), "b.csv": stored })).verdicts).toBe(30);
  });

  it("keeps different samples apart, though their numbers are the same", async () => {
    const result = await scoreAll({
      a: "No.,Sentence,OK?\n1,It rains.,yes",
      b: "No.,Sentence,OK?\n1,It snows.,no",
    });
    expect(result).toMatchObject({ sentences: 2, errorRate: 0.5, agreement: null });
  });

  it.each([
    [
      "Verdict",
      ["OK", " Good. ", "no errors", "✔️", "SÍ", "ok, a bit long"],
      ["Bad", "not OK", "N", "❌", "x", "Typo", "no - grammar"],
    ],
    ["Correct?", ["1", "TRUE", "y"], ["0", "FALSCH"]],
    ["Has error?", ["no", "0", "ok"], ["yes", "1", "x"]],
    ["Anna", ["ok", "yes"], ["wrong"]],
  ])("understands answers under %s", async (heading, good, bad) => {
    const { reviewers } = await score(single(heading, ...good, ...bad, "", "n/a"));
    expect(reviewers).toMatchObject([{ sentences: good.length + bad.length, errors: bad.length }]);
  });

  it.each(["maybe", "?", "ok?", "1", "x", "no, fine", "grammar is fine", "yes/no"])(
    "does not guess at %j",
    async (cell) => {
      await expect(
        score(`A title\n\n${single("Verdict", "yes", cell)}`.replaceAll("\r", "")),
      ).rejects.toThrow(/sheet.csv, row 5, column "Verdict": .* Write ok, error or skip/);
    },
  );

  it("reads sheets made by hand", async () => {
    const wide = await score(
      "Text,Anna,Notes,Ben,Notes\nIt rain.,bad,grammar,bad,old-fashioned\nIt snows.,ok,,ok,",
    );
    expect(wide.kinds.map(({ kind }) => kind)).toEqual(["grammar", "old-fashioned"]);
    const long = await score("Reviewer,Sentence,Result,Error\nAnna,It rain.,bad,typo\nBen,It rain.,ok,");
    expect(long).toMatchObject({
      errorRate: 0.5,
      reviewers: [{ name: "Anna" }, { name: "Ben" }],
      kinds: [{ kind: "spelling" }],
    });
  });

  it("asks what blanks mean where only errors are marked", async () => {
    const sheet = single("Verdict", "", "error", "", "");
    await expect(score(sheet)).rejects.toThrow("--blank ok");
    expect((await score(sheet, { blank: "ok" })).errorRate).toBe(0.25);
  });

  it.each([
    [stored.replace("sheet v1", "sheet v2"), "a newer Sayable"],
    ["PK\x03\x04", "as CSV"],
    ["It rains.\nIt snows.", "no row of headings"],
    ["Sentence,OK?\nIt rains.,", "no verdicts yet"],
    ["Sentence,OK?,Comment\nIt rain.,,grammar", /row 2.*a comment but no verdict/],
    ["Sentence,OK?\nIt rains.,yes\nIt rains.,no", /row 3.*differently in row 2/],
    ['Sentence,OK?\n"It rains.,yes\nIt snows.,no', /row 2: a quotation mark/],
  ])("refuses bad sheet %#", async (content, message) => {
    await expect(score(content)).rejects.toThrow(message);
  });

  it("keeps users' text as text in Markdown", async () => {
    const text = "<b>a</b> | *b* [c](d) @team #1\nwww.example.org";
    const markdown = reviewMarkdown(
      await score(
        Papa.unparse([
          ["Sentence", "OK?"],
          [text, "no"],
        ]),
      ),
    );
    expect(markdown).toContain(
      String.raw`| &lt;b&gt;a&lt;/b&gt; \| \*b\* \[c\](d) @&#8288;team #&#8288;1 www&#8288;.example.org |`,
    );
  });
});

describe("review score --good --bad", () => {
  const SHEET = "Sentence,Ada OK?,Bo OK?\nWe row.,yes,yes\nWe sails.,yes,no\n'- Zoë rests.,yes,\nUnread.,,\n";

  it("hands back the sentences, and one error makes a sentence bad", async () => {
    const cwd = folderWith({ sheet: SHEET });
    expect((await sayable("review score sheet --good good --bad bad", { cwd })).status).toBe(0);
    const written = ["good", "bad"].map((name) => readFileSync(join(cwd, name), "utf8"));
    expect(written).toEqual(["We row.\n- Zoë rests.\n", "We sails.\n"]);
  });

  it("hands back none that an old code page may have garbled", async () => {
    const sheets = [join(folderWith({ sheet: windows1252(SHEET) }), "sheet")];
    await expect(sortReview({ sheets: await sheetFiles(sheets) })).rejects.toThrow("may have lost letters");
  });
});

it("scores a sheet that was saved as XLSX", async () => {
  const workbook = xlsxOf({ Notes: [["Thank you."]], Review: rows });
  expect(reviewMarkdown(await score(workbook))).toBe(reviewMarkdown(await score(stored)));
});
