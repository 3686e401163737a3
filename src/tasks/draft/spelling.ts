// What keyboards make of a spelling: signs that serve as letters, and letters typed for others that look the same.
import type { Pair } from "../../core/rules/keys.js";
import { count, type Counts } from "../extract/stats.js";
import { scriptOf } from "./cldr.js";
import type { CountedSentences } from "./survey.js";

/** Shares of all words. A letter is common, unlike the slash of "and/or". */
const COMMON_SIGN = 0.015;
/** For an accent that stands by itself, and for further signs of a spelling that has one. */
const RARE_SIGN = 0.003;
/** Digits after syllables are tones, and no marks of footnotes, where so many words have one. */
const WORDS_WITH_TONES = 0.3;
/** A hyphen before a word is a tone, and no dash, where so many words have one. */
const WORDS_AFTER_HYPHENS = 0.05;
const LEAST_WORDS = 3;
/** Fewer words with a digit show no habit of writing tones. */
const LEAST_TONES = 10;
/** Shares of a sign's sightings. */
const ALMOST_ALWAYS = 0.8;
const OFTEN = 0.3;

const NEVER_A_LETTER = /[.,;“”„«»‹›<>…–—―¿¡،؛؟״\p{Ps}\p{Pe}\p{So}\p{Sc}]|(?![!?])\p{Sentence_Terminal}/u;
const APOSTROPHES = "'’‘`´";
/** Elsewhere these end sentences. */
const CLICKS = "!?|";
/** These are clicks or tones only before a word, and only beside another such sign: alone, # starts a hashtag. */
const LEADING_SIGNS = '/#"';

interface Sightings {
  all: number;
  /** With letters on both sides, only after it, and only before it. */
  inside: number;
  first: number;
  last: number;
  /** After a comma or a stop, as a closing quote stands. */
  closing: number;
  words: Set<string>;
}

function sightingsOfSigns(spellings: Map<string, number>): Map<string, Sightings> {
  const found = new Map<string, Sightings>();
  for (const [word, times] of spellings) {
    for (const { 0: run, index } of word.matchAll(/[\p{P}\p{S}\p{N}]+/gu)) {
      const [before, after] = [word.slice(0, index), word.slice(index + run.length)];
      for (const sign of run) {
        if (NEVER_A_LETTER.test(sign)) continue;
        const seen = found.get(sign) ?? {
          all: 0,
          inside: 0,
          first: 0,
          last: 0,
          closing: 0,
          words: new Set(),
        };
        found.set(sign, seen);
        seen.all += times;
        if (/[.,?!]/.test(run.charAt(run.indexOf(sign) - 1))) seen.closing += times;
        // Before a capital it stands where a space is missing.
        else if (before && /^\P{Lu}/u.test(after)) seen.inside += times;
        else if (after && !before) seen.first += times;
        else if (before && !after) seen.last += times;
        if (before || after) seen.words.add(before + after);
      }
    }
  }
  return found;
}

interface Context {
  words: number;
  hasToneDigits: boolean;
  /** Far more words start with ‘ than end with ’. */
  isUnclosed: boolean;
}

function standsAsLetter(
  sign: string,
  seen: Sightings,
  { words, hasToneDigits, isUnclosed }: Context,
): boolean {
  const { all, inside, first, last, closing } = seen;
  if (CLICKS.includes(sign)) return inside + first >= Math.max(LEAST_WORDS, words * COMMON_SIGN);
  if (sign === "-") return first >= words * WORDS_AFTER_HYPHENS && first >= all / 2;
  // Inside a word any rules take the usual two.
  if ("'’".includes(sign)) return first > 0 && closing <= first / 10 && first + inside >= last;
  // As a quote it would be closed.
  if (sign === "‘") return inside >= all * OFTEN || isUnclosed;
  if (LEADING_SIGNS.includes(sign) && first >= all * (sign === '"' ? ALMOST_ALWAYS : OFTEN)) return true;
  if (sign === '"') return false;
  if (inside + first + last < all * (/\p{N}/u.test(sign) ? 1 / 2 : ALMOST_ALWAYS)) return false;
  if (/\p{N}/u.test(sign)) return hasToneDigits || inside >= all * OFTEN;
  return /\p{S}/u.test(sign) || inside >= all * OFTEN;
}

