import { fileName } from "../../core/base/file-name.js";
import type { Origin } from "../../core/types.js";
import type { SentenceFormat } from "./sentence-format.js";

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
  domain?: string;
  variant?: string;
}

/** Whether a spreadsheet would run this cell. */
export const isFormula = (cell: string) => /^\s*"?[=+\-@]/.test(cell);

const oneLine = (text: string) => text.replace(/[\t\n\r]+/g, " ");
export const inertCell = (text = "") => (isFormula(text) ? "'" : "") + oneLine(text);

/** What the text itself says of where it is from. */
function statedSource({ source, file, title, author, url }: Origin): string | undefined {
  const work = title && author ? `${title}, by ${author}` : title;
  return source || (file === undefined ? url || work : work || url) || undefined;
}

/** Without its folders, which are the user's own business. */
const nameOfFile = ({ file }: Origin) => (file === undefined || file === "stdin" ? "" : fileName(file));

export const isWikipediaUrl = (url = "") => /^https?:\/\/([^/]+\.)?wikipedia\.org(\/|$)/i.test(url);

export function tsvFormat({ source, rationale, domain, variant }: SubmissionColumns): SentenceFormat {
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
      if (isWikipediaUrl(origin.url ?? origin.source)) seen.wikipedia = true;
      else if (isCapped && !origin.url) seen.unknownArticle = true;
      const rest = `\t${inertCell(sourceOf(origin))}\t${fixedCells}\n`;
      return sentences.map((sentence) => oneLine(sentence) + rest).join("");
    },
    // Guarding such a sentence with an apostrophe would change what people read.
    fits: (sentence) => !isFormula(sentence),
    maxBytes: TSV_MAX_BYTES,
    warnings: (sentences) =>
      [
        (seen.wikipedia || seen.unknownArticle) &&
          `${seen.wikipedia ? "This is Wikipedia's text, which" : "If these articles are Wikipedia's, their text"} ` +
            "is not in the public domain. Only Mozilla may import it: do not send it as a bulk submission.",
        !rationale?.trim() &&
          "The licence column is blank. Bulk submission is for public-domain text: if yours is, say why with --rationale.",
        seen.blankSource &&
          "The Source column is blank for some sentences, and is mandatory. Fill it with --source.",
        seen.fileAsSource &&
          "Where the text names no title, the Source column holds only its file's name. Say more with --source.",
        sentences < TSV_MIN_SENTENCES &&
          "Common Voice asks for at least 1,000 sentences in a bulk submission.",
      ].filter((warning) => warning !== false),
  };
}
