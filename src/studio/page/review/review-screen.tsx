import { useEffect } from "preact/hooks";
import type { ProjectState } from "../../protocol.js";
import { WORDING } from "../../wording.js";
import { WithRun } from "../finish/run-status.js";
import { useRemembered } from "../hooks.js";
import { sendInOrder } from "../outbox.js";
import { Segments } from "../parts/segments.js";
import { ReadAll } from "../reading/read-all.js";
import { showProblem } from "../store.js";
import { SampleReview } from "./sample-review.js";

const WAYS = (["all", "sample"] as const).map((value) => ({ value, text: WORDING.reading[value] }));

export function ReviewScreen({ project }: { project: ProjectState }) {
  const [way, setWay] = useRemembered("way", WAYS[0]!.value);
  // Each tab holds on to its own reviewer, so that nobody's answers go into another's column.
  const [reviewer, setReviewer] = useRemembered("reviewer", project.reviewer);
  useEffect(() => setReviewer(reviewer), []);
  function onReviewer(chosen: number): void {
    setReviewer(chosen);
    sendInOrder("chooseReviewer", { reviewer: chosen }).catch(showProblem);
  }
  const { locale } = project.language;
  const ways = <Segments label={WORDING.reading.ways} choices={WAYS} chosen={way} onChoose={setWay} />;
  return (
    <>
      <h1 class="unseen">{WORDING.screens.review}</h1>
      <WithRun project={project} invitation={WORDING.review.needsRun} warnsLast>
        {(run) => (
          <>
            {ways}
            {way === "all" ? (
              <ReadAll key={run.folder} run={run} locale={locale} />
            ) : (
              <SampleReview
                key={`${run.folder} ${reviewer}`}
                run={run.folder}
                locale={locale}
                reviewer={reviewer}
                onReviewer={onReviewer}
              />
            )}
          </>
        )}
      </WithRun>
    </>
  );
}