/** The signs and digits that a text uses as letters or tone marks. */
export function letterSignsOf(spellings: Map<string, number>): string[] {
  let words = 0;
  let withDigit = 0;
  for (const [word, times] of spellings) {
    words += times;
    if (/[\p{L}\p{M}]\p{N}/u.test(word)) withDigit += times;
  }
  const sightings = sightingsOfSigns(spellings);
  const { last = 0, closing = 0 } = sightings.get("’") ?? {};
  const isUnclosed = (sightings.get("‘")?.first ?? 0) > 4 * (last + closing);
  const context = { words, hasToneDigits: withDigit >= words * WORDS_WITH_TONES, isUnclosed };
  const isSeenEnough = (sign: string, seen: Sightings) =>
    seen.words.size >= LEAST_WORDS ||
    // One word is enough for an apostrophe, as Afrikaans has "'n", and for a rare tone among common ones.
    (APOSTROPHES.includes(sign) && seen.all >= LEAST_WORDS) ||
    (context.hasToneDigits && /\p{N}/u.test(sign) && withDigit >= LEAST_TONES);
  const candidates = [...sightings].filter(
    ([sign, seen]) => isSeenEnough(sign, seen) && standsAsLetter(sign, seen, context),
  );
  // Typists differ in their apostrophes, so those count together.
  const apostrophes = candidates.reduce(
    (sum, [sign, { all }]) => sum + (APOSTROPHES.includes(sign) ? all : 0),
    0,
  );
  const isCommon = (sign: string, share: number) =>
    (APOSTROPHES.includes(sign) ? apostrophes : sightings.get(sign)!.all) >= words * share;
  const signs = candidates.map(([sign]) => sign);
  const needsAnother = (sign: string) =>
    LEADING_SIGNS.includes(sign) && sightings.get(sign)!.first > sightings.get(sign)!.inside;
  const hasOne = signs.some(
    (sign) => !APOSTROPHES.includes(sign) && !needsAnother(sign) && isCommon(sign, COMMON_SIGN),
  );
  return signs
    .filter((sign) => hasOne || !needsAnother(sign))
    .filter((sign) => isCommon(sign, hasOne || /[\p{Sk}'’‘]/u.test(sign) ? RARE_SIGN : COMMON_SIGN))
    .sort();
}

/** By a text's script: what is typed, and then the letter that it stands for, or those that it may. */
const LOOKALIKES: Record<string, string> = {
  Latn:
    "εɛ έɛ́ ὲɛ̀ ϵɛ єɛ ԑɛ ΣƐƩ ЄƐ ԐƐ ͻɔ ϽƆ ↄɔ ↃƆ כɔ ηŋ ῃŋ ƞŋ ɳŋ ᶇŋ γɣ υʋʊ ιɩ әə ӘƏ ǝə əǝ ÐĐƉ ĐƉ " +
    "οo όó ὸò ΟO аa еe оo сc рp хx іi јj ѕs ёë їï АA ВB ЕE КK МM НH ОO РP СC ТT ХX ІI",
  Cyrl:
    "aа cс eе oо pр xх yу AА BВ CС EЕ HН KК MМ OО PР TТ XХ iіӏ IІӀ lӏ ІӀ jј hһ əә ǝә ƏӘ æӕ ÆӔ " +
    "ăӑ ĂӐ ĕӗ ĔӖ çҫ ÇҪ ÿӳ ëё äӓ öӧ ÖӦ ïї θө ɵө γү",
};
/** The share of its sightings in which a lookalike stands among the text's own letters. */
const THROUGHOUT = 0.9;

/** The letters of other scripts that a text writes within its own words, each with how often. */
export function borrowedLetters(spellings: Map<string, number>, script: string): Counts {
  const isOwn = new RegExp(`\\p{sc=${script}}`, "u");
  const foreign = new RegExp(`[^\\P{L}\\p{scx=${script}}\\p{sc=Zyyy}]`, "gu");
  const all: Counts = {};
  const within: Counts = {};
  for (const [word, times] of spellings) {
    const letters = word.match(foreign) ?? [];
    // A word of one letter tells nothing, and a hyphen joins an ending to a foreign name.
    if (letters.length === 0 || /^\P{L}*\p{L}\P{L}*$/u.test(word)) continue;
    for (const part of word.split(/[^\p{L}\p{M}]/u)) {
      for (const letter of part.match(foreign) ?? []) {
        count(all, letter, times);
        if (isOwn.test(part)) count(within, letter, times);
      }
    }
  }
  return Object.fromEntries(
    Object.entries(within).filter(([letter, times]) => times >= all[letter]! * THROUGHOUT),
  );
}

/** The replacements that give a text its true letters. `alphabet` is the language's, if it is known. */
export function lookalikesOf(spellings: Map<string, number>, script: string, alphabet: string[]): Pair[] {
  if (!(script in LOOKALIKES)) return [];
  const borrowed = borrowedLetters(spellings, script);
  const written = new Set([...spellings.keys()].join(""));
  const isInAlphabet = (letter: string) => alphabet.includes(letter.toLowerCase());
  const pairs = LOOKALIKES[script]!.split(" ").flatMap((entry): Pair[] => {
    const [typed, ...meant] = entry.match(/\P{M}\p{M}*/gu) as [string, ...string[]];
    if (!written.has(typed) || isInAlphabet(typed)) return [];
    // A letter of the same script is right in some language, so only the alphabet can tell.
    const isForeign = scriptOf(typed) !== script;
    if (isForeign && !borrowed[typed]) return [];
    const byText = meant.length === 1 ? meant[0] : meant.find((one) => written.has(one));
    const letter = meant.find(isInAlphabet) ?? (isForeign ? byText : undefined);
    return letter ? [[typed, letter]] : [];
  });
  // An editor that capitalises a sentence's start makes a Greek Ε of the ε typed for ɛ.
  const capitals = pairs
    .map(([typed, letter]): Pair => [typed.toUpperCase(), letter.toUpperCase()])
    .filter(([capital]) => borrowed[capital] && !pairs.some(([typed]) => typed === capital));
  return [...pairs, ...new Map(capitals)];
}

/** By a text's script: what is typed for a full stop that keyboards lack, and the true one. */
const TYPED_STOPS: Record<string, Pair[]> = {
  Deva: [["|", "।"]],
  Beng: [
    ["|", "।"],
    ["৷", "।"],
  ],
  Guru: [["|", "।"]],
  Orya: [["|", "।"]],
  Ethi: [
    ["::", "።"],
    ["፡፡", "።"],
  ],
  Armn: [[":", "։"]],
};
/** Of the sentences. A paragraph ends in it, unlike in a true colon or bar. */
const ENDING_IN_A_TYPED_STOP = 0.05;

export function typedStopsOf(sentences: CountedSentences, script: string): Pair[] {
  const least = Math.max(LEAST_WORDS, sentences.length * ENDING_IN_A_TYPED_STOP);
  return (TYPED_STOPS[script] ?? []).filter(
    ([typed]) => sentences.filter(({ text }) => text.endsWith(typed)).length >= least,
  );
}

/** Marks that are spaced alike, and the share that shows a habit. Many publishers space the danda. */
const SPACED_MARKS: [RegExp, number][] = [
  [/[?!:;؟]/, OFTEN],
  [/[।։]/, 0.05],
  [/\./, OFTEN],
  [/[,،]/, OFTEN],
];

/** Some typists set a space before a mark. Where that is no habit, the space shows that a word was cut. */
export function spacedMarksOf(sentences: CountedSentences): Pair[] {
  const all = sentences.flatMap(
    ({ text }) => text.match(/[ \u00a0\u202f]?[?!:;؟।։.,،](?![\p{L}\p{N}.])/gu) ?? [],
  );
  return SPACED_MARKS.flatMap(([kind, habit]) => {
    const marks = all.filter((mark) => kind.test(mark));
    const spaced = marks.filter(({ length }) => length > 1);
    if (spaced.length < Math.max(LEAST_WORDS, marks.length * habit)) return [];
    return [...new Set(spaced)].sort().map((typed): Pair => [typed, typed.trim()]);
  });
}
