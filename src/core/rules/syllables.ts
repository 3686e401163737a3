import { languageOf } from "../languages/index.js";

const VOWEL = Infinity;
const LATIN_VOWELS = /[aeiouyæœøıəɛɔαεηιουω]/;
const LONE_VOWELS = /[аеёиоуыэюяіїєәөүұաեէըիոօևაეიოუ]/;
const INDIC = /[\u0900-\u0dff\u1000-\u109f\u1780-\u17ff]/;
const VIRAMAS = /[\u094d\u09cd\u0a4d\u0acd\u0b4d\u0bcd\u0c4d\u0ccd\u0d4d\u0dca\u1039\u103a\u17d2]/;

/** A character's share of a syllable, or VOWEL where a run of such characters makes one. */
function weightOf(character: string, hanWeight: number): number {
  if (VIRAMAS.test(character)) return -1;
  if (/\p{N}/u.test(character)) return 1.5;
  if (!/\p{L}/u.test(character)) return 0;
  if (/\p{sc=Han}/u.test(character)) return hanWeight;
  if (/[ぁぃぅぇぉゃゅょァィゥェォャュョ]/.test(character)) return 0;
  if (/[\u3040-\u30ff\uac00-\ud7af]/.test(character) || INDIC.test(character)) return 1;
  const lower = character.toLowerCase();
  if (LONE_VOWELS.test(lower)) return 1;
  if (/[\p{sc=Latin}\p{sc=Greek}]/u.test(lower)) return LATIN_VOWELS.test(lower.normalize("NFD")) ? VOWEL : 0;
  if (/[\p{sc=Cyrillic}\p{sc=Armenian}\p{sc=Georgian}]/u.test(lower)) return 0;
  if (/\p{sc=Ethiopic}/u.test(character)) return 0.8;
  return /[\p{sc=Thai}\p{sc=Lao}\p{sc=Tibetan}]/u.test(character) ? 0.35 : 0.55;
}

/** Keeps the look-behinds of `silent_endings` short. No one speaks a longer text in one go. */
const LONGEST_SPELT_OUT = 1000;

/** Estimates syllables from spelling alone, by the habits of each script. */
export function syllableCounter(locale: string): (text: string) => number {
  const { silent_endings: endings, syllables_per_han: hanWeight = 1 } = languageOf(locale).writing;
  const weights = new Map<string, number>();
  const silent = endings && new RegExp(endings, "giu");
  return (text) => {
    let count = 0;
    let afterVowel = false;
    for (const character of silent && text.length < LONGEST_SPELT_OUT ? text.replace(silent, "") : text) {
      let weight = weights.get(character);
      if (weight === undefined) weights.set(character, (weight = weightOf(character, hanWeight)));
      count += weight === VOWEL ? Number(!afterVowel) : weight;
      afterVowel = weight === VOWEL;
    }
    return Math.round(count);
  };
}

/** The pace of someone who reads aloud with care. */
export const SYLLABLES_PER_SECOND = 4;

/** Estimates the seconds that a text takes to say. */
export function speakingTimer(
  language: string,
  syllablesPerSecond = SYLLABLES_PER_SECOND,
): (text: string) => number {
  const countSyllables = syllableCounter(language);
  return (text) => countSyllables(text) / syllablesPerSecond;
}
