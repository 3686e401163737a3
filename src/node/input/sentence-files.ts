// Extracted sentences, in any of our formats or in a sheet that somebody made of them.
import { decodeUtf8 } from "../../core/base/bytes.js";
import { UsageError } from "../../core/errors.js";
import { cellAt, CODE_FENCE } from "../../formats/tables/column.js";
import type { Content } from "../../formats/packing/content.js";
import { withoutBom } from "../../formats/bytes/encoding.js";
import { SENTENCES } from "../../formats/lists/entry-kinds.js";
import { linesOfContent } from "../../formats/bytes/lines.js";
import { type SentenceGroup, sourceOfRecord, type StoredSentence } from "../../formats/output/stored.js";
import { type ListReading, readListFile } from "../../formats/lists/list.js";
import { isDataCard } from "../../formats/output/markdown.js";
import { spokenOfPrompt } from "../../formats/output/prompts.js";
import { identityOf } from "../output/identity.js";
import { listFiles } from "./lists.js";
import { unguarded } from "../../formats/tables/table.js";

export type SentenceFileOptions = Pick<ListReading, "encoding" | "column" | "canChoose"> & {
  /** The run's own results, which may lie in a folder that is read. */
  except?: string[];
};

export const isAmong = (path: string, others: string[]) =>
  others.some((other) => identityOf(other) === identityOf(path));

const JSON_LINES = /^\s*(```\w*\s+)?\{\s*"/;
const JSON_ARRAY = /^\s*(```\w*\s+)?\[\s*(\{\s*"|".*"\s*[,\]])/;

const notSentences = (place: string) =>
  new UsageError(
    `${place}: this is not a list of sentences. Give the output of sayable extract (txt, jsonl or tsv).`,
  );

function fromRecord(line: string, place: string): StoredSentence {
  let record: Record<string, unknown>;
  try {
    record = { ...(JSON.parse(line) as object) };
  } catch {
    throw new UsageError(`${place}: this line is not whole JSON. Correct or delete it, or extract again.`);
  }
  const { text = record.sentence } = record;
  // WikiExtractor's records have the same keys, and hold whole articles.
  if (typeof text !== "string" || text.trim().includes("\n") || "revid" in record) throw notSentences(place);
  return { text: text.trim(), source: sourceOfRecord(record), record };
}

async function* readRecords(content: Content, encoding?: string): AsyncGenerator<SentenceGroup> {
  let number = 0;
  for await (const lines of linesOfContent(content, encoding)) {
    const sentences = lines.flatMap((line) => {
      number++;
      return line.trim() === "" || CODE_FENCE.test(line.trim())
        ? []
        : fromRecord(line, `${content.name}:${number}`);
    });
    yield { file: content.name, format: "jsonl", sentences: sentences.filter(({ text }) => text !== "") };
  }
}

async function* readPrompts(content: Content, encoding?: string): AsyncGenerator<SentenceGroup> {
  for await (const lines of linesOfContent(content, encoding)) {
    const texts = lines.map((line) => spokenOfPrompt(line) ?? line.trim()).filter(Boolean);
    yield { file: content.name, format: "txt", sentences: texts.map((text) => ({ text })) };
  }
}

async function* readRows(content: Content, options: SentenceFileOptions): AsyncGenerator<SentenceGroup> {
  const file = content.name;
  for await (const { entries, choice } of readListFile(content, { ...options, kind: SENTENCES })) {
    if (!choice) {
      // What follows a tab is a remark.
      const sentences = entries.map(({ text }) => ({ text: text.split("\t", 1)[0]!.trim() }));
      yield { file, format: "txt", sentences };
      continue;
    }
    const sentences = entries.map(({ text, row }) => ({
      text,
      source: unguarded(cellAt(row, choice.sourceIndex)) || undefined,
      cells: row.cells.map((cell) => cell.trim()),
      line: row.line,
    }));
    yield { file, format: "table", headings: choice.headings, column: choice.index, sentences };
  }
}

/** The sentences of these files or folders, or of standard input as `-`, in groups as they arrive. */
export async function* readSentenceFiles(
  paths: string[],
  options: SentenceFileOptions = {},
): AsyncGenerator<SentenceGroup> {
  for await (const content of listFiles(paths, options.encoding)) {
    const start = withoutBom(decodeUtf8(content.head, 0, 4000));
    if (isDataCard(start) || isAmong(content.name, options.except ?? [])) continue;
    if (/^\s*<(\?xml|mediawiki|page|doc|!doctype|html)\b/i.test(start))
      throw notSentences(`${content.name}:1`);
    if (JSON_ARRAY.test(start))
      throw new UsageError(
        `${content.name}: this is one JSON array. Save it with a record on each line, or as CSV.`,
      );
    if (JSON_LINES.test(start)) yield* readRecords(content, options.encoding);
    else if (spokenOfPrompt(start)) yield* readPrompts(content, options.encoding);
    else yield* readRows(content, options);
  }
}
