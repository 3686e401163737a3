import type { ReviewState } from "../../protocol.js";
import { WORDING } from "../../wording.js";

/** What Common Voice's reviewers accept. */
const AIM = 0.05;
/** The scale ends at this rate. */
const SCALE = 0.25;

const placeOf = (rate: number) => `${100 * Math.min(1, rate / SCALE)}%`;

function Scale({ rate: { errorRate, interval } }: { rate: NonNullable<ReviewState["rate"]> }) {
  const [low, high] = interval.map(placeOf);
  return (
    <div class="scale" aria-hidden="true">
      <span
        class="scale-interval"
        style={{ insetInlineStart: low, insetInlineEnd: `calc(100% - ${high})` }}
      />
      <span class="scale-aim" style={{ insetInlineStart: placeOf(AIM) }}>
        {WORDING.review.aim(AIM)}
      </span>
      <span class="scale-rate" style={{ insetInlineStart: placeOf(errorRate) }} />
    </div>
  );
}

export function RatePanel({ rate, isHeldUp }: Pick<ReviewState, "rate"> & { isHeldUp: boolean }) {
  return (
    <section>
      <h2 class="label">{WORDING.review.rate}</h2>
      <p class="figure">{rate ? WORDING.percent(rate.errorRate, 1) : "–"}</p>
      {rate && <Scale rate={rate} />}
      <p class="small">
        {rate
          ? WORDING.review.interval(...rate.interval, rate.sentences)
          : !isHeldUp && WORDING.review.noRate}
      </p>
    </section>
  );
}
