import { expect, it } from "vitest";
import { openZip } from "../../src/formats/packing/zip.js";
import { zipOf } from "../support/formats.js";

const DIRECTORY = Buffer.from("PK\x01\x02", "latin1");

/** A zip of one member, with a change to its record in the directory. */
function changed(files, change) {
  const bytes = zipOf(files);
  change(bytes.subarray(bytes.indexOf(DIRECTORY)));
  return openZip(bytes);
}

it("gives members as text, bytes and chunks, and lists no folder", async () => {
  const zip = await openZip(
    new Uint8Array(zipOf({ "a/": "", "a/b.txt": "Owls\r\nhunt", "c\\d.bin": [0, 255] })),
  );
  expect(zip.members).toEqual(["a/b.txt", "c/d.bin"]);
  expect(await zip.member("A/B.TXT")).toBe("Owls\nhunt");
  expect([...(await zip.memberBytes("c/d.bin"))]).toEqual([0, 255]);
  expect(await zip.member("none")).toBeUndefined();
  let size = 0;
  for await (const chunk of zip.memberChunks("a/b.txt")) size += chunk.length;
  expect([size, zip.size]).toEqual([10, 12]);
});

it("reads names in UTF-8 without its flag, and in the old code page", async () => {
  const unflagged = await changed({ "Mu\u0308hle": "x" }, (record) => record.writeUInt16LE(0, 8));
  expect(await unflagged.member("Mühle")).toBe("x");
  expect((await changed({ Muhle: "x" }, (record) => (record[47] = 0x81))).members).toEqual(["Mühle"]);
});

it("follows the encoding that a member declares", async () => {
  const xml = '<?xml version="1.0" encoding="ISO-8859-1"?><a>é</a>';
  expect(await (await openZip(zipOf({ a: Buffer.from(xml, "latin1") }))).member("a")).toBe(xml);
});

it.each([
  ["a wrong checksum", (record) => record[16]++, /a is damaged/],
  ["a size that is too small", (record) => record.writeUInt32LE(10, 24), /a is damaged/],
  ["a size over the limit", (record) => record.writeUInt32LE(3e7, 24), /over the limit of 20 MB/],
  ["a password", (record) => (record[8] |= 1), /password/],
  ["another method", (record) => (record[10] = 14), /unusual method/],
])("refuses a member with %s", async (_, change, message) => {
  await expect((await changed({ a: "owl ".repeat(1000) }, change)).member("a")).rejects.toThrow(message);
});

it("counts all that is read against one limit", async () => {
  const zip = await openZip(zipOf({ a: "x".repeat(600) }), 1000);
  await zip.member("a");
  await expect(zip.member("a")).rejects.toThrow(/over the limit/);
});

it("refuses an archive that is cut short", async () => {
  await expect(openZip(zipOf({ a: "owl" }).subarray(0, 50))).rejects.toThrow(/cut short/);
});
