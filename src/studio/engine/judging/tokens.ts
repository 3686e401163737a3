import { HOLE } from "../../../core/holes.js";
import { listedWords, placeWords } from "../../../core/words/index.js";
import type { Span } from "../../../core/rules/checks/offence.js";
import type { SentenceToken } from "../../protocol.js";

const MOST_TOKENS = 240;
const STRETCHES = /\uFFFC[\uE000-\uF8FF]?|\s+|[^\s\uFFFC]+/g;

const marksOf = (text: string) => [...text].map((mark): SentenceToken => ({ kind: "mark", text: mark }));

/** Words are cut as the word lists cut them, so that blocking one hits what was pointed at. */
function tokensOfStretch(stretch: string, holes: string[]): (SentenceToken & { cause?: string })[] {
  if (stretch.startsWith(HOLE)) return [{ kind: "gap", text: stretch, cause: holes.shift() }];
  if (stretch.trim() === "") return [{ kind: "space", text: stretch }];
  const tokens: SentenceToken[] = [];
  let at = 0;
  for (const { text, start, end } of placeWords(stretch, listedWords(stretch))) {
    tokens.push(...marksOf(stretch.slice(at, start)), { kind: "word", text });
    at = end;
  }
  return tokens.concat(marksOf(stretch.slice(at)));
}

function partsWithin(spans: Span[], start: number, length: number): Span[] {
  return spans
    .map(([from, to]): Span => [Math.max(0, from - start), Math.min(length, to - start)])
    .filter(([from, to]) => from < to);
}

/** A sentence in pieces that can be pointed at, with the spans marked. A very long one is cut short. */
export function tokensOf(sentence: string, spans: Span[], causes: readonly string[]): SentenceToken[] {
  const holes = [...causes];
  const tokens: SentenceToken[] = [];
  let at = 0;
  for (const [stretch] of sentence.matchAll(STRETCHES)) {
    for (const { kind, text, cause } of tokensOfStretch(stretch, holes)) {
      if (tokens.length === MOST_TOKENS) return [...tokens, { kind: "space", text: " …" }];
      const marked = partsWithin(spans, at, text.length);
      tokens.push({ kind, text: cause ?? text, marked: marked.length > 0 ? marked : undefined });
      at += text.length;
    }
  }
  return tokens;
}
