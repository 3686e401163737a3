// The subtitles of discs are pictures, and the programs that read them mix up a capital I and a small l.
import { languageOf } from "../../../core/languages/index.js";
import { findWords } from "../../../core/words/index.js";

const SUSPECT = /(?<![\p{L}\p{M}])[\p{L}\p{M}]*[Il][\p{L}\p{M}]*/gu;
const INNER_I = /\p{Ll}I|^\p{Lu}I+\p{Ll}/u;
/** "eIndia" and "hIarthar" are right where a language writes other capitals there too. */
const OTHER_INNER_CAPITAL = /^\p{Ll}+(?!I)\p{Lu}\p{Ll}/u;
const FEW = 3;

/** Gives a function that puts a hole for each word of a row that was likely misread. */
export function createMisreadMarker(
  rows: string[],
  language: string,
  hole: () => string,
): (row: string) => string {
  const { sentences, writing } = languageOf(language);
  const capitalised = new Set([...sentences.starters, ...writing.always_capitalised]);
  const all = findWords(rows.join("\n"));
  const known = new Set([
    ...all,
    ...[...sentences.starters, ...sentences.never_last].map((word) => word.toLowerCase()),
  ]);
  const hasInnerCapitals = all.filter((word) => OTHER_INNER_CAPITAL.test(word)).length >= FEW;

  function isSurelyMisread(word: string, before: string, after: string): boolean {
    if (INNER_I.test(word))
      return (
        !/^Ma?cI|\p{Ll}In(?:nen)?$/u.test(word) && (!hasInnerCapitals || known.has(word.replaceAll("I", "l")))
      );
    // "EI" and "AII" among small letters.
    if (/^\p{Lu}I+$/u.test(word))
      return (
        capitalised.has(word.replaceAll("I", "l")) &&
        before === "" &&
        /^ \p{Ll}/u.test(after) &&
        word !== "AI"
      );
    const isElided = /^['’]\p{L}/u.test(after);
    // "lt" for "It", and "l" for "I" where that is a word.
    if (/^l(?![aeiouyàáâéèêíóôú])/.test(word) && capitalised.has(`I${word.slice(1)}`))
      return word.length > 1 || writing.always_capitalised.includes("I");
    if (word === "I") return isElided && /^.\p{L}{3}|^.[ae]/u.test(after);
    return /^I\p{Ll}/u.test(word) && /[\p{Ll},] $/u.test(before) && known.has(`l${word.slice(1)}`);
  }

  const marked = (row: string, isMisread: typeof isSurelyMisread) =>
    row.replace(SUSPECT, (word: string, at: number) => {
      const end = at + word.length;
      return isMisread(word, row.slice(Math.max(0, at - 2), at), row.slice(end, end + 4)) ? hole() : word;
    });
  // In such a file, "Iove" is no name, and "ltaly" is one.
  const wasRecognised = rows.some((row) => marked(row, isSurelyMisread) !== row);
  const isMisread: typeof isSurelyMisread = (word, before, after) =>
    isSurelyMisread(word, before, after) ||
    (/^I[aeiouyàáâéèêíóôú]|^l[bcdfgkmnprstv]/.test(word) && !capitalised.has(word));
  return wasRecognised ? (row) => marked(row, isMisread) : (row) => row;
}
