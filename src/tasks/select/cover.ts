import { BestFirst } from "./best-first.js";
import type { Budget } from "./budget.js";
import type { UnitLists } from "./units.js";

/** What a unit's first, second and third example are worth. No number of later ones outweighs an earlier. */
const EXAMPLE_WORTH = [1, 1e-5, 1e-10];

/** A common unit comes along anyway, so a rare one counts for more. */
const RARITY_POWER = 0.3;

/** Early picks are often made needless by later ones. Each round puts back this share, and chooses again. */
const SHARE_RECONSIDERED = 0.15;
const ROUNDS = 4;

export interface CoverProblem {
  lists: UnitLists;
  /** For each unit, how many of the pool's sentences hold it. */
  frequencies: number[];
  /** For each unit, the examples that the corpus has already. */
  had: Int32Array;
  /** For each sentence, what its worth is divided by. */
  costs: Float64Array;
}

/** Chosen sentences, and what one more example of each unit would add to them. */
class Cover {
  readonly chosen = new Set<number>();
  private readonly examples: Int32Array;
  private readonly weights: Float64Array;
  private readonly worth: Float64Array;

  constructor(
    private readonly problem: CoverProblem,
    private readonly budget: Budget,
  ) {
    this.examples = problem.had.slice();
    this.weights = Float64Array.from(problem.frequencies, (frequency) => frequency ** -RARITY_POWER);
    this.worth = this.weights.map((_, unit) => this.worthOf(unit));
  }

  /** The number of units that have an example. */
  get covered(): number {
    return this.examples.reduce((sum, examples) => sum + Math.sign(examples), 0);
  }

  /** Lazy greedy: a gain only falls, so a sentence that is still the best once scored anew is the best of all. */
  fill(mayChoose: (sentence: number) => boolean = () => true): void {
    const { chosen, budget } = this;
    const all = Array.from({ length: this.problem.lists.length }, (_, sentence) => sentence);
    const queue = new BestFirst(
      all.filter((sentence) => !chosen.has(sentence) && mayChoose(sentence)),
      (sentence) => this.gainOf(sentence),
    );
    for (let best = queue.best; best !== undefined && !budget.isSpent; best = queue.best) {
      if (budget.fits(best)) {
        if (!queue.lowerBest(this.gainOf(best))) continue;
        this.add(best);
      }
      queue.removeBest();
    }
  }

  /** Puts back, one by one, those that the others need least. */
  thin(count: number): void {
    const queue = new BestFirst([...this.chosen], (sentence) => -this.lossOf(sentence));
    for (let left = count; left > 0;) {
      const best = queue.best!;
      if (!queue.lowerBest(-this.lossOf(best))) continue;
      this.remove(best);
      queue.removeBest();
      left--;
    }
  }

  private worthOf(unit: number, examples = this.examples[unit]!): number {
    return this.weights[unit]! * (EXAMPLE_WORTH[examples] ?? 0);
  }

  private gainOf(sentence: number): number {
    const units = this.problem.lists.of(sentence);
    let gain = 0;
    for (let at = 0; at < units.length; at++) gain += this.worth[units[at]!]!;
    return gain / this.problem.costs[sentence]!;
  }

  private lossOf(sentence: number): number {
    let loss = 0;
    for (const unit of this.problem.lists.of(sentence)) loss += this.worthOf(unit, this.examples[unit]! - 1);
    return loss / this.problem.costs[sentence]!;
  }

  private add(sentence: number): void {
    this.chosen.add(sentence);
    this.budget.spend(sentence);
    this.countExamples(sentence, 1);
  }

  private remove(sentence: number): void {
    this.chosen.delete(sentence);
    this.budget.spend(sentence, -1);
    this.countExamples(sentence, -1);
  }

  private countExamples(sentence: number, change: number): void {
    for (const unit of this.problem.lists.of(sentence)) {
      this.examples[unit]! += change;
      this.worth[unit] = this.worthOf(unit);
    }
  }
}

/** The sentences that cover most units within the budget, about in the order of their worth. */
export function chooseCover(problem: CoverProblem, budget: Budget): number[] {
  const cover = new Cover(problem, budget);
  // Those with a share must be taken anyway. Taken first, they leave the others only what they lack.
  if (budget.hasShares) cover.fill((sentence) => budget.hasShare(sentence));
  cover.fill();
  let best = { chosen: [...cover.chosen], covered: cover.covered };
  for (let round = 0; round < ROUNDS && best.covered < problem.frequencies.length; round++) {
    cover.thin(Math.floor(cover.chosen.size * SHARE_RECONSIDERED));
    cover.fill();
    if (cover.covered > best.covered) best = { chosen: [...cover.chosen], covered: cover.covered };
  }
  return best.chosen;
}
