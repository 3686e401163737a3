// Sentences that are extracted already, as they come back from a file or from a program.
import { UsageError } from "../../core/errors.js";
import type { LegalNote, Sentence } from "../../core/types.js";

export interface StoredSentence {
  text: string;
  /** The Source column, else the article's address, else its title. */
  source?: string;
  /** Of a table: the whole row, trimmed. */
  cells?: string[];
  /** Of a table: the row as it is written. */
  line?: string;
  /** Of JSON lines: the whole record. */
  record?: Record<string, unknown>;
}

export interface SentenceGroup {
  file: string;
  format: "txt" | "jsonl" | "table";
  headings?: string[];
  /** The index of the sentences' column. */
  column?: number;
  sentences: StoredSentence[];
}

export type Sentences = Iterable<string | Sentence> | AsyncIterable<string | Sentence>;

const SENTENCES_A_GROUP = 1000;

export const sourceOfRecord = ({ source, url, title }: Record<string, unknown>) =>
  [source, url, title].filter((name) => typeof name === "string").find(Boolean);

/** The sentence before it was spelt out or its speech was closed, as our jsonl keeps it. */
export const originalOf = ({ record }: StoredSentence) =>
  typeof record?.original === "string" && record.original.trim() !== "" ? record.original.trim() : undefined;

/** Those that our jsonl keeps beside a sentence. */
export const legalNotesIn = ({ legalNotes }: Record<string, unknown>): LegalNote[] | undefined =>
  Array.isArray(legalNotes)
    ? (legalNotes as LegalNote[]).filter((note) => typeof note?.text === "string")
    : undefined;

function storedOf(sentence: string | Sentence): StoredSentence {
  const text: unknown = typeof sentence === "string" ? sentence : sentence?.text;
  if (typeof text !== "string" || /[\n\r]/.test(text.trim()))
    throw new UsageError("Each of the sentences must be one line of text, or an object with that as `text`.");
  if (typeof sentence === "string") return { text: text.trim() };
  const record = { ...sentence };
  return { text: text.trim(), source: sourceOfRecord(record), record };
}

/** A program's sentences, as if from a file of lines that also knows their origins. */
export async function* groupsOf(all: Sentences): AsyncGenerator<SentenceGroup> {
  if (typeof all !== "object" || !(Symbol.iterator in Object(all) || Symbol.asyncIterator in Object(all)))
    throw new UsageError("sentences must be a list, or another iterable.");
  const sentences: StoredSentence[] = [];
  const group = (): SentenceGroup => ({ file: "sentences", format: "txt", sentences: sentences.splice(0) });
  for await (const sentence of all) {
    const stored = storedOf(sentence);
    if (stored.text !== "" && sentences.push(stored) === SENTENCES_A_GROUP) yield group();
  }
  yield group();
}
