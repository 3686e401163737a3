/** The value below which that share of the values lies, or 0 if there are none. */
export function quantile(values: ArrayLike<number>, share: number): number {
  const sorted = Float64Array.from(values).sort();
  return sorted[Math.min(values.length - 1, Math.floor(values.length * share))] ?? 0;
}
