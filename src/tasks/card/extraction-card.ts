import type { Candidates } from "../extract/candidates.js";
import type { RunFacts } from "../../node/extract/facts.js";
import type { Fingerprint } from "../../node/state/fingerprint.js";
import type { Stats } from "../extract/stats.js";
import { readSentenceFiles } from "../../node/input/sentence-files.js";
import { DataCard } from "./index.js";

interface ExtractionCardOptions {
  /** The words after `sayable`. */
  command?: string[];
  resume?: boolean;
}

function methodOf({ cap }: RunFacts): string {
  return cap === undefined
    ? "extracted from the inputs"
    : `picked at random, at most ${Number(cap)} of each article`;
}

/** The parts of release 0.1 say only this much of how they were made. */
export function factsOfOldJob({ language, seed, cap, rules }: Fingerprint): RunFacts {
  return {
    version: "0.1.0",
    language: String(language),
    seed: Number(seed),
    cap: cap === undefined ? undefined : Number(cap),
    rules: { files: [], digest: String(rules) },
    inputs: [],
    moreInputs: 0,
  };
}

/** Follows an extraction or a merge, and then writes its card. */
export class ExtractionCard {
  private readonly card: DataCard;

  constructor(
    private readonly path: string,
    language: string,
    private readonly options: ExtractionCardOptions,
  ) {
    this.card = new DataCard(language);
  }

  add(taken: Candidates[]): void {
    for (const { sentences, origin } of taken) {
      this.card.addSource(origin?.url ?? origin?.source ?? origin?.file);
      if (!this.options.resume) for (const sentence of sentences) this.card.addSentence(sentence);
    }
  }

  /** A run that may have been resumed has not seen all its sentences, so they are read from its `files`. */
  async write(facts: RunFacts, stats: Stats, files: string[]): Promise<void> {
    const { command, resume } = this.options;
    for await (const { sentences } of readSentenceFiles(resume ? files : []))
      for (const { text } of sentences) this.card.addSentence(text);
    await this.card.write(this.path, {
      facts,
      command,
      method: methodOf(facts),
      counts: [
        [facts.cap === undefined ? "Lines, documents or articles read" : "Articles read", stats.articles],
        ["Sentences read", stats.sentences],
      ],
    });
  }
}
