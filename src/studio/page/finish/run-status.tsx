import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import type { ProjectState, RunState } from "../../protocol.js";
import { WORDING } from "../../wording.js";
import { Banner } from "../parts/banner.js";
import { Button } from "../parts/button.js";
import { EmptyState } from "../parts/states.js";
import { WorkProgress } from "../parts/work-progress.js";
import { act, studioState } from "../store.js";

const words = WORDING.finish;

function DiscardQuestion({ folders, onEnd }: { folders: string[]; onEnd: () => void }) {
  return (
    <div class="narrow card" role="alert">
      <EmptyState icon="alert" words={[words.discard.title, words.discard.about]}>
        {folders.map((folder) => (
          <code key={folder}>{folder}</code>
        ))}
        <div class="row centred">
          <Button look="primary" isOnce onClick={() => act("run", { discardsEarlier: true }).then(onEnd)}>
            {words.discard.confirm}
          </Button>
          <Button onClick={onEnd}>{WORDING.cancel}</Button>
        </div>
      </EmptyState>
    </div>
  );
}

interface Props {
  project: ProjectState;
  /** What is said while there is no run. */
  invitation: readonly [string, string];
  /** A warning that comes up above a list would move it under the reader's finger. */
  warnsLast?: boolean;
  children: (run: RunState) => ComponentChildren;
}

/** Shows what needs a run of the whole text once there is one, and until then leads to it. */
export function WithRun({ project: { run, runsToDiscard, isGone }, invitation, warnsLast, children }: Props) {
  const [isAsking, setAsking] = useState(false);
  const work = studioState.value?.work;
  const start = () => (runsToDiscard.length > 0 ? setAsking(true) : act("run", {}));
  const runButton = (text: string) => (
    <Button look="primary" icon="play" isOnce disabled={work !== undefined} onClick={start}>
      {text}
    </Button>
  );
  if (work?.step === "run") {
    return (
      <div class="narrow card">
        <WorkProgress work={work} />
      </div>
    );
  }
  if (isAsking) return <DiscardQuestion folders={runsToDiscard} onEnd={() => setAsking(false)} />;
  if (!run?.sentences) {
    return (
      <div class="narrow card">
        <EmptyState icon="lines" words={run?.isCurrent ? words.nothing : invitation}>
          {run?.isCurrent ? <a href="#sentences">{words.toSentences}</a> : runButton(words.run)}
          {work && <p class="faint small">{words.waiting}</p>}
        </EmptyState>
      </div>
    );
  }
  const warning = isGone ? (
    <Banner tone="info">{WORDING.server.textGone}</Banner>
  ) : (
    !run.isCurrent && (
      <Banner tone="warning" action={runButton(words.runAgain)}>
        <strong>{words.stale}</strong> {words.staleAbout}
      </Banner>
    )
  );
  return (
    <div class="stack roomy">
      {!warnsLast && warning}
      {children(run)}
      {warnsLast && warning}
    </div>
  );
}
