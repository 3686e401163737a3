// The passages that a thread sends for the sample of a run's prose.
import { keyOf } from "../../core/base/hash.js";
import type { Document } from "../../core/types.js";

const RANKS = 2 ** 53;

/** An article, as its cap counts; or elsewhere a paragraph. */
export interface SampledPassage extends Pick<Document, "blocks" | "holes"> {
  rank: number;
}

export function sampledPassages(
  { blocks, holes, excluded }: Document,
  config: { mode: string; sampledShare?: number },
): SampledPassage[] {
  const prose = excluded ? [] : blocks.filter(({ kind, apparatus }) => kind === "paragraph" && !apparatus);
  const groups = config.mode === "lines" ? prose.map((block) => [block]) : prose.length > 0 ? [prose] : [];
  return groups.flatMap((group) => {
    const rank = keyOf(group[0]!.text, group.length) / RANKS;
    if (rank >= config.sampledShare!) return [];
    return { rank, holes, blocks: group.map(({ kind, text }) => ({ kind, text })) };
  });
}
