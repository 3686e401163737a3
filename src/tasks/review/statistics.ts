const Z_95 = 1.959964;

/** Wilson's 95% interval for a share that was seen in a sample of this size. */
export function wilsonInterval(share: number, size: number): [low: number, high: number] {
  const spread = Z_95 ** 2 / size;
  const centre = (share + spread / 2) / (1 + spread);
  const margin = Math.sqrt(spread * share * (1 - share) + spread ** 2 / 4) / (1 + spread);
  return [share === 0 ? 0 : centre - margin, share === 1 ? 1 : centre + margin];
}

export interface Agreement {
  /** Those that two or more reviewers judged. */
  sentences: number;
  /** The share of them on which all agree. */
  unanimous: number;
  /** Krippendorff's alpha. It is undefined, and null here, when all verdicts are the same. */
  alpha: number | null;
}

/** Of the ordered pairs of these values, how many differ. */
function differingPairs(values: unknown[]): number {
  const counts = new Map<unknown, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts.values()].reduce((pairs, count) => pairs - count ** 2, values.length ** 2);
}

/** `units` holds the verdicts on each sentence. Unlike Fleiss' kappa, alpha allows that reviewers skip some. */
export function agreementOf(units: unknown[][]): Agreement | null {
  const paired = units.filter((values) => values.length > 1);
  if (paired.length === 0) return null;
  const all = paired.flat();
  const observed = paired.reduce((sum, values) => sum + differingPairs(values) / (values.length - 1), 0);
  const expected = differingPairs(all) / (all.length - 1);
  return {
    sentences: paired.length,
    unanimous: paired.filter((values) => differingPairs(values) === 0).length / paired.length,
    alpha: expected === 0 ? null : 1 - observed / expected,
  };
}
