import { join } from "node:path";
import type { Extraction } from "../../node/extract/extraction.js";
import { statsJson } from "../../tasks/extract/stats.js";
import { writeFileAtomic } from "../../node/output/atomic-file.js";
import { sampleForReview } from "../../node/results/review.js";
import type { Figure } from "./markdown.js";

const LINES_A_WRITE = 1000;

/** `save` would give a part, not sentences, for a sample, which is the first shard of many. */
async function* textOf(extraction: Extraction): AsyncGenerator<string> {
  const lines: string[] = [];
  for await (const { text } of extraction) {
    if (lines.push(`${text}\n`) === LINES_A_WRITE) yield lines.splice(0).join("");
  }
  yield lines.join("");
}

/** Writes a run's sentences, figures and review sheet into a folder, and returns the main figures. */
export async function saveSentences(extraction: Extraction, folder: string): Promise<Figure[]> {
  const path = join(folder, "sentences.txt");
  await writeFileAtomic(path, textOf(extraction));
  const { stats } = extraction;
  await writeFileAtomic(join(folder, "stats.json"), statsJson(stats));
  if (stats.emitted > 0) {
    await writeFileAtomic(join(folder, "review.csv"), (await sampleForReview({ inputs: [path] })).csv);
  }
  return [
    ["Articles", stats.articles],
    ["Sentences", stats.emitted],
  ];
}
