import { endsSentence } from "../../../core/languages/sentence-end.js";
import { continuesSentence } from "../../../core/markup/sentence-edges.js";
import type { ProseBuilder } from "./builder.js";

/** A full stop after a word that is too long for "Mr." or an initial. After "!", a sentence may go on. */
const PLAIN_END = /(?:[\p{L}\p{M}]{4}|\s\p{Ll}{2,3})[.。।۔։።]$/u;
const SHORTEST_SENTENCE = 10;

/** Whether the text so far is whole sentences, or nothing. */
export const isBetweenSentences = ({ tail }: ProseBuilder) =>
  tail === "" || (endsSentence(tail) && !/(?:^|\s)\p{Lu}\p{Ll}{0,3}\.$/u.test(tail.slice(-6)));

/** Stands for text that is not read, such as struck-out words. Whole sentences cost their neighbours nothing. */
export function writeUnread(prose: ProseBuilder, reason: string, text: string): void {
  const shown = text.trim();
  const isWhole =
    shown.length >= SHORTEST_SENTENCE && PLAIN_END.test(shown.slice(-6)) && !continuesSentence(shown);
  if (!isWhole || !isBetweenSentences(prose)) return prose.hole(reason);
  prose.count(reason, shown);
  prose.write(" ");
}
