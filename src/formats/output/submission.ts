// What Common Voice's importer asks of a submission as a whole. tsv.ts writes its rows.
import { utf8Length } from "../../core/base/bytes.js";
import { UsageError } from "../../core/errors.js";
import type { Sentence } from "../../core/types.js";
import type { FormatWarning } from "./sentence-format.js";
import { type SubmissionColumns, TSV_MAX_BYTES, tsvFormat } from "./tsv.js";

export const DOMAINS = [
  "General",
  "Agriculture and Food",
  "Automotive and Transport",
  "Finance",
  "Service and Retail",
  "Healthcare",
  "History, Law and Government",
  "Media and Entertainment",
  "Nature and Environment",
  "News and Current Affairs",
  "Technology and Robotics",
  "Language Fundamentals (e.g. Digits, Letters, Money)",
];

/** The importer's own list has this misprint, and knows the domain by no other name. */
const asImporterSpells = (domain: string) => domain.replace(/government/i, "Governmant");

const comparable = (name: string) =>
  asImporterSpells(name)
    .toLowerCase()
    .replace(/\(.*\)/, "")
    .replaceAll("&", "and")
    .replace(/[^\p{L}\p{N}]/gu, "");

function exactDomain(given: string): string {
  const domain = DOMAINS.find((known) => comparable(known) === comparable(given));
  if (domain) return asImporterSpells(domain);
  throw new UsageError(
    `Common Voice has no domain "${given}", and would discard it. Leave it out, or give one of:\n  ${DOMAINS.join("\n  ")}`,
  );
}

async function exactVariant(given: string, language: string): Promise<string> {
  const { localesOf } = await import("../../core/languages/locales.js");
  const variants = (await localesOf(language)).flatMap((locale) => locale.variants);
  const variant = variants.find((known) => comparable(known) === comparable(given));
  if (variant) return variant;
  const cure =
    variants.length > 0
      ? `Leave it out, or give one of: ${variants.join(", ")}.`
      : "It has none, so leave it out.";
  throw new UsageError(
    `Common Voice has no variant "${given}" of the language ${language}, and would discard it. ${cure}`,
  );
}

/** The options with Domain and Variant spelt exactly as the importer wants them: it silently discards any other. */
export async function withExactColumns<Options extends SubmissionColumns>(
  options: Options,
  language: string,
): Promise<Options> {
  const { domain, variant } = options;
  return {
    ...options,
    domain: domain?.trim() ? exactDomain(domain) : undefined,
    variant: variant?.trim() ? await exactVariant(variant, language) : undefined,
  };
}

/** Room for a file to end early, at a line's end. */
const SLACK = 0.001;

/** The most bytes of rows in each file, where rows of this size are shared out about evenly under `maxBytes`. */
export function bytesAFile(rowBytes: number, headerBytes: number, maxBytes: number): number {
  const room = maxBytes - 1 - headerBytes;
  if (rowBytes <= room) return room;
  const files = Math.ceil(rowBytes / (room * (1 - SLACK)));
  return Math.min(room, Math.ceil(rowBytes / files + room * SLACK));
}

export interface SubmissionOptions extends SubmissionColumns {
  language: string;
  /** The sentences are from articles under the cap. */
  isCapped?: boolean;
}

/** A submission in memory: the same files as an extraction saves. */
export async function submissionFiles(
  sentences: Iterable<Sentence> | AsyncIterable<Sentence>,
  options: SubmissionOptions,
): Promise<{ files: string[]; sentences: number; formulas: number; warnings: FormatWarning[] }> {
  const format = tsvFormat(await withExactColumns(options, options.language));
  const rows: string[] = [];
  let formulas = 0;
  for await (const { text, ...origin } of sentences) {
    if (format.fits(text)) rows.push(format.lines([text], origin, options.isCapped));
    else formulas++;
  }
  const sizes = rows.map(utf8Length);
  const total = sizes.reduce((sum, size) => sum + size, 0);
  const most = bytesAFile(total, utf8Length(format.header), TSV_MAX_BYTES);
  const files = [format.header];
  let filled = 0;
  rows.forEach((row, index) => {
    if (filled + sizes[index]! > most) {
      files.push(format.header);
      filled = 0;
    }
    files[files.length - 1] += row;
    filled += sizes[index]!;
  });
  return { files, sentences: rows.length, formulas, warnings: format.warnings(rows.length) };
}
