import { HOLE } from "../../../core/holes.js";
import { endsSentence } from "../../../core/languages/sentence-end.js";
import { continuesSentence } from "../../../core/markup/sentence-edges.js";
import { DELETED, HIDDEN, ILLUSTRATION, PICTURE, STRUCK, SYMBOL } from "../../runs.js";
import type { ProseBuilder } from "./builder.js";

/** A full stop after a word that is too long for "Mr." or an initial. After "!", a sentence may go on. */
const PLAIN_END = /(?:[\p{L}\p{M}]{4}|\s\p{Ll}{2,3})[.。।۔։።]$/u;
const SHORTEST_SENTENCE = 10;
/** After a full stop these are no part of its sentence, as a field or a formula after "see p." may be. */
const ADDS_NO_WORD = [PICTURE, ILLUSTRATION, SYMBOL, HIDDEN, STRUCK, DELETED];

/** Whether the text so far is whole sentences, or nothing. */
export const isBetweenSentences = ({ tail }: ProseBuilder) =>
  tail === "" || (endsSentence(tail) && !/(?:^|\s)\p{Lu}\p{Ll}{0,3}\.$/u.test(tail.slice(-6)));

/** Stands for text that is not read, such as struck-out words. Whole sentences cost their neighbours nothing. */
export function writeUnread(prose: ProseBuilder, reason: string, text: string): void {
  const shown = text.trim();
  const isWhole =
    shown.length >= SHORTEST_SENTENCE && PLAIN_END.test(shown.slice(-6)) && !continuesSentence(shown);
  if (!isBetweenSentences(prose)) return prose.hole(reason);
  if (!isWhole && reason !== ILLUSTRATION) {
    if (ADDS_NO_WORD.includes(reason)) prose.write(" ");
    return prose.hole(reason);
  }
  prose.count(reason, shown);
  prose.write(" ");
}

/** Ends a block. A picture, a smiley or hidden text after its last sentence leaves that sentence whole. */
export function endBlock(prose: ProseBuilder, ...block: Parameters<ProseBuilder["end"]>): void {
  const text = prose.takeFrom(0);
  let rest = text.trimEnd();
  while (rest.at(-2) === HOLE && ADDS_NO_WORD.includes(prose.causeOf(rest.slice(-2))))
    rest = rest.slice(0, -2).trimEnd();
  prose.write(rest);
  if (rest.length < text.trimEnd().length && (rest === "" || !isBetweenSentences(prose)))
    prose.write(text.slice(rest.length));
  prose.end(...block);
}
