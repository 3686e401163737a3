import { UsageError } from "../../core/errors.js";
import type { SentenceFormat } from "./sentence-format.js";
import { type SubmissionColumns, tsvFormat } from "./tsv.js";

export const SENTENCE_FORMATS = ["txt", "jsonl", "tsv"] as const;

export interface FormatOptions extends SubmissionColumns {
  /** Default: txt. */
  format?: (typeof SENTENCE_FORMATS)[number];
}

export function sentenceFormat({ format = "txt", ...columns }: FormatOptions): SentenceFormat {
  if (format === "txt") return { header: "", lines: (sentences) => `${sentences.join("\n")}\n` };
  if (format === "tsv") return tsvFormat(columns);
  if (format !== "jsonl") throw new UsageError(`The format must be one of: ${SENTENCE_FORMATS.join(", ")}.`);
  return {
    header: "",
    lines: (sentences, { id = null, title = null, url = null, revision = null, author, source, file }) =>
      sentences
        .map((text) => `${JSON.stringify({ text, id, title, url, revision, author, source, file })}\n`)
        .join(""),
  };
}
