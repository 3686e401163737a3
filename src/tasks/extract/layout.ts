import { type FormatOptions, sentenceFormat } from "../../formats/output/formats.js";
import type { SentenceFormat } from "../../formats/output/sentence-format.js";
import { withExactColumns } from "../../formats/output/submission.js";
import type { Candidates } from "./candidates.js";
import type { PickSession } from "./session.js";
import { partEnd, partEntry, partHeader } from "../../node/state/part.js";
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

/** How a run's picks are written: in the user's format or, by a shard, as a part. */
export async function layoutOf(session: PickSession, options: FormatOptions): Promise<OutputLayout> {
  const { shard } = session.source;
  if (!shard) {
    const format = sentenceFormat(
      options.format === "tsv"
        ? await withExactColumns(options, String(session.source.fingerprint().language))
        : options,
    );
    return {
      ...format,
      lines: ({ sentences, origin, keys }) => format.lines(sentences, origin ?? {}, keys.length > 0),
      footer: () => "",
      warnings: ({ emitted }) => format.warnings?.(emitted).map(({ text }) => text) ?? [],
    };
  }
  const { index, count, sampleInput } = shard;
  const job = { ...session.fingerprint(), shard: undefined, input: await sampleInput() };
  return {
    header: partHeader({ kind: "sentences", shard: { index, count }, job, facts: session.source.facts?.() }),
    lines: partEntry,
    warnings: () => [],
    footer: (stats) =>
      partEnd<SentencePartEnd>({ items: stats.emitted, stats: rankedStats(stats, PART_TEMPLATES) }),
  };
}
