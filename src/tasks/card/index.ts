import { isWikipediaUrl } from "../../formats/output/tsv.js";
import type { RunFacts } from "../extract/facts.js";
import { loadCldr } from "../draft/cldr.js";
import type { Candidates } from "../extract/candidates.js";
import type { Stats } from "../extract/stats.js";
import type { Selection } from "../select/index.js";
import type { SelectSettings } from "../select/options.js";
import { SentenceFigures } from "./figures.js";
import { cardPage, type CardRun, type TextOrigin } from "./page.js";

/** Describes a set of sentences in the form that Hugging Face reads. */
export class DataCard {
  private readonly figures: SentenceFigures;
  private readonly origins = new Set<TextOrigin>();

  constructor(language: string) {
    this.figures = new SentenceFigures(language);
  }

  addSentence(sentence: string): void {
    this.figures.add(sentence);
  }

  /** Where some of the sentences are from, as far as that is known. */
  addSource(source: string | undefined): void {
    if (source) this.origins.add(isWikipediaUrl(source) ? "wikipedia" : "other");
  }

  addSourceOf({ origin }: Candidates): void {
    this.addSource(origin?.url ?? origin?.source ?? origin?.file);
  }

  /** The card of an extraction or a merge. `command` is the words after `sayable`. */
  ofExtraction(facts: RunFacts, stats: Stats, command?: string[]): Promise<string> {
    const { cap } = facts;
    return this.text({
      facts,
      command,
      method:
        cap === undefined
          ? "extracted from the inputs"
          : `picked at random, at most ${Number(cap)} of each article`,
      counts: [
        [cap === undefined ? "Lines, documents or articles read" : "Articles read", stats.articles],
        ["Sentences read", stats.sentences],
      ],
    });
  }

  async text(run: CardRun): Promise<string> {
    await loadCldr();
    return cardPage(run, this.figures, this.origin(run));
  }

  private origin({ facts }: CardRun): TextOrigin {
    if (this.origins.has("wikipedia")) return "wikipedia";
    if (this.origins.has("other") || facts.wikisource) return "other";
    return "unknown";
  }
}

export function selectionCard(
  { sentences, sources, poolSize, coverage }: Selection,
  facts: RunFacts,
  { balance = "letters", command }: Pick<SelectSettings, "balance"> & Pick<CardRun, "command">,
): Promise<string> {
  const card = new DataCard(facts.language);
  for (const sentence of sentences) card.addSentence(sentence);
  for (const source of sources) card.addSource(source);
  return card.text({
    facts,
    command,
    method: balance === "random" ? "chosen at random" : `chosen to cover the ${balance}`,
    counts: [["Sentences to choose from", poolSize]],
    coverage,
  });
}
