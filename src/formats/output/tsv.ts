import { fileName } from "../../core/base/file-name.js";
import { UsageError } from "../../core/errors.js";
import type { Origin } from "../../core/types.js";
import type { FormatWarning, SentenceFormat } from "./sentence-format.js";

/** Common Voice's bulk template. It has no quoting. */
export const SUBMISSION_HEADERS = [
  "Sentence (mandatory)",
  "Source (mandatory)",
  "Additional rationale for open license (mandatory)",
  "Sentence Quality Assurance Feedback: leave blank, for internal use",
  "Domain (optional)",
  "Variant (optional, where applicable)",
];
export const TSV_MAX_BYTES = 25 * 1024 * 1024;
export const TSV_MIN_SENTENCES = 1000;

/** The columns of tsv that the user fills. */
export interface SubmissionColumns {
  /** Default: a document's title and author, an article's URL or title, or the file's name. */
  source?: string;
  /** The licence column. Only the user can make that claim, so the default is blank. */
  rationale?: string;
  /** One of Common Voice's, such as `General`. */
  domain?: string;
  /** The tag of one of the language's variants in Common Voice, such as `pt-BR`. */
  variant?: string;
  /** Take even a text that says it is copyrighted. */
  allowCopyrighted?: boolean;
}

/** Whether a spreadsheet would run this cell. */
export const isFormula = (cell: string) => /^\s*"?[=+\-@]/.test(cell);

export const oneLine = (text: string) => text.replace(/[\t\n\r]+/g, " ");
export const inertCell = (text = "") => (isFormula(text) ? "'" : "") + oneLine(text);

/** What the text itself says of where it is from. */
function statedSource({ source, file, title, author, url }: Origin): string | undefined {
  const work = title && author ? `${title}, by ${author}` : title;
  return source || (file === undefined ? url || work : work || url) || undefined;
}

/** Without its folders, which are the user's own business. */
const nameOfFile = ({ file }: Origin) => (file === undefined || file === "stdin" ? "" : fileName(file));

export const sourceOfOrigin = (origin: Origin) => statedSource(origin) ?? nameOfFile(origin);

export const isWikipediaUrl = (url = "") => /^https?:\/\/([^/]+\.)?wikipedia\.org(\/|$)/i.test(url);

export class CopyrightedText extends UsageError {}

/** With the file's name. */
export const legalNotesOf = (origin: Origin) =>
  (origin.legalNotes ?? []).map((note) => ({
    ...note,
    text: [nameOfFile(origin) || origin.title, note.text].filter(Boolean).join(": "),
  }));

export function tsvFormat(columns: SubmissionColumns): Required<SentenceFormat> {
  const { source, rationale, domain, variant, allowCopyrighted } = columns;
  const legalNotes = new Set<string>();
  const fixedCells = [rationale, "", domain, variant].map(inertCell).join("\t");
  const seen = { wikipedia: false, unknownArticle: false, blankSource: false, fileAsSource: false };

  function sourceOf(origin: Origin): string {
    const stated = source ?? statedSource(origin);
    const cell = stated ?? nameOfFile(origin);
    if (cell.trim() === "") seen.blankSource = true;
    else if (stated === undefined) seen.fileAsSource = true;
    return cell;
  }

  return {
    header: `${SUBMISSION_HEADERS.join("\t")}\n`,
    lines(sentences, origin, isCapped) {
      for (const { text, forbidsSubmission } of legalNotesOf(origin)) {
        if (forbidsSubmission && !allowCopyrighted) {
          throw new CopyrightedText(
            `${text} A submission must be in the public domain, so leave this text out. ` +
              "If its owner has given it to the public domain, add --allow-copyrighted.",
          );
        }
        legalNotes.add(text);
      }
      if (isWikipediaUrl(origin.url ?? origin.source)) seen.wikipedia = true;
      else if (isCapped && !origin.url) seen.unknownArticle = true;
      const rest = `\t${inertCell(sourceOf(origin))}\t${fixedCells}\n`;
      return sentences.map((sentence) => oneLine(sentence) + rest).join("");
    },
    // Guarding such a sentence with an apostrophe would change what people read.
    fits: (sentence) => !isFormula(sentence),
    maxBytes: TSV_MAX_BYTES,
    warnings(sentences) {
      const warnings: FormatWarning[] = [];
      const warn = (kind: FormatWarning["kind"], text: string) => warnings.push({ kind, text });
      if (seen.wikipedia || seen.unknownArticle) {
        const whose = seen.wikipedia
          ? "This is Wikipedia's text, which"
          : "If these articles are Wikipedia's, their text";
        warn(
          "wikipedia",
          `${whose} is not in the public domain. Only Mozilla may import it: do not send it as a bulk submission.`,
        );
      }
      for (const note of legalNotes) warn("legalNote", note);
      if (!rationale?.trim())
        warn(
          "noRationale",
          "The licence column is blank. Bulk submission is for public-domain text: if yours is, say why with --rationale.",
        );
      if (seen.blankSource)
        warn(
          "noSource",
          "The Source column is blank for some sentences, and is mandatory. Fill it with --source.",
        );
      if (seen.fileAsSource)
        warn(
          "fileAsSource",
          "Where the text names no title, the Source column holds only its file's name. Say more with --source.",
        );
      if (sentences < TSV_MIN_SENTENCES)
        warn("tooFew", "Common Voice asks for at least 1,000 sentences in a bulk submission.");
      return warnings;
    },
  };
}
