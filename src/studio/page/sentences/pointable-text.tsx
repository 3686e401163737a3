import type { SentenceToken, ShownSentence } from "../../protocol.js";
import { WORDING } from "../../wording.js";
import { firstToPointAt, isInRange, neighbourOf, rangeOfClick, type TokenRange } from "./pointing.js";

export function TokenText({ token: { kind, text, marked } }: { token: SentenceToken }) {
  if (kind === "gap") return <bdi lang={WORDING.locale}>{WORDING.sentences.gap(text)}</bdi>;
  if (!marked) return <>{text}</>;
  return (
    <>
      {marked.map((part, index) =>
        part.kind === "offence" ? <mark key={index}>{part.text}</mark> : part.text,
      )}
    </>
  );
}

interface Props {
  sentence: ShownSentence;
  locale: string;
  range?: TokenRange;
  onPoint: (range: TokenRange | undefined) => void;
}

/** A sentence whose words and marks can be pointed at, with the mouse or the arrow keys. */
export function PointableText({ sentence: { tokens, direction }, locale, range, onPoint }: Props) {
  function onKeyDown(event: KeyboardEvent): void {
    if (!["ArrowLeft", "ArrowRight", "Enter"].includes(event.key) || event.altKey) return;
    event.preventDefault();
    const isForward = (event.key === "ArrowLeft") === (direction === "rtl");
    const head = range ? neighbourOf(tokens, range.head, isForward ? 1 : -1) : firstToPointAt(tokens);
    onPoint({ anchor: range && event.shiftKey ? range.anchor : head, head });
  }

  return (
    <p
      class="sentence"
      lang={locale}
      dir={direction}
      tabIndex={0}
      onKeyDown={onKeyDown}
      onClick={(event) => onPoint(rangeOfClick(event, event.currentTarget, range))}
    >
      {tokens.map((token, index) => (
        <span
          key={index}
          data-token={index}
          class={range && isInRange(index, range) ? `${token.kind} pointed` : token.kind}
        >
          <TokenText token={token} />
        </span>
      ))}
    </p>
  );
}
