import { HOLE, HOLE_MARKS } from "../../../core/holes.js";
import type { Span } from "../../../core/rules/checks/offence.js";
import { markedParts } from "../../../core/rules/marking.js";
import { listedWords, placeWords } from "../../../core/words/index.js";
import type { SentenceToken } from "../../protocol.js";

const MOST_TOKENS = 240;
/** Between two words: a hole, some spaces, or any one character. */
const NO_WORD = new RegExp(String.raw`${HOLE_MARKS.source}|\s+|.`, "gsu");

/** Words are cut as the word lists cut them, so that blocking one hits what was pointed at. */
function* piecesOf(sentence: string): Generator<Pick<SentenceToken, "kind" | "text">> {
  function* between(start: number, end?: number) {
    for (const [text] of sentence.slice(start, end).matchAll(NO_WORD))
      yield { kind: text.startsWith(HOLE) ? "gap" : text.trim() ? "mark" : "space", text } as const;
  }
  let at = 0;
  for (const { text, start, end } of placeWords(sentence, listedWords(sentence.replace(HOLE_MARKS, " ")))) {
    yield* between(at, start);
    yield { kind: "word", text };
    at = end;
  }
  yield* between(at);
}

/** A sentence in pieces that can be pointed at, with the spans marked. A very long one is cut short. */
export function tokensOf(sentence: string, spans: Span[], holes: readonly string[]): SentenceToken[] {
  const tokens: SentenceToken[] = [];
  let at = 0;
  for (const { kind, text } of piecesOf(sentence)) {
    if (tokens.length === MOST_TOKENS) return [...tokens, { kind: "space", text: " …" }];
    const parts = markedParts({ text: sentence, holes }, spans, [at, at + text.length]);
    const marked = parts.some((part) => part.kind === "offence") ? parts : undefined;
    tokens.push({ kind, text: kind === "gap" ? parts[0]!.text : text, marked });
    at += text.length;
  }
  return tokens;
}
