import type { ProjectState, StudioState } from "../../protocol.js";
import { WORDING } from "../../wording.js";
import { act, actionProblem, hasStopped, shownScreen, storageProblem } from "../store.js";
import { Banner } from "./banner.js";
import { Button } from "./button.js";
import { useSaving } from "./project-zip.js";
import { WorkProgress } from "./work-progress.js";

const MOST_UNFOLDED = 2;

const Dismiss = ({ onClick }: { onClick: () => unknown }) => (
  <Button look="quiet" icon="close" label={WORDING.dismiss} onClick={onClick} />
);

function Notices({ notices }: { notices: string[] }) {
  const paragraphs = notices.map((notice) => <p key={notice}>{notice}</p>);
  if (notices.length <= MOST_UNFOLDED) return <>{paragraphs}</>;
  return (
    <details>
      <summary>{WORDING.notices(notices.length)}</summary>
      {paragraphs}
    </details>
  );
}

function StorageAlert() {
  const [saveButton, notices] = useSaving();
  return (
    <>
      <Banner tone="error" action={saveButton}>
        {storageProblem.value}
      </Banner>
      {notices}
    </>
  );
}

/** What goes on behind the screen, and what went wrong there. */
export function Messages({ state, project }: { state?: StudioState; project?: ProjectState }) {
  if (!state) return null;
  const { work, problem, notices } = state;
  const dismiss = <Dismiss onClick={() => act("dismiss", {})} />;
  const screen = shownScreen.value;
  const showsRunItself = work?.step === "run" && (screen === "review" || screen === "finish");
  return (
    <div class="messages">
      {storageProblem.value && <StorageAlert />}
      {project && work && !showsRunItself && (
        <div class="card slim">
          <WorkProgress work={work} />
        </div>
      )}
      {problem && (
        <Banner tone="error" action={dismiss}>
          {problem}
        </Banner>
      )}
      {project?.fileProblem && (
        <Banner tone="error" action={screen !== "rules" && <a href="#rules">{WORDING.mendFile}</a>}>
          <strong>{WORDING.fileProblem}</strong>
          <p>{project.fileProblem}</p>
        </Banner>
      )}
      {notices.length > 0 && (
        <Banner tone="info" action={dismiss}>
          <Notices notices={notices} />
        </Banner>
      )}
    </div>
  );
}

/** It stands in the dock, so that it is seen wherever the page is scrolled to. */
export function ActionAlert() {
  if (hasStopped.value) return <Banner tone="error">{WORDING.stopped}</Banner>;
  if (!actionProblem.value) return null;
  return (
    <Banner tone="error" action={<Dismiss onClick={() => (actionProblem.value = undefined)} />}>
      {actionProblem.value}
    </Banner>
  );
}
