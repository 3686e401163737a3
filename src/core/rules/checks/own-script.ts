import { languageOf } from "../../languages/index.js";
import { CharacterTest } from "./character-test.js";
import { defineCheck } from "./check.js";

/** The standard character sets of the two Chinese scripts, by the two-byte codes of their characters. */
const SETS = {
  Hans: { encoding: "gb2312", leads: [0xb0, 0xf7], trails: [0xa1, 0xfe] },
  Hant: { encoding: "big5", leads: [0xa4, 0xf9], trails: [0x40, 0xfe] },
} as const;

function charactersOf({ encoding, leads, trails }: (typeof SETS)[keyof typeof SETS]): Set<string> {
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
    const own = charactersOf(SETS[script]);
    const other = charactersOf(script === "Hans" ? SETS.Hant : SETS.Hans);
    return [new CharacterTest((one) => other.has(one) && !own.has(one)).testFor("keep_to_script")];
  },
});
