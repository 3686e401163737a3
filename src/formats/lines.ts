import { recordText } from "./bytes/encoding.js";
import { isSheetName } from "./tables/dialect.js";
import { looksLikeSql } from "./sql/sql-head.js";
import { soleCell } from "./tables/table.js";
import type { Article, Origin } from "../core/types.js";
import { asText, looksLikeJson, parseJson } from "./wiki/json.js";
import { legalNotesIn } from "./output/stored.js";
import type { StreamLoader } from "./loader.js";

const MARKED_UP = /^\s*<(\?xml|!doctype|html)/i;

/** A run of zero bytes is damage to a text. Other control characters beside it show a file that is no text. */
const isBinaryData = (head: string) =>
  // eslint-disable-next-line no-control-regex -- they are what it looks for
  head.includes("\0") && (/[\x01-\x08\x0e-\x1f\ufffd]/.test(head) || !head.includes("\n"));

export const looksLikeText = (head: string) =>
  !(isBinaryData(head) || looksLikeJson(head) || MARKED_UP.test(head) || looksLikeSql(head));

/** A sentence has no line end, though its title or its source may. */
const TEXT_OF_LINES = /^\{"text":"(?:[^"\\\n]|\\[^n])*\\n/m;

/** What `--format jsonl` writes. It has the keys of an article, but each record is one sentence. */
export const holdsSentenceRecords = (head: string) =>
  /^\{"text":"[^\n]*,"revision":[^,\n]*(,"(file|author|source|legalNotes)":[^\n]*)?\}\r?$/m.test(head) &&
  !TEXT_OF_LINES.test(head);

function fromRecord(line: string): Article {
  const record = parseJson(line);
  const { text } = record;
  if (typeof text !== "string") throw new Error('it has no "text"');
  const origin = ["id", "title", "url", "revision", "file", "author", "source"].map((key) => [
    key,
    asText(record[key]),
  ]);
  return { ...(Object.fromEntries(origin) as Origin), text, legalNotes: legalNotesIn(record) };
}

const READERS = {
  text: (text: string): Article => ({ text }),
  // A sheet of one column: the quotes and the empty columns are the spreadsheet's, not the sentence's.
  sheet: (line: string): Article => ({ text: soleCell(line) }),
  records: fromRecord,
};

/** Text with a sentence or a paragraph on each line. It has no articles, and so no cap. */
export const lines: StreamLoader<keyof typeof READERS> = {
  name: "lines",
  capped: false,
  note: (kind) =>
    kind === "records"
      ? "Sayable's JSON lines"
      : "a sentence or paragraph a line; --from wrapped joins lines",
  detect: (head) => holdsSentenceRecords(head) || looksLikeText(head),
  prepare: (head, inputName) =>
    holdsSentenceRecords(head) ? "records" : isSheetName(inputName) ? "sheet" : "text",
  lacksEndMarks: true,
  *parse(record, kind) {
    const text = recordText(record);
    for (const line of text.includes("\r") ? text.split("\r") : [text]) {
      const article = line.trim() === "" ? undefined : READERS[kind](line);
      if (article && String(article.text).trim() !== "") yield article;
    }
  },
};
