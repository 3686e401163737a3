import { expect, it } from "vitest";
import { decodeText } from "../../../dist/formats/bytes/encoding.js";
import { articles, read, sentencesOf } from "./support.js";
import { folderWith, sayable } from "../../support/command.js";
import { FORMATS } from "../../support/formats.js";

const TEXT = "Zoë’s tea is hot.";
const WINDOWS = Buffer.from("Zoë\x92s tea is hot.", "latin1");

it.each([
  ["the encoding named", WINDOWS],
  ["a mark of UTF-8", Buffer.from(`\uFEFF${TEXT}`)],
  ["a mark of UTF-16", Buffer.from(`\uFEFF${TEXT}`, "utf16le")],
])("follows %s", async (_, input) => {
  expect((await read({ input }, { lines: true, encoding: "Windows-1252" })).texts).toEqual([TEXT]);
  expect(decodeText(input, { name: "input", encoding: "cp1252" })).toBe(TEXT);
});

it("converts a dump, and reads UTF-16 without a mark", async () => {
  const dump = FORMATS["mediawiki-xml"].write(articles(2)).toString();
  for (const [input, encoding] of [
    [Buffer.from(dump, "latin1"), "latin1"],
    [Buffer.from(dump, "utf16le"), undefined],
  ])
    expect((await read({ input }, { encoding })).texts).toEqual(sentencesOf(articles(2)));
});

it.each(["Owl\0\nWindmill", "Owls\0\nThe mill"])("does not take %j for UTF-16", (text) => {
  expect(decodeText(Buffer.from(text), { name: "list" })).toBe(text);
});

it("names --encoding for an input's bad bytes, but not for a list's", async () => {
  expect((await read({ input: WINDOWS }, { lines: true })).notices).toMatch(/input:1: .*--encoding/);
  await expect(
    read({ input: Buffer.from([65, 0x81, 32]) }, { lines: true, encoding: "sjis" }),
  ).rejects.toThrow(/input: this is not SHIFT_JIS.*--encoding/);
  expect(() => decodeText(WINDOWS, { name: "list" })).toThrow(/^list:1: this is not UTF-8[^-]*UTF-8"\.$/);
});

it("takes the flag, and refuses an encoding that does not exist", async () => {
  const cwd = folderWith({ input: WINDOWS });
  expect((await sayable("review sample input --encoding cp1252", { cwd })).stdout).toContain(TEXT);
  const refused = await sayable("extract-file -l en input --encoding morse", { cwd });
  expect(refused).toMatchObject({ status: 2, stderr: expect.stringContaining('no encoding "morse"') });
});
