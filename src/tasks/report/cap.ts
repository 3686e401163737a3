import { CAP } from "../../node/extract/extract.js";
import type { ReportExample } from "./findings.js";

export interface Wish {
  candidates: ReportExample[];
  size: number;
}

/** One key for each article, following renamed pages from title to id and back. */
function articleFinder(examples: ReportExample[]): (example: ReportExample) => number {
  const parents = new Map<number, number>();
  const root = (key: number): number => (parents.has(key) ? root(parents.get(key)!) : key);
  for (const { keys } of examples) {
    for (const key of keys) if (root(key) !== root(keys[0]!)) parents.set(root(key), root(keys[0]!));
  }
  return ({ keys }) => root(keys[0]!);
}

/**
 * Chooses the examples of every list on the page, so that no article gives more than three in all and no
 * sentence shows twice. The lists take turns, or in a small input the first would leave nothing for the rest.
 */
export function chooseExamples(wishes: Wish[]): Map<ReportExample[], ReportExample[]> {
  const articleOf = articleFinder(wishes.flatMap(({ candidates }) => candidates));
  const chosen = new Map(wishes.map(({ candidates }) => [candidates, [] as ReportExample[]]));
  const given = new Map<number, number>();
  const shown = new Set<number>();
  const isFree = (example: ReportExample) =>
    !shown.has(example.rank) && (given.get(articleOf(example)) ?? 0) < CAP;
  const turns = wishes
    .flatMap(({ candidates, size }) =>
      Array.from({ length: size }, (_, n) => ({ candidates, due: n / size })),
    )
    .sort((a, b) => a.due - b.due);
  for (const { candidates } of turns) {
    const example = candidates.find(isFree);
    if (!example) continue;
    shown.add(example.rank);
    given.set(articleOf(example), (given.get(articleOf(example)) ?? 0) + 1);
    chosen.get(candidates)!.push(example);
  }
  return chosen;
}
