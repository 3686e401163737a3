const MOST_REMEMBERED = 50_000;
const LONGEST_ABBREVIATION = 12;
const ORDINARY_WORD = "mimamo";

/**
 * Tells the words that a rule file's patterns reject because of their dot. A pattern may ask for a space after the
 * dot, or for none; one that rejects any word in such a place says nothing about this one.
 */
export function rejectedWordTest(rejects?: (text: string) => boolean): (word: string) => boolean {
  if (!rejects) return () => false;
  const isRejectedWith = (word: string, ending: string) => rejects(`${ORDINARY_WORD} ${word}${ending}`);
  const endings = [".", ". "].filter((ending) => !isRejectedWith(ORDINARY_WORD, ending));
  const known = new Map<string, boolean>();
  return (word) => {
    if (word.length > LONGEST_ABBREVIATION) return false;
    let isRejected = known.get(word);
    if (isRejected === undefined) {
      if (known.size >= MOST_REMEMBERED) known.clear();
      isRejected = endings.some((ending) => isRejectedWith(word, ending)) && !isRejectedWith(word, "");
      known.set(word, isRejected);
    }
    return isRejected;
  };
}
