import { describe, expect, it } from "vitest";
import { FORMATS, tarOf, xlsxOf, zipOf } from "../../support/formats.js";
import { articles, read, sentencesOf } from "./support.js";

const list = articles(1);
const diary = {
  name: "diary",
  capped: false,
  detect: (head) => head.startsWith("DIARY"),
  read: (file) => [{ title: "Diary", text: file.text().slice("DIARY".length) }],
};
const DIARY = `DIARY\n${list[0].paragraphs.join("\n")}`;

describe("a program's own loader", () => {
  it("may read whole files, outside the cap", async () => {
    const { texts, found } = await read(
      { in: await tarOf({ a: DIARY }) },
      { lines: true, check: true, loaders: [diary] },
    );
    expect(texts).toEqual(sentencesOf(list));
    expect(found[0]).toMatchObject({ title: "Diary", file: expect.stringMatching(/in\/a$/) });
    expect((await read({ DIARY }, { loaders: [diary], check: true })).texts).toEqual(texts);
  });

  it("is capped unless it says otherwise", async () => {
    const loaders = [{ ...diary, capped: undefined }];
    expect((await read({ DIARY }, { loaders, check: true })).texts).toHaveLength(3);
    await expect(read({ DIARY }, { loaders, lines: true })).rejects.toThrow("holds articles (diary)");
  });

  it("takes no file from a capped format by accident", async () => {
    const options = { loaders: [{ ...diary, detect: () => true }], lines: true, from: "diary" };
    await expect(read({ dump: FORMATS["mediawiki-xml"].write(list) }, options)).rejects.toThrow(
      "holds articles",
    );
  });
});

describe("a whole file that cannot be read", () => {
  const sheet = xlsxOf({ A: [["We row."]] });
  const bomb = xlsxOf({ A: [["a".repeat(20_000_001)]] });
  /** The list of entries says that the last of them is small. */
  const lying = Buffer.from(bomb);
  lying.writeUInt32LE(100, lying.lastIndexOf("PK\x01\x02") + 24);
  const wrongSum = Buffer.from(sheet);
  wrongSum.writeUInt32LE(0, wrongSum.lastIndexOf("PK\x01\x02") + 16);

  it.each([
    ["is cut", sheet.subarray(0, -30), "cut short"],
    ["has a wrong checksum", wrongSum, "sharedStrings.xml is damaged"],
    ["expands beyond the limit", bomb, "over the limit of 20 MB"],
    ["expands beyond what it declares", lying, "sharedStrings.xml is damaged"],
    ["is text beyond the limit", DIARY.padEnd(20_000_001), "over the limit of 20 MB"],
  ])("is named and skipped if it %s", async (_, bad, reason) => {
    const { texts, notices, stats } = await read({ bad, sheet }, { lines: true, loaders: [diary] });
    expect([texts, stats.skipped]).toEqual([["We row."], 1]);
    expect(notices).toMatch(new RegExp(`bad: .*${reason}`));
  });

  it.each([
    ["{\\rtf1 We row.}", /RTF.*DOCX/],
    ['<?xml version="1.0"?>\n<FictionBook><body><p>We row.</p></body>', /FictionBook.*Calibre/],
    [zipOf({ "ppt/presentation.xml": "" }), /slide show/],
  ])("is refused by name, with a way to convert it (%#)", async (input, message) => {
    await expect(read({ input }, { lines: true })).rejects.toThrow(message);
  });
});
