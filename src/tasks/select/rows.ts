import { UsageError } from "../../core/errors.js";
import type { SentenceGroup, StoredSentence } from "../../formats/output/stored.js";
import { type FormatOptions, sentenceFormat } from "../../formats/output/formats.js";
import type { SentenceFormat } from "../../formats/output/sentence-format.js";
import { SUBMISSION_HEADERS } from "../../formats/output/tsv.js";
import type { Origin } from "../../core/types.js";

const tableRow = (cells: string[]) => `${cells.map((cell) => cell.replace(/[\t\n\r]+/g, " ")).join("\t")}\n`;

const headerOf = ({ headings }: SentenceGroup) => (headings ? tableRow(headings) : "");

function ownRow({ text, cells, record }: StoredSentence, { format }: SentenceGroup): string {
  if (cells) return tableRow(cells);
  return `${format === "jsonl" ? JSON.stringify(record) : text}\n`;
}

/** Which of our formats a file is in, if any. */
function formatOf(group: SentenceGroup): FormatOptions["format"] {
  if (group.format !== "table") return group.format;
  return headerOf(group) === tableRow(SUBMISSION_HEADERS) ? "tsv" : undefined;
}

/** Writes sentences as they came, or in the format that was asked for. */
export class RowWriter {
  private first?: SentenceGroup;
  private readonly wanted?: SentenceFormat;

  constructor(private readonly options: FormatOptions) {
    this.wanted = options.format && sentenceFormat(options);
  }

  get header(): string {
    return this.wanted?.header ?? (this.first ? headerOf(this.first) : "");
  }

  /** The way to write this group's sentences. It gives nothing for one that the format cannot hold. */
  forGroup(group: SentenceGroup): (stored: StoredSentence) => string | undefined {
    const { wanted } = this;
    if (!wanted) this.requireLikeFirst(group);
    if (!wanted || formatOf(group) === this.options.format) return (stored) => ownRow(stored, group);
    return ({ text, record, source }) => {
      const origin: Origin = record ?? { source };
      return wanted.fits?.(text) === false ? undefined : wanted.lines([text], origin);
    };
  }

  private requireLikeFirst(group: SentenceGroup): void {
    const first = (this.first ??= group);
    if (first.format === group.format && headerOf(first) === headerOf(group)) return;
    throw new UsageError(
      `${group.file}: its format or its columns are not those of ${first.file}. Choose one for the result with --format.`,
    );
  }
}
