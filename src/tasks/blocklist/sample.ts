import { keyOf } from "../../core/base/hash.js";

/** An article's good sentences, as far as a threshold can affect them. */
export interface SampledArticle {
  /** See `Takeable`. */
  keys: number[];
  /** It belongs to the samples of this level and below. */
  level: number;
  /** For each sentence: its key, the keys of its distinct words in rising order, and 0. */
  words: Float64Array;
  /** The text of the first sentences, within the cap. Parts do not store it. */
  texts?: string[];
}

/** In keys. A rough sample is enough for a warning, and spares most of the judging. */
export const SAMPLE_SIZES = { full: 2_000_000, rough: 30_000 };

/** Half of all articles reach level 1, a quarter level 2, and so on. */
export const levelOf = (articleKey: number) => Math.clz32(keyOf("sample", articleKey));

/** All articles while they fit, and then a random share that does not depend on their order or on shards. */
export class Sample {
  articles: SampledArticle[] = [];
  /** One article in 2^level is kept. The threads read this, and spare themselves judging the others. */
  readonly sharedLevel = new Int32Array(new SharedArrayBuffer(4));
  private size = 0;

  constructor(private readonly mostKeys: number) {}

  get level(): number {
    return this.sharedLevel[0]!;
  }

  add(article: SampledArticle): void {
    if (article.level < this.level) return;
    this.articles.push(article);
    this.size += article.words.length;
    while (this.size > this.mostKeys) this.raiseTo(this.level + 1);
  }

  raiseTo(level: number): void {
    if (level <= this.level) return;
    this.sharedLevel[0] = level;
    this.articles = this.articles.filter((article) => article.level >= level);
    this.size = this.articles.reduce((sum, { words }) => sum + words.length, 0);
  }
}
