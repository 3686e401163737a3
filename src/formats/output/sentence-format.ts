import type { Origin, Rewriting } from "../../core/types.js";

export interface FormatWarning {
  kind: "wikipedia" | "legalNote" | "noRationale" | "noSource" | "fileAsSource" | "tooFew";
  /** In the command's words. */
  text: string;
}

/** How sentences are written to a file. */
export interface SentenceFormat {
  header: string;
  /** `isCapped`: they are from an article under the cap. `rewritings` are by the index of their sentence. */
  lines(
    sentences: string[],
    origin: Origin,
    isCapped?: boolean,
    rewritings?: Record<number, Rewriting>,
  ): string;
  /** Whether a sentence can be written as it is. */
  fits?: (sentence: string) => boolean;
  /** A file must stay under this size. */
  maxBytes?: number;
  /** What stands in the way of using the lines written so far. */
  warnings?: (sentences: number) => FormatWarning[];
}
