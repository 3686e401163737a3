import { join } from "node:path";
import { deflateSync, inflateSync } from "node:zlib";
import { beforeAll, describe, expect, it } from "vitest";
import { decodeLexicon, encodeLexicon } from "../../../src/core/lexicon/file.js";
import { learnFrom } from "./learnt.js";
import { createExplainer } from "../../../src/node/rule-files/explainer.js";
import { root } from "../../support/needs.js";
import { madeUpArticles } from "./made-up.js";

const FIRST_LINE = "sayable lexicon 1\n";

describe("a lexicon's file", () => {
  let lexicon;
  let bytes;
  const content = () => inflateSync(bytes.subarray(FIRST_LINE.length));
  beforeAll(async () => {
    lexicon = await learnFrom(madeUpArticles());
    bytes = Buffer.from(encodeLexicon(lexicon));
  });

  it("reads back whole, into memory that threads share", () => {
    const read = decodeLexicon(bytes, "a");
    expect(Buffer.from(encodeLexicon(read)).equals(bytes)).toBe(true);
    expect(read.abbreviations).toEqual(lexicon.abbreviations);
    for (const table of Object.values(read.tables)) expect(table.buffer).toBeInstanceOf(SharedArrayBuffer);
  });

  it("holds no sentence", () => {
    const sentences = madeUpArticles().flatMap(({ text }) => text.split(/\.\s?/).filter(Boolean));
    const stored = content().toString("latin1");
    expect(sentences.filter((sentence) => stored.includes(sentence))).toEqual([]);
  });

  it.each([
    ["cut short", () => bytes.subarray(0, -9), "damaged"],
    ["with a changed byte", () => bytes.map((byte, at) => (at === 2000 ? byte ^ 1 : byte)), "damaged"],
    [
      "saved as text",
      () => Buffer.from(bytes.toString("latin1").replaceAll("\n", "\r\n"), "latin1"),
      "damaged",
    ],
    [
      "edited inside",
      () => Buffer.concat([Buffer.from(FIRST_LINE), deflateSync(content().fill(7, content().length - 8))]),
      "damaged",
    ],
    ["of a later version", () => Buffer.from("sayable lexicon 2\n"), "version 2"],
    ["empty", () => Buffer.alloc(0), "not a lexicon"],
    ["that is a word list", () => Buffer.from("apple\npear\n"), "not a lexicon"],
  ])("is refused by name when it is %s", (_, spoil, cause) => {
    expect(() => decodeLexicon(spoil(), "my.lexicon")).toThrow(new RegExp(`^my.lexicon: .*${cause}`));
  });
});

// Its tables hold hashes, so a change to any of them would go unnoticed without a stored sample.
it.each([
  ["Kelitalla se kelitan tesetan lo nepitan kelita.", undefined],
  ["Kakata na Wrzyxgh ki kimata se kakatan.", "hard_word"],
  ["The church of bridge and growth with field.", "other_language"],
  ["Kakata na kelata vrt. kimata se kakatan.", "learnt_abbreviation"],
  ["Mimuriva pieni kula meren rannalla.", "formula"],
])("reads version 1, and judges by it: %s", async (sentence, reason) => {
  const lexicon = join(root, "test/fixtures/lexicon/v1.lexicon");
  const { ok, failures } = (await createExplainer("xx", {}, { lexicon }))(sentence);
  expect(ok).toBe(!reason);
  if (reason) expect(failures.map(({ rule }) => rule)).toContain(reason);
});
