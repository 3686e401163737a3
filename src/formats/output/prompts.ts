// Scripts for the tools that record and train a synthetic voice.
import { keyOf } from "../../core/base/hash.js";
import { composed } from "../../core/languages/case.js";
import { oneLine } from "./tsv.js";

export const PROMPT_FORMATS = ["piper", "ljspeech"] as const;
export type PromptFormat = (typeof PROMPT_FORMATS)[number];

/** Recordings are named by it, so it follows from what is spoken alone, and must never change. */
export const promptId = (spoken: string) => `s${keyOf(composed(spoken)).toString(16).padStart(14, "0")}`;

/** Nothing quotes these files, but some tools read them as CSV, where this would swallow the next lines. */
const opensQuote = (text: string) => text.startsWith('"') && text.split('"').length % 2 === 0;

/** None for a sentence that the format cannot hold as it is. `original` is its form before it was spelt out. */
export function promptLine(format: PromptFormat, spoken: string, original = spoken): string | undefined {
  const texts = (format === "piper" ? [spoken] : [original, spoken]).map(oneLine);
  const separator = format === "piper" ? "\t" : "|";
  if (texts.some((text) => text.includes(separator) || opensQuote(text))) return undefined;
  return `${[promptId(spoken), ...texts].join(separator)}\n`;
}

/** What is spoken, if this is a line that `promptLine` wrote. */
export const spokenOfPrompt = (line: string) => /^s[\da-f]{14}(?:\t|\|[^|]*\|)(.+)/.exec(line)?.[1]?.trim();
