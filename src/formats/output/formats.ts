import { UsageError } from "../../core/errors.js";
import type { SentenceFormat } from "./sentence-format.js";
import { sheetRows, sheetText } from "./sheet.js";
import { isFormula, legalNotesOf, sourceOfOrigin, type SubmissionColumns, tsvFormat } from "./tsv.js";

export const SENTENCE_FORMATS = ["txt", "jsonl", "tsv", "csv"] as const;

/** The format that the ending of a file's name promises, if any. */
export function formatOfName(name: string): FormatOptions["format"] {
  const ending = /\.(\w+)$/.exec(name)?.[1]!.toLowerCase() ?? "";
  if (/^(xlsx?|ods|docx?|odt|pdf)$/.test(ending))
    throw new UsageError(
      `${name}: Sayable writes no .${ending} file. End the name in .txt, or in .csv for a spreadsheet.`,
    );
  return /^(nd)?json$/.test(ending) ? "jsonl" : SENTENCE_FORMATS.find((format) => format === ending);
}

export interface FormatOptions extends SubmissionColumns {
  /** Default: txt. */
  format?: (typeof SENTENCE_FORMATS)[number];
}

const textLines = (sentences: string[]) => `${sentences.join("\n")}\n`;

const jsonLines: SentenceFormat["lines"] = (sentences, origin, _isCapped, rewritings) => {
  const { id = null, title = null, url = null, revision = null, author, source, file, legalNotes } = origin;
  const fields = { id, title, url, revision, author, source, file, legalNotes };
  return sentences
    .map((text, index) => `${JSON.stringify({ text, ...rewritings?.[index], ...fields })}\n`)
    .join("");
};

/** Lines are pasted into Common Voice's form too, so any format tells of a text that may not go there. */
function formatOfLines(write: SentenceFormat["lines"]): SentenceFormat {
  const notes = new Set<string>();
  return {
    header: "",
    lines(sentences, origin, ...more) {
      if (origin.legalNotes)
        for (const { text, forbidsSubmission } of legalNotesOf(origin))
          if (forbidsSubmission) notes.add(text);
      return write(sentences, origin, ...more);
    },
    warnings: () =>
      [...notes].map((note) => ({
        kind: "legalNote",
        text: `${note} Do not send its sentences to Common Voice.`,
      })),
  };
}

function csvFormat({ source }: SubmissionColumns): SentenceFormat {
  const rows: SentenceFormat["lines"] = (sentences, origin) =>
    sheetRows(
      sentences.map((text) => [text, source ?? sourceOfOrigin(origin)]),
      ",",
    );
  // The guard against a formula would change what people read.
  const fits = (sentence: string) => !isFormula(sentence);
  return { ...formatOfLines(rows), header: sheetText([["Sentence", "Source"]], ","), fits };
}

/** For tsv, pass the options through `withExactColumns` first. */
export function sentenceFormat({ format = "txt", ...columns }: FormatOptions): SentenceFormat {
  if (format === "txt") return formatOfLines(textLines);
  if (format === "jsonl") return formatOfLines(jsonLines);
  if (format === "csv") return csvFormat(columns);
  if (format === "tsv") return tsvFormat(columns);
  throw new UsageError(`The format must be one of: ${SENTENCE_FORMATS.join(", ")}.`);
}
