import type { ReviewItem } from "../../protocol.js";
import { WORDING } from "../../wording.js";
import { ShareBar } from "../parts/bar.js";
import { Button } from "../parts/button.js";
import { isKey, useKeys } from "../parts/keys.js";
import { EmptyState } from "../parts/states.js";
import type { ReviewChoice } from "./use-review.js";

interface Option extends ReviewChoice {
  key: string;
  text: string;
}

const GOOD: Option = { key: WORDING.review.goodKey, text: WORDING.review.good, verdict: "ok" };
const ERRORS = Object.entries(WORDING.review.kinds).map(([kind, text], index): Option => ({
  key: String(index + 1),
  text,
  verdict: "error",
  kind,
}));

interface Props {
  items: ReviewItem[];
  at: number;
  locale: string;
  answer: (choice: ReviewChoice) => void;
  move: (step: 1 | -1) => void;
}

function Question({ item, locale, answer }: { item: ReviewItem } & Pick<Props, "locale" | "answer">) {
  const button = ({ key, text, verdict, kind }: Option) => (
    <button
      key={key}
      type="button"
      class={`answer ${verdict}`}
      aria-keyshortcuts={key}
      aria-pressed={item.verdict === verdict && (verdict === "ok" || (item.kind ?? "other") === kind)}
      onClick={(event) => event.detail <= 1 && answer({ verdict, kind })}
    >
      <kbd aria-hidden="true">{key}</kbd> {text}
    </button>
  );
  return (
    <div class="question">
      <h2 class="faint">{WORDING.review.question}</h2>
      <p class="review-sentence" lang={locale} dir={item.direction} aria-live="polite">
        {item.text}
      </p>
      {button(GOOD)}
      <p class="faint small">{WORDING.review.wrong}</p>
      <div class="answers">{ERRORS.map(button)}</div>
      {item.comment && (
        <p class="small">
          {WORDING.review.comment} <bdi>{item.comment}</bdi>
        </p>
      )}
      <Button look="quiet" disabled={!item.verdict} onClick={() => answer({})}>
        <kbd aria-hidden="true">{WORDING.review.clearKey}</kbd> {WORDING.review.clear}
      </Button>
    </div>
  );
}

export function ReviewCard({ items, at, locale, answer, move }: Props) {
  const item = items[at];
  useKeys((event) => {
    if (event.repeat) return;
    const option = [GOOD, ...ERRORS].find(({ key }) => isKey(event, key));
    if (option) answer({ verdict: option.verdict, kind: option.kind });
    else if (isKey(event, WORDING.review.clearKey)) answer({});
    else if (event.key === "ArrowLeft") move(-1);
    else if (event.key === "ArrowRight") move(1);
  });
  return (
    <div class="card flush">
      <div class="toolbar">
        <Button look="quiet" disabled={at === 0} onClick={() => move(-1)}>
          <kbd aria-hidden="true">←</kbd> {WORDING.review.previous}
        </Button>
        <span class="faint">{WORDING.review.position(Math.min(at + 1, items.length), items.length)}</span>
        <Button look="quiet" disabled={!item} onClick={() => move(1)}>
          {WORDING.review.next} <kbd aria-hidden="true">→</kbd>
        </Button>
      </div>
      <ShareBar share={items.filter(({ verdict }) => verdict).length / items.length} />
      {item ? (
        <Question item={item} locale={locale} answer={answer} />
      ) : (
        <EmptyState icon="check" words={WORDING.review.done}>
          <a href="#finish">{WORDING.review.toFinish}</a>
        </EmptyState>
      )}
    </div>
  );
}
