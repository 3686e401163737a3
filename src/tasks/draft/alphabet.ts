import { count, type Counts, ranked } from "../extract/stats.js";
import { UNSPACED_SCRIPT } from "../../core/words/index.js";
import { type Cldr, likelyScript, readCldr, scriptOf } from "./cldr.js";

/** Scripts with too many characters to list, and the mixtures that CLDR names as scripts. */
const WHOLE_SCRIPTS = new Set(["Hani", "Hira", "Kana", "Hang", "Ethi", "Yiii", "Cans", "Vaii"]);
/** Georgian and Cherokee have capitals too, but start no sentence with them. */
const CASED_SCRIPTS = new Set(["Latn", "Cyrl", "Grek", "Armn", "Adlm", "Copt", "Osge"]);
const MIXTURES: Record<string, string[]> = {
  Hans: ["Hani"],
  Hant: ["Hani"],
  Jpan: ["Hani", "Hira", "Kana"],
  Kore: ["Hang"],
};

/** Shares of all letters. A letter that CLDR lacks must earn its place, as foreign names bring many. */
const SHARE_BESIDE_CLDR = 0.002;
const SHARE_WITHOUT_CLDR = 0.0003;
const LEAST_BESIDE_CLDR = 5;
/** From this many letters on, a text shows all the letters in common use. */
const ENOUGH_LETTERS = 5000;

const isLetter = (character: string) => /[\p{L}\p{M}]/u.test(character);

export interface Alphabet {
  cldr?: Cldr;
  /** The scripts that the language is written in. */
  main: string[];
  /** Scripts of which every letter is allowed. With no letters either, any letter is. */
  scripts: string[];
  letters: string[];
  /** Those that only the text gave. */
  added: string[];
  /** The commonest letters of the text that are not allowed. */
  leftOut: string[];
  cased: boolean;
  /** `dense` where a character is a syllable or a word. */
  spacing: "spaced" | "unspaced" | "dense";
}

function mainScripts(seen: [string, number][]): string[] {
  const counts: Counts = {};
  for (const [letter, times] of seen) count(counts, scriptOf(letter) ?? "", times);
  const [main] = ranked(counts).find(([script]) => script) ?? [];
  const kana = (counts.Hira ?? 0) + (counts.Kana ?? 0);
  if (main && MIXTURES.Jpan!.includes(main) && kana > counts[main]! / 10) return MIXTURES.Jpan!;
  return main ? [main] : [];
}

function inBothCases(letters: string[]): string[] {
  const forms = letters.flatMap((letter) => [letter, letter.toLowerCase(), letter.toUpperCase()]);
  return [...new Set(forms.filter((form) => [...form].length === 1))];
}

/** A language's letters, from CLDR and from the characters counted in a text, which may be none. */
export function alphabetOf(language: string, characters: Counts): Alphabet {
  const seen = ranked(characters).filter(([character]) => isLetter(character));
  const total = seen.reduce((sum, [, times]) => sum + times, 0);
  const written = mainScripts(seen);
  const isWritten = (letter: string) => written.includes(scriptOf(letter) ?? "");
  const entry = readCldr(language, written[0]);
  const cldr = written.length === 0 || entry?.letters.some(isWritten) ? entry : undefined;
  const likely = likelyScript(language);
  const expected = likely ? (MIXTURES[likely] ?? [likely]) : [];
  const main = written.length > 0 ? written : expected;

  const scripts = main.filter((script) => WHOLE_SCRIPTS.has(script) || (!cldr && total < ENOUGH_LETTERS));
  const inScripts = (letter: string) => scripts.includes(scriptOf(letter) ?? "");
  const cased = main.every((script) => CASED_SCRIPTS.has(script));
  const hasPairs = cased || main.includes("Cher");
  const widened = hasPairs ? inBothCases : (letters: string[]) => letters;
  const known = widened((cldr?.letters ?? []).filter((letter) => !inScripts(letter)));
  const least = cldr ? Math.max(LEAST_BESIDE_CLDR, total * SHARE_BESIDE_CLDR) : total * SHARE_WITHOUT_CLDR;
  const added = seen
    .filter(([letter, times]) => times >= least && (isWritten(letter) || !scriptOf(letter)))
    .map(([letter]) => letter)
    .filter((letter) => !known.includes(letter) && !inScripts(letter));
  const letters = [...new Set([...known, ...widened(added)])];
  const leftOut = seen
    .map(([letter]) => letter)
    .filter((letter) => !letters.includes(letter) && !inScripts(letter));

  const specimen = seen.find(([letter]) => isWritten(letter))?.[0] ?? cldr?.letters.find(scriptOf) ?? "";
  const dense = main.includes("Hani") || main.includes("Yiii");
  const spacing = dense ? "dense" : UNSPACED_SCRIPT.test(specimen) ? "unspaced" : "spaced";
  return { cldr, main, scripts, letters, added, leftOut, cased, spacing };
}
