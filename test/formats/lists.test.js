import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { KeySet } from "../../src/core/base/key-set.js";
import { excludeSentences } from "../../src/node/state/exclude.js";
import { looseKey, sentenceKey } from "../../src/tasks/extract/sentence-key.js";
import { linesOfFiles } from "../../src/node/input/lists.js";
import { readSentenceFiles } from "../../src/node/input/sentence-files.js";
import { DISK, readWords } from "../../src/node/rule-files/load.js";
import { articles, read } from "../node/loaders/support.js";
import { folderWith } from "../support/command.js";
import { FORMATS, xlsxOf } from "../support/formats.js";

const saved = (content, name = "list.txt") => join(folderWith({ [name]: content }), name);

async function all(groups) {
  const found = [];
  for await (const group of groups) found.push(group);
  return found;
}

const sentencesIn = async (path) =>
  (await all(readSentenceFiles([path]))).flatMap(({ sentences }) => sentences);

describe("a list of sentences", () => {
  const TEXTS = ["Tide is low, so walk.", 'She said "go" twice.'];
  const QUOTED = ['"Tide is low, so walk."', '"She said ""go"" twice."'];

  it.each([
    ["lines", TEXTS.join("\n")],
    ["commas under a title", `Shore walks\n\nSource,Sentence\nlog,${QUOTED[0]}\n,\nlog,${QUOTED[1]}\n`],
    ["semicolons without a header", `1;${TEXTS[0]};log\n2;${QUOTED[1]};log\n`],
    ["an unknown header", `Nr;Zeile\n1;${TEXTS[0]}\n2;${QUOTED[1]}\n`],
    ["a named separator", `sep=;\nText;By\n${TEXTS[0]};me\n${QUOTED[1]};me\n`],
    ["tabs without quoting", `id\tsentence\na\t${TEXTS[0]}\nb\t${TEXTS[1]}\n`],
    ["tabs with a remark", `${TEXTS[0]}\tIt is wet.\n${TEXTS[1]}\tIt is loud.\n`],
    ["two joined files", `Sentence,By\n${QUOTED[0]},me\nSentence,By\n${QUOTED[1]},me\n`],
    ["a line break in a cell", `Sentence,By\n"Tide is low,\nso walk.",me\n${QUOTED[1]},me\n`],
    ["gzip", gzipSync(TEXTS.join("\n"))],
    [
      "XLSX",
      xlsxOf({
        Notes: [["Read this first."]],
        Data: [["No", "Sentence"], ...TEXTS.map((text, at) => [at, text])],
      }),
    ],
  ])("is read from %s", async (_, content) => {
    expect((await sentencesIn(saved(content))).map(({ text }) => text)).toEqual(TEXTS);
  });

  it("takes no prose for a table", async () => {
    const lines = ["Sentence, word and line are units.", "Yes, we row.", "No, we sail."];
    expect(await sentencesIn(saved(lines.join("\n")))).toEqual(lines.map((text) => ({ text })));
  });

  it("keeps the columns of our submission, whose quotation marks are the sentence's own", async () => {
    const tsv =
      'Sentence (mandatory)\tSource (mandatory)\tVariant (optional, where applicable)\n"Row on."\tLog\t\n';
    expect(await sentencesIn(saved(tsv))).toMatchObject([
      { text: '"Row on."', source: "Log", cells: ['"Row on."', "Log", ""] },
    ]);
  });

  it.each([
    [
      "We row.,Wir rudern.\nWe sail.,Wir segeln.\n",
      /more than one column.*1 "We row.".*Head the right one "Sentence"/,
    ],
    ["Sentence,By\nWe row, then rest.,me\n", /row 2: a cell has a "," but no quotation marks/],
    ['Sentence,By\n"We row,me\n', /row 2: a quotation mark is out of place/],
    ["We row.\nWe\0\0\0 sail.\n", /list.txt:2: it has zero bytes/],
    ["%PDF-1.7", /this is a PDF/],
  ])("names what is unclear in %j", async (content, message) => {
    await expect(sentencesIn(saved(content))).rejects.toThrow(message);
  });

  it("is counted when excluded, with the sum that stored checkpoints hold", async () => {
    const keys = new KeySet();
    const said = [];
    const path = saved('id\tsentence\n1\t"Row on."\n');
    const sum = await excludeSentences([path], keys, { distinct: true, onInfo: (line) => said.push(line) });
    expect(sum).toBe(((sentenceKey("sentence") % 2 ** 32) + sentenceKey('"Row on."')) % 2 ** 32);
    expect(
      [sentenceKey("Row on."), sentenceKey('"Row on."'), looseKey("row on!")].map((key) => keys.has(key)),
    ).toEqual([true, true, true]);
    expect(said).toEqual([`Excluded: 1 sentence of ${path}`]);
  });
});

