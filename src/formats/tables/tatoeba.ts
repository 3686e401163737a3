import { UsageError } from "../../core/errors.js";
import { recordText } from "../bytes/encoding.js";
import { languageOf } from "../../core/languages/index.js";
import type { StreamLoader } from "../loader.js";

/** An id, a language by ISO 639-3 (or `\N` for none), the sentence, and in some exports more columns. */
const ROW = /^"?\d+"?\t"?([a-z]{3,4}|\\N)"?\t([^\t\r\n]*)/;

const shortCodes = new Map<string, string>();

/** `eng` is `en`, and `cmn` is `zh`. */
function shortCode(code: string): string {
  if (!shortCodes.has(code))
    shortCodes.set(code, /^[a-z]{3}$/.test(code) ? new Intl.Locale(code).language : code);
  return shortCodes.get(code)!;
}

/** The codes that a language's rows may have. */
function codesOf(language: string): string[] {
  const { code, wiki, locale } = languageOf(language);
  return [language.toLowerCase(), code, wiki, locale].map((name) => shortCode(name.split(/[-_]/)[0]!));
}

/** Tatoeba's exports of sentences, in which languages are mixed. They have tabs, no header and no quoting. */
export const tatoeba: StreamLoader<string[]> = {
  name: "tatoeba",
  capped: false,
  detect(head, { column }) {
    const lines = head.split("\n", 50).filter((line) => line.trim() !== "");
    return column === undefined && lines.filter((line) => ROW.test(line)).length > lines.length * 0.6;
  },
  note: (codes) => `the rows in the language "${(codes as string[])[0]}"`,
  prepare(_, name, { language }) {
    if (language !== undefined) return codesOf(language);
    throw new UsageError(`${name}: a file of Tatoeba has rows in many languages. Choose one with -l.`);
  },
  lacksEndMarks: true,
  *parse(record, codes) {
    const line = recordText(record);
    const [, code, text] = ROW.exec(line) ?? [];
    if (code === undefined && /^"?\d/.test(line))
      throw new Error("it is not an id, a language and a sentence");
    if (code && text && codes.includes(shortCode(code))) yield { text, source: "Tatoeba (tatoeba.org)" };
  },
};
