import { WORDING } from "../../wording.js";
import { Banner } from "../parts/banner.js";
import { Button } from "../parts/button.js";
import { Segments } from "../parts/segments.js";
import { LoadingState } from "../parts/states.js";
import { RatePanel } from "./rate-panel.js";
import { ReviewCard } from "./review-card.js";
import { SheetPanel, SheetQuestions } from "./sheet-panel.js";
import { useReview } from "./use-review.js";

interface Props {
  run: string;
  locale: string;
  reviewer: number;
  onReviewer: (reviewer: number) => void;
}

/** The review of a random sample, which alone gives the error rate. */
export function SampleReview({ run, locale, reviewer, onReviewer }: Props) {
  const { review, failure, load, ...controls } = useReview(run, reviewer);
  const reviewers = Array.from({ length: review?.reviewers ?? 0 }, (_, value) => ({
    value,
    text: WORDING.number(value + 1),
  }));
  return (
    <div class="columns card-first sample-review">
      <div class="side">
        {review && (
          <>
            <section>
              <h2 class="label">{WORDING.review.reviewer}</h2>
              <Segments
                label={WORDING.review.reviewer}
                choices={reviewers}
                chosen={reviewer}
                onChoose={onReviewer}
              />
              <p class="faint small">{WORDING.review.advice}</p>
            </section>
            <RatePanel
              rate={review.rate}
              isHeldUp={Boolean(review.problem ?? review.asksBlank) || review.unclear.length > 0}
            />
            <SheetPanel run={run} review={review} reload={load} />
            <p class="faint small">
              {WORDING.review.savedIn} <code>{review.path}</code>
            </p>
          </>
        )}
      </div>
      <div class="stack roomy">
        {failure && (
          <Banner tone="error" action={<Button onClick={load}>{WORDING.review.retry}</Button>}>
            {failure}
          </Banner>
        )}
        {review && <SheetQuestions run={run} review={review} reload={load} />}
        {review && <ReviewCard items={review.items} locale={locale} {...controls} />}
        {!review && !failure && <LoadingState />}
      </div>
    </div>
  );
}
