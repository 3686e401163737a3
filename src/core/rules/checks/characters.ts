import { languageOf } from "../../languages/index.js";
import { compile } from "../patterns.js";
import { CharacterTest } from "./character-test.js";
import { defineCheck } from "./check.js";
import type { Offence, Span } from "./offence.js";

const DIGITS = new CharacterTest((character) => /\p{N}/u.test(character));

function findNumbers(sentence: string): Offence | undefined {
  const match = DIGITS.firstIn(sentence);
  if (match === undefined) return undefined;
  const numbers = [...sentence.matchAll(/\p{N}+/gu)];
  return { match, spans: numbers.map(({ 0: number, index }): Span => [index, index + number.length]) };
}

export const digits = defineCheck({
  keys: { allow_digits: { type: "flag", default: false } },
  reasons: {
    allow_digits: {
      title: "Contains a number",
      about: "A number can be read out in several ways, so the recording might not match the text.",
    },
  },
  create: (settings) => [!settings.allow_digits && { ...DIGITS.testFor("allow_digits"), find: findNumbers }],
});

export const symbols = defineCheck({
  keys: {
    allowed_symbols_regex: { type: "pattern" },
    disallowed_symbols: { type: "list", default: [] },
  },
  reasons: {
    allowed_symbols_regex: {
      title: "A character that is not allowed",
      about: "Every character must be on the allowed list. If a marked one belongs to your language, add it.",
      offence: "characters",
    },
    disallowed_symbols: {
      title: "A forbidden character",
      about: "The marked character is on the list of forbidden ones.",
      offence: "characters",
    },
  },
  create(settings) {
    if (settings.allowed_symbols_regex) {
      const allowed = compile(settings.allowed_symbols_regex);
      return [new CharacterTest((character) => !allowed.isMatch(character)).testFor("allowed_symbols_regex")];
    }
    const banned = new Set(settings.disallowed_symbols);
    return [
      banned.size && new CharacterTest((character) => banned.has(character)).testFor("disallowed_symbols"),
    ];
  },
});

/** The standard character sets of the two Chinese scripts, by the two-byte codes of their characters. */
const CHINESE_SETS = {
  Hans: { encoding: "gb2312", leads: [0xb0, 0xf7], trails: [0xa1, 0xfe] },
  Hant: { encoding: "big5", leads: [0xa4, 0xf9], trails: [0x40, 0xfe] },
} as const;

function charactersOf({
  encoding,
  leads,
  trails,
}: (typeof CHINESE_SETS)[keyof typeof CHINESE_SETS]): Set<string> {
  const bytes: number[] = [];
  for (let lead: number = leads[0]; lead <= leads[1]; lead++) {
    // The space keeps a pair that is no character from taking the next one with it.
    for (let trail: number = trails[0]; trail <= trails[1]; trail++) bytes.push(lead, trail, 0x20);
  }
  return new Set(new TextDecoder(encoding).decode(Uint8Array.from(bytes)).match(/\p{sc=Han}/gu));
}

export const ownScript = defineCheck({
  keys: { keep_to_script: { type: "flag", default: false } },
  reasons: {
    keep_to_script: {
      title: "A character of the other Chinese script",
      about:
        "This locale is written in simplified or in traditional characters, and the marked one is not of its kind.",
      offence: "characters",
    },
  },
  create({ keep_to_script }, { language }) {
    const { script } = languageOf(language).writing;
    if (!keep_to_script || (script !== "Hans" && script !== "Hant")) return [];
    const own = charactersOf(CHINESE_SETS[script]);
    const other = charactersOf(script === "Hans" ? CHINESE_SETS.Hant : CHINESE_SETS.Hans);
    return [new CharacterTest((one) => other.has(one) && !own.has(one)).testFor("keep_to_script")];
  },
});
