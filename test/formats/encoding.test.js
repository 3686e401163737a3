import { expect, it } from "vitest";
import { asUtf8, decodeText, encodingOf } from "../../src/formats/bytes/encoding.js";

const FILE = { name: "input", encoding: "utf-8" };
const DECLARATIONS = [
  "<?xml version='1.0' encoding='ISO-8859-1'?><a>",
  '<!doctype html><html><!-- <meta charset="koi8-r"> --><META CHARSET=windows-1252>',
  '<meta http-equiv="Content-Type" content="text/html; charset=iso-8859-1">',
  '@charset "latin1";',
  "Title: Tea\n\nCharacter set encoding: ISO Latin-1\n\n",
  "Title: Tea\n\nCharacter set encoding: Windows Code Page 1252\n\n",
];

it.each(DECLARATIONS)("follows the declaration in %j, unless the file is UTF-8 after all", (start) => {
  for (const saved of ["latin1", "utf8"])
    expect(decodeText(Buffer.from(`${start}Zoë is here`, saved), FILE)).toBe(`${start}Zoë is here`);
});

it.each(["latin1", "utf8"])("waits for the first letter beyond ASCII, in %s", async (saved) => {
  const chunks = [DECLARATIONS[0], "Zoë is ", "at the café now"].map((text) => Buffer.from(text, saved));
  const converted = [];
  for await (const chunk of asUtf8(chunks, encodingOf(chunks[0], FILE), FILE)) converted.push(chunk);
  expect(Buffer.concat(converted).toString()).toContain("Zoë is at the café now");
});

it("lets the user overrule a declaration", () => {
  const bytes = Buffer.from(`${DECLARATIONS[0]}\xe4\xe0`, "latin1");
  expect(decodeText(bytes, { name: "input", encoding: "windows-1251" })).toMatch(/да$/);
});

it.each(['<meta charset="utf-16">', '<meta charset="morse">', '{"html":"<meta charset=koi8-r>"}'])(
  "takes %s for UTF-8",
  (text) => expect(encodingOf(Buffer.from(text), FILE)).toBe("utf-8"),
);
