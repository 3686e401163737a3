import { count, type Counts, ranked } from "../extract/stats.js";
import type { Survey } from "./survey.js";
import { type Cldr, likelyScript, readCldr, scriptOf } from "./cldr.js";

/** Scripts with too many characters to list, and the mixtures that CLDR names as scripts. */
const WHOLE_SCRIPTS = new Set(["Hani", "Hira", "Kana", "Hang", "Ethi", "Yiii", "Cans", "Vaii"]);
/** Georgian and Cherokee have capitals too, but start no sentence with them. */
const CASED_SCRIPTS = new Set(["Latn", "Cyrl", "Grek", "Armn", "Adlm", "Copt", "Osge"]);
const UNSPACED_SCRIPTS = new Set(
  "Hani Hira Kana Thai Laoo Khmr Mymr Tibt Yiii Java Bali Lana Talu Tavt Bugi Batk".split(" "),
);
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
/** Outside articles a rare letter costs no sentence: the lexicon tells the hard names. */
const SHARE_OUTSIDE_ARTICLES = 0.00001;
const LEAST_IN_NAMES = 2;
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

/** The scripts that a text is written in. None for a text without letters. */
export function mainScriptsOf(spellings: Map<string, number>): string[] {
  const letters: Counts = {};
  for (const [word, times] of spellings) for (const character of word) count(letters, character, times);
  const counts: Counts = {};
  for (const [letter, times] of ranked(letters))
    if (isLetter(letter)) count(counts, scriptOf(letter) ?? "", times);
  const [main] = ranked(counts).find(([script]) => script) ?? [];
  const kana = (counts.Hira ?? 0) + (counts.Kana ?? 0);
  if (main && MIXTURES.Jpan!.includes(main) && kana > counts[main]! / 10) return MIXTURES.Jpan!;
  return main ? [main] : [];
}

export function usualScriptsOf(language: string): string[] {
  const likely = likelyScript(language);
  return likely ? (MIXTURES[likely] ?? [likely]) : [];
}

export const hasSpacedWords = ([script]: string[]) => script !== undefined && !UNSPACED_SCRIPTS.has(script);

function inBothCases(letters: string[]): string[] {
  const forms = letters.flatMap((letter) => [letter, letter.toLowerCase(), letter.toUpperCase()]);
  return [...new Set(forms.filter((form) => [...form].length === 1))];
}

/**
 * A language's letters, from CLDR and from a text, which may be empty. That is `written` in some scripts, and has
 * `borrowed` letters of others in its own words.
 */
export function alphabetOf(
  language: string,
  survey: Survey,
  written: string[],
  borrowed: string[],
): Alphabet {
  const seen = ranked(survey.characters).filter(([character]) => isLetter(character));
  const total = seen.reduce((sum, [, times]) => sum + times, 0);
  const isWritten = (letter: string) => written.includes(scriptOf(letter) ?? "");
  const entry = readCldr(language, written[0]);
  const cldr = written.length === 0 || entry?.letters.some(isWritten) ? entry : undefined;
  const main = written.length > 0 ? written : usualScriptsOf(language);

  const scripts = main.filter((script) => WHOLE_SCRIPTS.has(script) || (!cldr && total < ENOUGH_LETTERS));
  const inScripts = (letter: string) => scripts.includes(scriptOf(letter) ?? "");
  const cased = main.every((script) => CASED_SCRIPTS.has(script));
  const hasPairs = cased || main.includes("Cher");
  const widened = hasPairs ? inBothCases : (letters: string[]) => letters;
  const known = widened((cldr?.letters ?? []).filter((letter) => !inScripts(letter)));
  const least = cldr ? Math.max(LEAST_BESIDE_CLDR, total * SHARE_BESIDE_CLDR) : total * SHARE_WITHOUT_CLDR;
  const isInUse = (letter: string, times: number) =>
    survey.isUncapped &&
    times >= total * SHARE_OUTSIDE_ARTICLES &&
    (letter in survey.inSmallWords || times >= LEAST_IN_NAMES);
  const added = seen
    .filter(([letter, times]) => times >= least || isInUse(letter, times))
    .filter(([letter]) => isWritten(letter) || !scriptOf(letter) || borrowed.includes(letter))
    .map(([letter]) => letter)
    .filter((letter) => !known.includes(letter) && !inScripts(letter));
  const letters = [...new Set([...known, ...widened(added)])];
  const leftOut = seen
    .map(([letter]) => letter)
    .filter((letter) => !letters.includes(letter) && !inScripts(letter));

  const dense = main.includes("Hani") || main.includes("Yiii");
  const spacing = dense
    ? "dense"
    : main.some((script) => UNSPACED_SCRIPTS.has(script))
      ? "unspaced"
      : "spaced";
  return { cldr, main, scripts, letters, added, leftOut, cased, spacing };
}
