import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { holeMark } from "../../src/core/holes.js";
import { createCutFinder, createSegmenter, TERMINATORS } from "../../src/core/segment/index.js";

const runs = { numRuns: Number(process.env.FUZZ_RUNS ?? 300), seed: Number(process.env.FUZZ_SEED ?? 1) };

const piece = fc.oneof(
  fc.constantFrom(" ", " ", ". ", ".", "...", "! ", "。", "::", "\n", "\r\n", "\u00A0", "\u2028"),
  fc.constantFrom(..."()[]「」\"“”„«»'’-,", ".[", "] "),
  fc.constantFrom(
    "The",
    "Dr",
    "A",
    "z",
    "No",
    "etc",
    "river",
    "3",
    "XIV",
    "Он",
    "町",
    "と",
    "😀",
    holeMark(1),
  ),
  fc.constantFrom(...TERMINATORS),
  fc.string({ unit: "binary", maxLength: 2 }),
);
const paragraph = fc.array(piece, { maxLength: 60, size: "max" }).map((pieces) => pieces.join(""));

describe.each(["scanner", "sentence-splitter"])("%s", (segmenter) => {
  it.each(["en", "de", "ja", "hy", "am", "xx"])("loses and invents no text in %s", async (language) => {
    const split = await createSegmenter(language, { segmenter });
    const holds = (text) => {
      let rest = text;
      for (const sentence of split(text)) {
        expect(sentence).toMatch(/^\S(?:.*\S)?$/);
        expect(sentence.isWellFormed()).toBe(true);
        rest = rest.trimStart();
        expect(rest.slice(0, sentence.length)).toBe(sentence);
        rest = rest.slice(sentence.length);
        expect(sentence.at(-1) + rest.charAt(0)).not.toBe(holeMark(1));
      }
      expect(rest.trim()).toBe("");
    };
    fc.assert(fc.property(paragraph, holds), runs);
  });
});

it.each(["en", "de", "hu", "xx"])(
  "cuts a text in %s the same, whatever it has cut before",
  async (language) => {
    const words = "river River old Abg Wien etc art op xyz Hauptstr XIV The Die A 3 1920 5000 war é".split(
      " ",
    );
    const phrase = fc.tuple(fc.constantFrom(...words), fc.constantFrom(" ", " ", ". ", ". ", "-", "."));
    const text = fc.array(phrase, { maxLength: 12 }).map((phrases) => phrases.flat().join(""));
    const create = () =>
      createCutFinder(language, { abbreviations: ["op. river"] }, (text) => /old\./.test(text));
    const cutsOf = (findCuts, text, doubtful = new Set()) => [findCuts(text, doubtful), doubtful];
    const used = await create();
    const holds = async (text) => {
      expect(cutsOf(used, text)).toEqual(cutsOf(await create(), text));
    };
    await fc.assert(fc.asyncProperty(text, holds), runs);
  },
);
