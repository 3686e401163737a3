import { UsageError } from "../../core/errors.js";
import { recordText } from "../bytes/encoding.js";
import { isSameLanguage, languageOf } from "../../core/languages/index.js";
import type { LegalNote } from "../../core/types.js";
import type { StreamLoader } from "../loader.js";

/** An id, a language by ISO 639-3 (or `\N` for none), the sentence, and in some exports more columns. */
const ROW = /^"?\d+"?\t"?([a-z]{3,4}|\\N)"?\t([^\t\r\n]*)/;

const legalNotes: LegalNote[] = [
  {
    text: "Of Tatoeba's sentences, only those in its CC0 export (sentences_CC0) are free to use. The others are under CC BY 2.0 FR.",
  },
];

const usualCodes = new Map<string, string>();

/** `eng` is `en`, `cmn` is `zh`, and both `tgl` and `tl` are `fil`. */
function usualCode(code: string): string {
  if (!usualCodes.has(code))
    usualCodes.set(code, /^[a-z]{2,3}$/.test(code) ? new Intl.Locale(code).baseName : code);
  return usualCodes.get(code)!;
}

/** The user's code may be that of a language's wiki, as `no` is. A row's never is: `als` is Albanian here. */
function isInLanguage(code: string, language: string): boolean {
  const own = usualCode(code);
  return own === usualCode(language) || (!own.includes("-") && isSameLanguage(own, language));
}

/** Tatoeba's exports of sentences, in which languages are mixed. They have tabs, no header and no quoting. */
export const tatoeba: StreamLoader<string> = {
  name: "tatoeba",
  capped: false,
  detect(head, { column }) {
    const lines = head.split("\n", 50).filter((line) => line.trim() !== "");
    return column === undefined && lines.filter((line) => ROW.test(line)).length > lines.length * 0.6;
  },
  note: (language) => `the rows in the language "${language as string}"`,
  prepare(_, name, { language }) {
    if (language !== undefined) return languageOf(language).locale.toLowerCase().split("-")[0]!;
    throw new UsageError(`${name}: a file of Tatoeba has rows in many languages. Choose one with -l.`);
  },
  lacksEndMarks: true,
  *parse(record, language) {
    const line = recordText(record);
    const [, code, text] = ROW.exec(line) ?? [];
    if (code === undefined && /^"?\d/.test(line))
      throw new Error("it is not an id, a language and a sentence");
    if (code && text && isInLanguage(code, language))
      yield { text, source: "Tatoeba (tatoeba.org)", legalNotes };
  },
};
