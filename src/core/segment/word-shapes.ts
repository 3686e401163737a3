/** What the spelling of a word before a dot gives away, in any language. */

const CONSONANTS = "b-df-hj-km-np-qstvxzçćčđğłńňśşšșțźżž";
const CYRILLIC_CONSONANTS = "бвгґджзклмнпстфхцчшщђјљњћџ";

/** L, r and w are vowels in some languages, though not at a word's start. Capitals alone are an acronym. */
const WITHOUT_VOWELS = new RegExp(
  `^(?:[${CONSONANTS}lrw${CONSONANTS.toUpperCase()}LRW][${CONSONANTS}]+` +
    `|[${CYRILLIC_CONSONANTS}${CYRILLIC_CONSONANTS.toUpperCase()}][${CYRILLIC_CONSONANTS}]+)$`,
);

export const hasNoVowel = (word: string) => WITHOUT_VOWELS.test(word);

/** Two last consonants that hardly close a syllable, as in "Suppl". */
const CUT_SHORT = /(?:[fpvz][bdgjklmnrv](?<!vv)|[бгдкпт][бвгдкмнпф])$/;

export const endsCutShort = (word: string) => CUT_SHORT.test(word);

const BRAHMIC_WORD = /^[\u0900-\u0DFF\u200C\u200D]+$/;
/** A letter that no virama silences. Malayalam's chillus are silenced letters too. */
const SYLLABLES = /(?![\u0D7A-\u0D7F])\p{L}(?![\u093C\u09BC]?[्্੍્୍்్್്්])/gu;

/** How many syllables a word has, if it is in a script of India or Sri Lanka. */
export function brahmicSyllables(word: string): number | undefined {
  return BRAHMIC_WORD.test(word) ? (word.match(SYLLABLES)?.length ?? 0) : undefined;
}
