import { UsageError } from "../../core/errors.js";
import type { PhonemeUnit, SelectSettings } from "./options.js";
import type { Transcriber } from "./units.js";

const UNIT_SIZES: Record<PhonemeUnit, number> = { phonemes: 1, diphones: 2, triphones: 3 };
const FIRST_SYMBOL = 0xe000;
const PAUSE = " ";

/** Gives each phoneme a character of its own, as it is first met. */
export function phonemeTranscriber({ pronounce, unit = "diphones" }: SelectSettings): Transcriber {
  if (!pronounce) throw new UsageError("Phonemes need the program espeak-ng. Balance by letters here.");
  const phonemes: string[] = [];
  const symbols = new Map<string, string>();

  function symbolOf(phoneme: string): string {
    if (!symbols.has(phoneme))
      symbols.set(phoneme, String.fromCodePoint(FIRST_SYMBOL + phonemes.push(phoneme) - 1));
    return symbols.get(phoneme)!;
  }

  return {
    async transcribe(sentences) {
      const transcribed: string[] = [];
      for await (const clauses of pronounce(sentences))
        transcribed.push(clauses.map((clause) => clause.map(symbolOf).join("")).join(PAUSE));
      return transcribed;
    },
    kindOf: (character) => (character === PAUSE ? "pause" : "symbol"),
    show: (run) => `/${[...run].map((symbol) => phonemes[symbol.codePointAt(0)! - FIRST_SYMBOL]).join(" ")}/`,
    unitNames: () => new Map([[UNIT_SIZES[unit], unit]]),
  };
}
