// Ledgers store these keys, so a change here needs a new ledger version.
import { keyOf } from "../../core/base/hash.js";
import { composed } from "../../core/languages/case.js";

/** What no reader sees: soft hyphens, joiners, direction marks, variation selectors. */
const INVISIBLE = /\p{Default_Ignorable_Code_Point}/gu;

/** Punctuation, spaces, and the letters and accents that are typed for an apostrophe or to stretch a word. */
const TYPOGRAPHY = /[\p{P}\s\u02bc\u0640`´]+/gu;
/** "1.5" and "15" are not read alike. */
const BETWEEN_DIGITS = /(?<=\p{Nd})\p{P}(?=\p{Nd})/gu;

/** Equal for sentences that look the same. */
export const sentenceKey = (sentence: string) => keyOf(composed(sentence.replace(INVISIBLE, "")));

/** What ledgers of release 0.1 hold for a sentence with an invisible character. None for any other. */
export const earlierKey = (sentence: string) =>
  sentence.search(INVISIBLE) < 0 ? undefined : keyOf(composed(sentence));

/**
 * Equal for sentences that differ only in case, punctuation or typography. It ends in a half, so that it
 * never meets a `sentenceKey` in one set.
 */
export function looseKey(sentence: string): number {
  const plain = sentence
    .replace(INVISIBLE, "")
    .replace(BETWEEN_DIGITS, "\0")
    .replace(TYPOGRAPHY, "")
    .normalize("NFKC");
  // By way of capitals, ß meets SS and ı meets I.
  const folded = plain.toUpperCase().toLowerCase().replaceAll("i\u0307", "i");
  return Math.floor(keyOf(folded) / 2) + 0.5;
}
