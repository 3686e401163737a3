import { sharedMemory } from "../../core/base/bytes.js";
import { keyOf } from "../../core/base/hash.js";

/** An item's hash gives its level: half of all items reach level 1, a quarter level 2, and so on. */
interface Levelled {
  level: number;
}

/** The least level that is still wanted. Workers that share it spare themselves the work on other items. */
export type WantedLevel = Int32Array;

/** All items while they fit, and then a random share that depends neither on their order nor on shards. */
export class Sample<Item extends Levelled> {
  readonly wantedLevel: WantedLevel = new Int32Array(sharedMemory(4));
  private readonly kept = new Map<unknown, Item>();
  private size = 0;

  constructor(
    private readonly room: number,
    private readonly sizeOf: (item: Item) => number = () => 1,
  ) {}

  /** One item in 2^level is kept. */
  get level(): number {
    return this.wantedLevel[0]!;
  }

  /** In the order in which they came. */
  get items(): Item[] {
    return [...this.kept.values()];
  }

  /** Of items with one `identity`, the first stays, and is returned. */
  add(item: Item, identity: unknown = item): Item {
    const earlier = this.kept.get(identity);
    if (earlier || item.level < this.level) return earlier ?? item;
    this.kept.set(identity, item);
    this.size += this.sizeOf(item);
    while (this.size > this.room) this.raiseTo(this.level + 1);
    return item;
  }

  raiseTo(level: number): void {
    if (level <= this.level) return;
    this.wantedLevel[0] = level;
    for (const [identity, item] of this.kept) {
      if (item.level >= level) continue;
      this.kept.delete(identity);
      this.size -= this.sizeOf(item);
    }
  }
}

const RANKS = 2 ** 31 - 1;
/** A sample that has just been halved must still hold the number that was asked for. */
const ROOM_TO_SPARE = 2.2;

const rankOf = (sentence: string) => keyOf(sentence) % RANKS;
const levelOfRank = (rank: number) => Math.clz32(rank) - 1;

export const isWanted = (sentence: string, wanted: WantedLevel) =>
  wanted[0] === 0 || levelOfRank(rankOf(sentence)) >= wanted[0]!;

export interface SampledSentence extends Levelled {
  text: string;
  rank: number;
  /** How often the text has it. */
  times: number;
}

/** So many distinct sentences, chosen by their hashes. It is never stored. */
export class SentenceSample extends Sample<SampledSentence> {
  constructor(private readonly most: number) {
    super(most * ROOM_TO_SPARE);
  }

  addSentences(sentences: string[]): void {
    for (const text of sentences) {
      const rank = rankOf(text);
      this.add({ text, rank, level: levelOfRank(rank), times: 0 }, text).times++;
    }
  }

  /** The sentences in random order, and which part of all distinct ones they are. */
  take(): { sentences: SampledSentence[]; fraction: number } {
    const all = this.items.sort((a, b) => a.rank - b.rank || (a.text < b.text ? -1 : 1));
    const last = all[this.most - 1];
    return { sentences: all.slice(0, this.most), fraction: last ? last.rank / RANKS : 2 ** -this.level };
  }
}