describe("a word list", () => {
  it.each([
    "# Boats, mostly; by me\nskiff\nyawl\n",
    "skiff,small boat\nyawl,small boat\n",
    "skiff, noun\nyawl, noun\n",
    "Boats\n\nCount;Word;Kind\n3;skiff;small\n2;yawl;large\n",
    "Begriff;Anzahl\nskiff;3\nyawl;2\n",
    "1\tskiff\n2\tyawl\n",
    "      3 skiff\n      2 yawl\n",
    xlsxOf({
      Boats: [
        ["skiff", 3],
        ["yawl", 2],
      ],
    }),
  ])("gives its words (%#)", async (content) => {
    expect(await readWords(saved(content))).toEqual(["skiff", "yawl"]);
  });

  it('takes "word" for a word', async () => {
    expect(await readWords(saved("word,3\nyawl,2\n"))).toEqual(["word", "yawl"]);
    expect(await readWords(saved("skiff\nword\n"))).toEqual(["skiff", "word"]);
  });

  it.each([
    ["skiff,Kahn\nyawl,Jolle\n", /more than one column/],
    ["skiff yawl ketch\n", /most lines hold more than one word/],
  ])("is refused where it would block nothing, or the wrong words: %j", async (content, message) => {
    await expect(readWords(saved(content))).rejects.toThrow(message);
  });
});

describe("a list of titles", () => {
  const list = ["Lee, Kent", "Bö", "Ford"].map((title, at) => ({ ...articles(3)[at], title }));
  const input = FORMATS["mediawiki-xml"].write(list);

  it.each([
    "Lee, Kent\nBö\n",
    "https://en.wikipedia.org/wiki/Lee,_Kent#History\nhttps://en.m.wikipedia.org/w/index.php?title=B%C3%B6&oldid=5\n",
    "* [[Lee, Kent|Lee]]\nhttps://en.wikipedia.org/wiki?curid=2\n",
    'To read\n\nnumber,title,namespace\n1,"Lee,_Kent",Main\n2,Bö,Main\n',
    "Lee, Kent;12\nBö;7\n",
  ])("chooses its articles: %j", async (content) => {
    expect(await read({ input }, { titles: saved(content) })).toMatchObject({
      titles: ["Lee, Kent", "Bö"],
      notices: "",
    });
  });

  it("is counted, and what matches nothing is named", async () => {
    const said = [];
    const { notices } = await read(
      { input },
      { titles: ["Ford", "Frod"], onInfo: (line) => said.push(line) },
    );
    expect(said[0]).toBe("Titles: 2 titles of the list");
    expect(notices).toContain('1 title matched no article: "Frod".');
  });
});

it("refuses a line over the limit in every kind of file", async () => {
  const path = saved(`skiff\n${"a".repeat(20_000_001)}\n`);
  for (const reading of [readWords, sentencesIn, (file) => all(linesOfFiles([file])), DISK.text])
    await expect(reading(path)).rejects.toThrow(/list.txt(:2)?: .* over the limit of 20 MB/);
});
