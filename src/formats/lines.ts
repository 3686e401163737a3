import { decodeUtf8 } from "../core/base/bytes.js";
import { recordText } from "./bytes/encoding.js";
import { SingleLines } from "./documents/prose/single-lines.js";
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

interface LineFile {
  kind: "text" | "sheet" | "records";
  language: string;
  /** Its first lines. */
  sample: string;
  /** No line goes on in the next: they are a sheet's rows, or the user has said so. */
  areApart: boolean;
}

/** In characters. Each thread looks at them anew. */
const SAMPLE = 16_384;
/** So many blank lines and numbers of pages may part a line from the one above. */
const MOST_BETWEEN = 8;

let lastReader: SingleLines | undefined;

function readerOf({ sample, language }: LineFile): SingleLines {
  if (lastReader?.sample !== sample || lastReader.language !== language)
    lastReader = new SingleLines(sample, language);
  return lastReader;
}

function lineAbove(number: number, earlier: (back: number) => string | undefined): string | undefined {
  for (let back = 1, found = 0; back <= MOST_BETWEEN; back++) {
    const line = earlier(back)?.trim();
    if (line === undefined || (/\p{L}/u.test(line) && ++found === number)) return line;
  }
  return undefined;
}

/** Text with a sentence or a paragraph on each line. It has no articles, and so no cap. */
export const lines: StreamLoader<LineFile> = {
  name: "lines",
  capped: false,
  note: (file) =>
    (file as LineFile | undefined)?.kind === "records"
      ? "Sayable's JSON lines"
      : "a sentence or paragraph a line; --from wrapped joins lines",
  detect: (head) => holdsSentenceRecords(head) || looksLikeText(head),
  prepare: (head, inputName, { language = "und", from }) => ({
    kind: holdsSentenceRecords(head) ? "records" : isSheetName(inputName) ? "sheet" : "text",
    language,
    sample: head.slice(0, SAMPLE),
    areApart: from !== undefined || isSheetName(inputName),
  }),
  lacksEndMarks: true,
  *parse(record, file, _, earlierRecord) {
    const text = recordText(record);
    const written = text.includes("\r") ? text.trimEnd().split("\r") : [text];
    for (const [at, line] of written.entries()) {
      if (line.trim() === "") continue;
      function earlier(back: number): string | undefined {
        if (back <= at) return written[at - back];
        const bytes = earlierRecord?.(back - at);
        return bytes && decodeUtf8(bytes);
      }
      // In a sheet of one column, the quotes and the empty columns are the spreadsheet's, not the sentence's.
      const own = file.kind === "sheet" ? soleCell(line) : line;
      const article =
        file.kind === "records"
          ? fromRecord(line)
          : readerOf(file).articleOf(own, (number) => lineAbove(number, earlier), file.areApart);
      if (String(article.text).trim() !== "") yield article;
    }
  },
};
