import { type Mood, moodOf, MOODS } from "./moods.js";
import type { SelectSettings } from "./options.js";

/** How much of each kind of sentence a script is to hold. A kind is a mood with a share, or 0 for all others. */
export interface Plan {
  kindOf: (sentence: number) => number;
  secondsOf: (sentence: number) => number;
  /** By kind. */
  sentences: number[];
  seconds: number[];
  totalSeconds: number;
}

const sum = (amounts: number[]) => amounts.reduce((total, amount) => total + amount, 0);

/** What one kind lacks goes to the others, in order, but never to one that is not wanted at all. */
function withinStock(wanted: number[], stock: number[], isWanted: boolean[]): number[] {
  const amounts = wanted.map((amount, kind) => Math.min(amount, stock[kind]!));
  let lacking = sum(wanted) - sum(amounts);
  return amounts.map((amount, kind) => {
    const more = isWanted[kind] ? Math.min(lacking, stock[kind]! - amount) : 0;
    lacking -= more;
    return amount + more;
  });
}

export function planScript(texts: string[], times: Float64Array | undefined, settings: SelectSettings): Plan {
  const { size, minutes } = settings;
  const totalSeconds = (minutes ?? Infinity) * 60;
  const secondsOf = (sentence: number) => times?.[sentence] ?? 0;
  const moods: (Mood | undefined)[] = MOODS.filter((mood) => settings[mood] !== undefined);
  if (moods.length === 0)
    return { kindOf: () => 0, secondsOf, sentences: [size ?? Infinity], seconds: [Infinity], totalSeconds };

  const kinds = Uint8Array.from(texts, (text) => moods.indexOf(moodOf(text)) + 1);
  const asked = moods.map((mood) => settings[mood!]! / 100);
  const shares = [1 - sum(asked), ...asked];
  const isWanted = shares.map((share, kind) => kind === 0 || share > 0);
  const stock = shares.map(() => 0);
  const stockSeconds = shares.map(() => 0);
  kinds.forEach((kind, sentence) => {
    stock[kind]!++;
    stockSeconds[kind]! += secondsOf(sentence);
  });

  let sentences = shares.map(() => Infinity);
  if (size !== undefined) {
    const counts: number[] = [];
    for (const share of asked) counts.push(Math.min(Math.round(share * size), size - sum(counts)));
    sentences = withinStock([size - sum(counts), ...counts], stock, isWanted);
  }
  let seconds = shares.map(() => Infinity);
  if (times) {
    // The shares are of sentences, and those of one mood may be shorter.
    const parts = shares.map((share, kind) => share * (stockSeconds[kind]! / stock[kind]! || 1));
    const wanted = parts.map((part) => (totalSeconds * part) / sum(parts));
    seconds = withinStock(wanted, stockSeconds, isWanted);
  }
  return { kindOf: (sentence) => kinds[sentence]!, secondsOf, sentences, seconds, totalSeconds };
}

/** Mixes the kinds evenly, each in its own order, so that a script that is half recorded has the same shares. */
export function mixKinds(chosen: number[], { kindOf, sentences }: Plan): number[] {
  return sentences
    .map((_, kind) => chosen.filter((sentence) => kindOf(sentence) === kind))
    .flatMap((ofKind) =>
      ofKind.map((sentence, index) => ({ sentence, place: (index + 0.5) / ofKind.length })),
    )
    .sort((a, b) => a.place - b.place)
    .map(({ sentence }) => sentence);
}

/** A name may stand in only so many sentences. */
export interface NameLimit {
  namesOf: (sentence: number) => string[];
  most: number;
}

/** What may still be chosen. */
export class Budget {
  private readonly sentences: number[];
  private readonly seconds: number[];
  private totalSeconds: number;
  private readonly nameUses = new Map<string, number>();

  constructor(
    private readonly plan: Plan,
    private readonly names?: NameLimit,
  ) {
    this.sentences = [...plan.sentences];
    this.seconds = [...plan.seconds];
    this.totalSeconds = plan.totalSeconds;
  }

  get isSpent(): boolean {
    return this.sentences.every((left) => left <= 0);
  }

  get hasShares(): boolean {
    return this.sentences.length > 1;
  }

  hasShare(sentence: number): boolean {
    return this.plan.kindOf(sentence) > 0;
  }

  fits(sentence: number): boolean {
    const { plan, names } = this;
    const kind = plan.kindOf(sentence);
    // A kind's last sentence may run over its part of the time, but never over the whole.
    if (
      this.sentences[kind]! <= 0 ||
      this.seconds[kind]! <= 0 ||
      plan.secondsOf(sentence) > this.totalSeconds
    )
      return false;
    return !names || names.namesOf(sentence).every((name) => (this.nameUses.get(name) ?? 0) < names.most);
  }

  /** With -1, gives it back. */
  spend(sentence: number, times: 1 | -1 = 1): void {
    const kind = this.plan.kindOf(sentence);
    const seconds = times * this.plan.secondsOf(sentence);
    this.sentences[kind]! -= times;
    this.seconds[kind]! -= seconds;
    this.totalSeconds -= seconds;
    for (const name of this.names?.namesOf(sentence) ?? [])
      this.nameUses.set(name, (this.nameUses.get(name) ?? 0) + times);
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
