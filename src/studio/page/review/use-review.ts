import { useEffect, useRef, useState } from "preact/hooks";
import type { ReviewItem, ReviewState } from "../../protocol.js";
import { callStudio } from "../api.js";
import { allSent, sendInOrder } from "../outbox.js";
import { sheetsDropped } from "../setup/dropping.js";
import { showProblem } from "../store.js";

export type ReviewChoice = Pick<ReviewItem, "verdict" | "kind">;

function firstOpen({ items }: ReviewState): number {
  const open = items.findIndex(({ verdict }) => !verdict);
  return open < 0 ? items.length : open;
}

/** One reviewer's way through the sheet. `at` is past the last item at the end. */
export function useReview(run: string, reviewer: number) {
  const [review, setReview] = useState<ReviewState>();
  const [failure, setFailure] = useState<string>();
  const [, setShownAt] = useState<number>();
  // Keys can come faster than the page is drawn.
  const at = useRef<number | undefined>(undefined);
  const moveTo = (place: number) => setShownAt((at.current = place));

  async function load(): Promise<void> {
    try {
      await allSent();
      const state = await callStudio("review", { run, reviewer });
      moveTo(Math.min(at.current ?? firstOpen(state), state.items.length));
      setReview(state);
      setFailure(undefined);
    } catch (error) {
      setFailure((error as Error).message);
    }
  }
  useEffect(() => void load(), [sheetsDropped.value]);

  /** The next sentence shows at once, and one whose answer fails comes back. A cleared one stays. */
  function answer(choice: ReviewChoice): void {
    const place = at.current!;
    const item = review?.items[place];
    if (!item) return;
    if (choice.verdict) moveTo(place + 1);
    sendInOrder("answer", { ...choice, run, reviewer, text: item.text }).then(setReview, (error: unknown) => {
      showProblem(error);
      moveTo(Math.min(at.current!, place));
    });
  }

  const move = (step: 1 | -1) => moveTo(Math.max(0, Math.min(at.current! + step, review!.items.length)));
  return { review, failure, load, at: at.current ?? 0, answer, move };
}
