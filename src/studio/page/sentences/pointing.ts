import { signal } from "@preact/signals";
import type { SentenceToken } from "../../protocol.js";

/** A run of a sentence's tokens. It began at `anchor`, and `head` is the end that moves. */
export interface TokenRange {
  anchor: number;
  head: number;
}

/** One place on the page is pointed at, at most. `owner` names its sentence. */
export const pointedAt = signal<TokenRange & { owner: string }>();

export const isPointable = ({ kind }: SentenceToken) => kind === "word" || kind === "mark";

export const isInRange = (index: number, { anchor, head }: TokenRange) =>
  Math.min(anchor, head) <= index && index <= Math.max(anchor, head);

/** Without spaces and marks at the ends of a phrase, which a drag takes along by chance. */
export function tokensIn(tokens: SentenceToken[], range: TokenRange): SentenceToken[] {
  const all = tokens.filter((token, index) => isInRange(index, range) && token.kind !== "gap");
  const isWord = ({ kind }: SentenceToken) => kind === "word";
  if (!all.some(isWord)) return all.filter(isPointable).slice(0, 1);
  return all.slice(all.findIndex(isWord), all.findLastIndex(isWord) + 1);
}

/** The cause, if one is marked. */
export function firstToPointAt(tokens: SentenceToken[]): number {
  const cause = tokens.findIndex((token) => isPointable(token) && token.marked);
  return cause >= 0 ? cause : tokens.findIndex(isPointable);
}

export function neighbourOf(tokens: SentenceToken[], from: number, step: 1 | -1): number {
  for (let at = from + step; tokens[at]; at += step) if (isPointable(tokens[at]!)) return at;
  return from;
}

/** A finger cannot drag over a phrase. None at the sentence's end. */
export function withNextWord(tokens: SentenceToken[], { anchor, head }: TokenRange): TokenRange | undefined {
  const next = tokens.findIndex(({ kind }, index) => kind === "word" && index > Math.max(anchor, head));
  return next < 0 ? undefined : { anchor: Math.min(anchor, head), head: next };
}

function tokenAt(node: EventTarget | null | undefined, sentence: Element): number | undefined {
  const element = node instanceof Text ? node.parentElement : node;
  const token = element instanceof Element ? element.closest<HTMLElement>("[data-token]") : null;
  return token && sentence.contains(token) ? Number(token.dataset.token) : undefined;
}

/** What was dragged over, or else clicked. With Shift, a click widens the range that there is. */
export function rangeOfClick(
  event: MouseEvent,
  sentence: Element,
  present?: TokenRange,
): TokenRange | undefined {
  const clicked = tokenAt(event.target, sentence);
  const dragged = getSelection();
  const [anchor, head] = [dragged?.anchorNode, dragged?.focusNode].map((node) => tokenAt(node, sentence));
  if (event.shiftKey && present && clicked !== undefined) return { anchor: present.anchor, head: clicked };
  if (!dragged?.isCollapsed && anchor !== undefined && head !== undefined) return { anchor, head };
  return clicked === undefined ? undefined : { anchor: clicked, head: clicked };
}
