/** Keeps the items with the lowest ranks. With hashes as ranks, the choice is random and yet repeatable. */
export class Lowest<T> {
  private readonly kept: { rank: number; item: T }[] = [];

  constructor(private readonly most: number) {}

  add(rank: number, item: T): void {
    const { kept, most } = this;
    if (kept.length === most && rank >= (kept.at(-1)?.rank ?? 0)) return;
    if (kept.some((other) => other.rank === rank)) return;
    kept.push({ rank, item });
    kept.sort((a, b) => a.rank - b.rank).splice(most);
  }

  get items(): T[] {
    return this.kept.map(({ item }) => item);
  }
}
