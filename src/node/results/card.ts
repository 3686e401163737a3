import { readFile } from "node:fs/promises";
import { DataCard } from "../../tasks/card/index.js";
import { isUntouchedCard } from "../../tasks/card/page.js";
import type { Candidates } from "../../tasks/extract/candidates.js";
import type { Stats } from "../../tasks/extract/stats.js";
import type { RunFacts } from "../../tasks/extract/facts.js";
import { readSentenceFiles } from "../input/sentence-files.js";
import { writeFileAtomic } from "../output/atomic-file.js";
import { keepEarlier } from "../output/earlier.js";
import { lookAt } from "../output/identity.js";

const LARGEST_CARD = 1e6;

/** A card is made to be filled in. So whatever has its name is kept, unless it is a card that nobody has touched. */
export async function writeCard(
  path: string,
  text: string,
  onNotice?: (message: string) => void,
): Promise<void> {
  const found = lookAt(path);
  const before =
    found?.isFile() && found.size < LARGEST_CARD ? await readFile(path, "utf8").catch(() => "") : "";
  const copy = isUntouchedCard(before) ? undefined : await keepEarlier(path);
  if (copy)
    onNotice?.(`${path} may hold your own words, so it is kept as ${copy}. Copy them into the new card.`);
  await writeFileAtomic(path, text);
}

/** Follows an extraction or a merge, and then writes its card. */
export class ExtractionCard {
  private readonly card: DataCard;

  constructor(
    private readonly path: string,
    language: string,
    private readonly options: { command?: string[]; resume?: boolean; onNotice?: (message: string) => void },
  ) {
    this.card = new DataCard(language);
  }

  add(taken: Candidates[]): void {
    for (const picks of taken) {
      this.card.addSourceOf(picks);
      if (!this.options.resume) for (const sentence of picks.sentences) this.card.addSentence(sentence);
    }
  }

  /** A run that may have been resumed has not seen all its sentences, so they are read from its `files`. */
  async write(facts: RunFacts, stats: Stats, files: string[]): Promise<void> {
    const { command, resume, onNotice } = this.options;
    for await (const { sentences } of readSentenceFiles(resume ? files : []))
      for (const { text } of sentences) this.card.addSentence(text);
    await writeCard(this.path, await this.card.ofExtraction(facts, stats, command), onNotice);
  }
}
