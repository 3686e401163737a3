import type { UnitLists, Units } from "./units.js";

/** How many of the pool's units of one kind a choice holds, together with what the corpus has. */
export interface Coverage {
  /** Such as `diphones` or `letter pairs`. */
  unit: string;
  total: number;
  covered: number;
  /** By a random choice of the same size. */
  coveredAtRandom: number;
  /** The commonest first. */
  missing: string[];
}

export function coverageOf(
  { units, lists, had }: { units: Units; lists: UnitLists; had: Int32Array },
  chosen: number[],
  chosenAtRandom: number[],
): Coverage[] {
  function examplesIn(sentences: number[]): Int32Array {
    const examples = had.slice();
    for (const sentence of sentences) for (const unit of lists.of(sentence)) examples[unit]!++;
    return examples;
  }
  const examples = examplesIn(chosen);
  const randomExamples = examplesIn(chosenAtRandom);
  const all = Array.from({ length: units.count }, (_, unit) => unit);
  return [...units.names].map(([size, name]) => {
    const ofSize = all.filter((unit) => units.sizeOf(unit) === size);
    const missing = ofSize.filter((unit) => examples[unit] === 0);
    missing.sort((a, b) => units.frequencies[b]! - units.frequencies[a]!);
    return {
      unit: name,
      total: ofSize.length,
      covered: ofSize.length - missing.length,
      coveredAtRandom: ofSize.filter((unit) => randomExamples[unit]! > 0).length,
      missing: missing.map((unit) => units.show(unit)),
    };
  });
}
