/** A heap of sentences by score. Of equal ones, the earlier sentence comes first. */
export class BestFirst {
  private readonly sentences: Int32Array;
  private readonly scores: Float64Array;
  private size: number;

  constructor(sentences: number[], scoreOf: (sentence: number) => number) {
    this.sentences = Int32Array.from(sentences);
    this.scores = Float64Array.from(this.sentences, scoreOf);
    this.size = sentences.length;
    for (let place = (this.size >> 1) - 1; place >= 0; place--) this.sink(place);
  }

  get best(): number | undefined {
    return this.size > 0 ? this.sentences[0] : undefined;
  }

  /** Gives the best sentence a lower score. Says whether it is still the best. */
  lowerBest(score: number): boolean {
    this.scores[0] = score;
    return this.sink(0) === 0;
  }

  removeBest(): void {
    this.move(--this.size, 0);
    this.sink(0);
  }

  private precedes(place: number, score: number, sentence: number): boolean {
    const own = this.scores[place]!;
    return own > score || (own === score && this.sentences[place]! < sentence);
  }

  private move(from: number, to: number): void {
    this.sentences[to] = this.sentences[from]!;
    this.scores[to] = this.scores[from]!;
  }

  /** Returns the place that the entry ends in. */
  private sink(start: number): number {
    const { sentences, scores, size } = this;
    const sentence = sentences[start]!;
    const score = scores[start]!;
    let place = start;
    for (let child = 2 * place + 1; child < size; child = 2 * place + 1) {
      if (child + 1 < size && this.precedes(child + 1, scores[child]!, sentences[child]!)) child++;
      if (!this.precedes(child, score, sentence)) break;
      this.move(child, place);
      place = child;
    }
    sentences[place] = sentence;
    scores[place] = score;
    return place;
  }
}
