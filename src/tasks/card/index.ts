import { writeFileAtomic } from "../../node/output/atomic-file.js";
import { isWikipediaUrl } from "../../formats/output/tsv.js";
import { SentenceFigures } from "./figures.js";
import { type CardRun, cardPage, type TextOrigin } from "./page.js";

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

  write(path: string, run: CardRun): Promise<void> {
    return writeFileAtomic(path, cardPage(run, this.figures, this.origin(run)));
  }

  private origin({ facts }: CardRun): TextOrigin {
    if (this.origins.has("wikipedia")) return "wikipedia";
    if (this.origins.has("other") || facts.wikisource) return "other";
    return "unknown";
  }
}
