import type { CurvePoint } from "./curve.js";

/** The customary threshold for the largest wikis. Commoner words are not worth blocking. */
const HIGHEST = 80;
const WANTED_SHARE = 1 / 2;
/** Words seen once hold most misprints, and are worth a higher price. */
const LEAST_SHARE = 1 / 5;

/** The highest threshold that the text can afford, and why. */
export function chooseThreshold(curve: CurvePoint[]): { threshold: number; reason: string } {
  const all = curve[0]!.sentencesLeft;
  if (all === 0)
    return { threshold: 0, reason: "no sentence passes the rules, so there is nothing to choose by" };
  const leaves = ({ sentencesLeft }: CurvePoint) => `${sentencesLeft} of ${all} sentences`;
  const affordable = curve.filter(
    ({ threshold, sentencesLeft }) =>
      threshold <= HIGHEST && sentencesLeft >= all * (threshold === 1 ? LEAST_SHARE : WANTED_SHARE),
  );
  const [chosen, next] = [affordable.at(-1)!, curve[affordable.length]!];
  const { threshold } = chosen;
  if (threshold === 0) {
    const reason = `the text is too small to tell rare words from common ones: blocking even those seen once would leave ${leaves(next)}`;
    return { threshold, reason };
  }
  const words = threshold === 1 ? "once" : `up to ${threshold} times`;
  const further =
    threshold === HIGHEST
      ? "commoner words are not worth blocking"
      : `going on to ${next.threshold} would leave ${next.sentencesLeft}, which is under half`;
  return { threshold, reason: `blocking the words seen ${words} leaves ${leaves(chosen)}; ${further}` };
}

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
