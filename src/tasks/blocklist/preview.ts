import type { Blocklist } from "./list.js";

const HEADINGS = ["max frequency", "words blocked", "sentences left", "share"];

/** The curve as a table, then what each step up in the threshold costs. */
export function previewText({ curve, threshold: chosen, reason, oneArticleIn }: Blocklist): string {
  const all = curve[0]!.sentencesLeft;
  const row = (cells: unknown[]) =>
    cells.map((cell, at) => String(cell).padStart(HEADINGS[at]!.length)).join("  ");
  const lines = [HEADINGS.join("  ")];
  for (const { threshold, wordsBlocked, sentencesLeft } of curve) {
    const share = all > 0 ? `${Math.round((100 * sentencesLeft) / all)}%` : "-";
    const mark = threshold === chosen ? `  <- ${reason ? "auto" : "yours"}` : "";
    lines.push(row([threshold, wordsBlocked, sentencesLeft, share]) + mark);
  }
  if (oneArticleIn > 1)
    lines.push("", `The sentences are estimated from one article in ${oneArticleIn}, taken at random.`);
  for (const { threshold, marginWords, marginSentences } of curve) {
    if (marginWords.length === 0) continue;
    lines.push("", `Blocked from ${threshold} on: ${marginWords.join(", ")}`);
    for (const { text, word, count } of marginSentences) lines.push(`  ${text}  [${word} ${count}]`);
  }
  return `${lines.join("\n")}\n`;
}
