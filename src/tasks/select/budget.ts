/** How much may still be chosen, in sentences and in speaking time. */
export class Budget {
  constructor(
    private sentences: number,
    private seconds: number,
    private readonly secondsOf: (sentence: number) => number,
  ) {}

  get isSpent(): boolean {
    return this.sentences <= 0;
  }

  fits(sentence: number): boolean {
    return !this.isSpent && this.secondsOf(sentence) <= this.seconds;
  }

  spend(sentence: number): void {
    this.sentences--;
    this.seconds -= this.secondsOf(sentence);
  }

  refund(sentence: number): void {
    this.sentences++;
    this.seconds += this.secondsOf(sentence);
  }
}

/** The first sentences of the pool that fit. Its order is random, so this is a random choice. */
export function chooseFirst(poolSize: number, budget: Budget): number[] {
  const chosen: number[] = [];
  for (let sentence = 0; sentence < poolSize && !budget.isSpent; sentence++) {
    if (!budget.fits(sentence)) continue;
    budget.spend(sentence);
    chosen.push(sentence);
  }
  return chosen;
}
