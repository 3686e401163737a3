/** What a list holds, and so how its column is told from others. */
export interface EntryKind {
  /** The heading that a user can give the column. */
  name: "Sentence" | "Word" | "Title";
  /** Headings, the likeliest first. */
  headings: Pick<RegExp, "test">[];
  /** For sheets that always have a header of several columns: whether a cell heads any of them. */
  isHeading?: (cell: string) => boolean;
  /** Tests of a cell, the strictest first. */
  looks: ((cell: string) => boolean)[];
  /** An entry may have a comma with a space after it. */
  isProse: boolean;
}

const heading = (names: string) =>
  new RegExp(`^(the |original |extracted |sample )?(${names})( to review)? ?(\\(.*\\))?:?$`, "iu");

export const SENTENCE_HEADING = heading(
  "sentences?( text)?|phrases?|frases?|frasi|satz|sätze|zin(nen)?|zdani[ea]|c[uü]mle|oraci[oó]n(es)?|предложени[ея]|речення",
);
export const SOURCE_HEADING = heading("source");

const isAddress = (cell: string) => /^https?:\/\//i.test(cell);
const hasLetter = (cell: string) => /\p{L}/u.test(cell) && !isAddress(cell);
const endsLikeSentence = (cell: string) =>
  /[\p{Sentence_Terminal}…][\s\p{Pe}\p{Pf}\p{Pi}"']*$/u.test(cell.slice(-8));
/** Three words, or a stretch that is too long for one in a script without spaces. */
const isPhrase = (cell: string) => /^\S+\s+\S+\s+\S|[\u0e00-\u109f\u1780-\u17ff\u3040-\u9fff]{6}/.test(cell);

export const SENTENCES: EntryKind = {
  name: "Sentence",
  headings: [SENTENCE_HEADING, heading("text[seo]?|testo|tekst|текст|transcript(ion)?|prompt|utterance")],
  looks: [(cell) => hasLetter(cell) && endsLikeSentence(cell), (cell) => hasLetter(cell) && isPhrase(cell)],
  isProse: true,
};

export const WORDS: EntryKind = {
  name: "Word",
  headings: [
    heading("(blocked |disallowed |allowed |stop ?)?words?|wort|wörter|mots?|palabras?|parol[ae]|слов[оа]"),
  ],
  looks: [(cell) => hasLetter(cell) && !/\s/.test(cell)],
  isProse: false,
};

export const TITLES: EntryKind = {
  name: "Title",
  headings: [
    heading("((page|article)[ _])?titles?|titel|titre|t[ií]t[ou]lo|название"),
    heading("articles?|pages?|artikel|статья"),
    heading("url|link|address"),
  ],
  looks: [(cell) => /^\[\[|^https?:\/\/[^/]+\/(wiki|w)\//i.test(cell), hasLetter],
  isProse: true,
};

/** Whether a cell could be an entry at all. */
export const fitsKind = (cell: string, { looks }: EntryKind) => looks.some((test) => test(cell));
