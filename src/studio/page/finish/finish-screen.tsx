import type { HandInState, ProjectState, RunState } from "../../protocol.js";
import { WORDING } from "../../wording.js";
import { aboutSite } from "../api.js";
import { useAnswer } from "../hooks.js";
import { ShareBar } from "../parts/bar.js";
import { Checkbox } from "../parts/check.js";
import { Goal } from "../parts/goal.js";
import { ProjectZip } from "../parts/project-zip.js";
import { LoadingState } from "../parts/states.js";
import { act } from "../store.js";
import { ProductCard } from "./product-card.js";
import { WithRun } from "./run-status.js";
import { SelectionCard } from "./selection-card.js";
import { SubmissionCard } from "./submission-card.js";

const words = WORDING.finish;

interface Props {
  project: ProjectState;
  run: RunState;
}

function Summary({ project, run, handIn }: Props & { handIn: HandInState }) {
  const { id, onlySeen, earlierRuns } = project;
  const { sentences, seen, leftOut, corrected } = handIn;
  return (
    <div class="side">
      <section>
        <h2 class="label">{words.ready}</h2>
        <p class="figure">{words.result(onlySeen ? seen : sentences)}</p>
        <ShareBar share={seen / (sentences || 1)} />
        <p class="small">
          {words.seen(seen, sentences)} {seen < sentences && <a href="#review">{words.readOn}</a>}
        </p>
        {leftOut + corrected > 0 && <p class="faint small">{words.verdicts(leftOut, corrected)}</p>}
        <Checkbox isOn={onlySeen} onChange={(isOn) => act("describe", { text: id, onlySeen: isOn })}>
          {words.onlySeen}
        </Checkbox>
      </section>
      <Goal project={project} sentences={onlySeen ? seen : sentences} />
      <section>
        <p class="faint small">
          {aboutSite() ? (
            WORDING.site.savedHere
          ) : (
            <>
              {words.savedIn} <code>{run.folder}</code>
            </>
          )}
        </p>
        {run.isCapped && <p class="faint small">{words.oneRun}</p>}
        {earlierRuns.length > 0 && (
          <details class="faint small">
            <summary>{words.earlierRuns}</summary>
            {earlierRuns.map(({ folder, sentences: amount }) => (
              <p key={folder}>
                <code>{folder}</code>: {words.result(amount)}
              </p>
            ))}
          </details>
        )}
      </section>
    </div>
  );
}

function Results({ project, run }: Props) {
  const { folder } = run;
  const handIn = useAnswer("handIn", { run: folder }, `${project.verdictRevision} ${project.revision}`);
  if (!handIn) return <LoadingState />;
  return (
    <div class="columns">
      <Summary project={project} run={run} handIn={handIn} />
      <div class="card flush">
        <SubmissionCard project={project} run={run} handIn={handIn} />
        <ProductCard request={{ product: "sentences", run: folder }} />
        <SelectionCard run={folder} sentences={project.onlySeen ? handIn.seen : handIn.sentences} />
        <ProductCard request={{ product: "review", run: folder }} />
        <ProductCard request={{ product: "report", run: folder }} />
        <ProductCard request={{ product: "pullRequest", run: folder }} isRefused={!run.isCurrent}>
          {!run.isCurrent && <p class="small">{WORDING.server.staleRun}</p>}
        </ProductCard>
        <ProjectZip canSave />
      </div>
    </div>
  );
}

export function FinishScreen({ project }: { project: ProjectState }) {
  return (
    <>
      <h1 class="unseen">{WORDING.screens.finish}</h1>
      <WithRun project={project} invitation={words.needsRun}>
        {(run) => <Results key={run.folder} project={project} run={run} />}
      </WithRun>
    </>
  );
}
