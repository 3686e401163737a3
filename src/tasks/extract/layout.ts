import type { Shard } from "../run/options.js";
import type { Fingerprint, RunFacts } from "./facts.js";
import { type FormatOptions, sentenceFormat } from "../../formats/output/formats.js";
import type { SentenceFormat } from "../../formats/output/sentence-format.js";
import { withExactColumns } from "../../formats/output/submission.js";
import type { Candidates } from "./candidates.js";
import { partEnd, partEntry, partHeader } from "./part.js";
import { rankedStats, type Stats } from "./stats.js";

const PART_TEMPLATES = 500;

/** The last line of a part of sentences. */
export interface SentencePartEnd {
  items: number;
  stats: Stats;
}

export interface OutputLayout extends Omit<SentenceFormat, "lines" | "warnings"> {
  lines: (taken: Candidates) => string;
  footer: (stats: Stats) => string;
  warnings: (stats: Stats) => string[];
}

export const textOfPicks = (taken: Candidates[], layout: OutputLayout) => taken.map(layout.lines).join("");

/** Picks in one of the formats for users. */
export async function sentenceLayout(language: string, options: FormatOptions): Promise<OutputLayout> {
  const format = sentenceFormat(
    options.format === "tsv" ? await withExactColumns(options, language) : options,
  );
  return {
    ...format,
    lines: ({ sentences, origin, keys, rewritings }) =>
      format.lines(sentences, origin ?? {}, keys.length > 0, rewritings),
    footer: () => "",
    warnings: ({ emitted }) => format.warnings?.(emitted).map(({ text }) => text) ?? [],
  };
}

/** Picks as a part, from which any format can be made later. `job` is the session's fingerprint. */
export function partLayout(source: { shard?: Shard; facts(): RunFacts }, job: Fingerprint): OutputLayout {
  const { index, count } = source.shard ?? { index: 1, count: 1 };
  const facts = source.facts();
  return {
    header: partHeader({
      kind: "sentences",
      shard: { index, count },
      job: { ...job, shard: undefined },
      facts,
    }),
    lines: partEntry,
    warnings: () => [],
    footer: (stats) =>
      partEnd<SentencePartEnd>({ items: stats.emitted, stats: rankedStats(stats, PART_TEMPLATES) }),
  };
}
