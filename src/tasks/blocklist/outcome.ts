import type { CurvePoint } from "./curve.js";

/** A list that leaves less than this share of the sentences draws a warning. */
const ALARMING_SHARE = 0.1;

/** What a blocklist does to an extraction. */
export interface ListOutcome {
  sentencesBefore: number;
  sentencesLeft: number;
  /** The threshold is too high for this text. */
  isAlarming: boolean;
}

/** The threshold must be a point of the curve. */
export function outcomeOf(curve: CurvePoint[], threshold: number): ListOutcome {
  const sentencesAt = (at: number) => curve.find((point) => point.threshold === at)!.sentencesLeft;
  const sentencesBefore = sentencesAt(0);
  const sentencesLeft = sentencesAt(threshold);
  return { sentencesBefore, sentencesLeft, isAlarming: sentencesLeft < sentencesBefore * ALARMING_SHARE };
}
