// A random sample of a run's prose, on which changes of the rules are tried afterwards.
import type { CandidateConfig } from "./candidates.js";
import type { SampledPassage } from "./sampled-passages.js";

/** The threads send the prose of about so many bytes of input. */
const BYTES_SENT = 3_000_000;
/** A small collection is tried whole, and a large one takes a fraction of a second. */
const CHARACTERS_KEPT = 150_000;

const lengthOf = ({ blocks }: SampledPassage) => blocks.reduce((sum, { text }) => sum + text.length, 0);

export class ProseSample {
  /** Of the run that filled it. */
  config?: CandidateConfig;
  /** How many sentences an article may give. */
  cap = Infinity;
  /** How much of the run's prose it holds. */
  share = 0;
  private kept: SampledPassage[] = [];
  private characters = 0;

  /** Nothing is sampled of a pipe, whose length is unknown. */
  begin(config: CandidateConfig, inputBytes: number, cap = Infinity): void {
    this.share = config.sampledShare = Math.min(1, BYTES_SENT / inputBytes);
    Object.assign(this, { config, cap });
  }

  add(passages: SampledPassage[] = []): void {
    for (const passage of passages) {
      if (passage.rank >= this.share) continue;
      this.kept.push(passage);
      if ((this.characters += lengthOf(passage)) > 2 * CHARACTERS_KEPT) this.trim();
    }
  }

  get passages(): SampledPassage[] {
    this.trim();
    return this.kept;
  }

  private trim(): void {
    this.kept.sort((a, b) => a.rank - b.rank);
    while (this.characters > CHARACTERS_KEPT || (this.kept.at(-1)?.rank ?? -1) >= this.share) {
      const last = this.kept.pop()!;
      this.characters -= lengthOf(last);
      this.share = Math.min(this.share, last.rank);
    }
  }
}
