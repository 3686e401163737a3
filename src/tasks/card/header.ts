import { languageOf } from "../../core/languages/index.js";

/** Hugging Face's classes, each from a thousand times a power of ten. */
const SIZE_EDGES = ["1K", "10K", "100K", "1M", "10M", "100M", "1B"];

function sizeCategory(sentences: number): string {
  const edge = String(sentences).length - "1000".length;
  return edge < 0 ? "n<1K" : `${SIZE_EDGES[edge]}<n<${SIZE_EDGES[edge + 1]}`;
}

export const cardTitle = (code: string) => `${languageOf(code).name ?? code} sentences to read aloud`;

/** The YAML at the top of a card. `language` takes only a bare ISO code, and the whole tag has a key of its own. */
export function cardHeader(code: string, sentences: number, isWikipedia: boolean): string {
  const { locale } = languageOf(code);
  const bare = locale.split("-")[0]!;
  const values = {
    language: /^[a-z]{2,3}$/.test(bare) ? [bare] : undefined,
    language_bcp47: locale === bare ? undefined : [code],
    pretty_name: cardTitle(code),
    size_categories: [sizeCategory(sentences)],
    task_categories: ["automatic-speech-recognition", "text-to-speech"],
    language_creators: ["found"],
    source_datasets: isWikipedia ? ["extended|wikipedia"] : undefined,
    tags: ["sayable"],
  };
  // JSON is YAML too, and keeps Norwegian's `no` from becoming `false`.
  const lines = Object.entries(values).flatMap(([key, value]) =>
    value ? [`${key}: ${JSON.stringify(value)}`] : [],
  );
  return [
    "---",
    ...lines,
    "# Fill in the licence, and take away the mark before it.",
    "# license:",
    "---",
  ].join("\n");
}
