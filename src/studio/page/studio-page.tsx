import type { ComponentType } from "preact";
import type { ProjectState, StudioState, WorkState } from "../protocol.js";
import { WORDING } from "../wording.js";
import { FinishScreen } from "./finish/finish-screen.js";
import { ChangeBar } from "./parts/change-bar.js";
import { ActionAlert, Messages } from "./parts/messages.js";
import { LoadingState } from "./parts/states.js";
import { TopBar } from "./parts/top-bar.js";
import { WorkProgress } from "./parts/work-progress.js";
import { ReviewScreen } from "./review/review-screen.js";
import { RulesScreen } from "./rules/rules-screen.js";
import { SentencesScreen } from "./sentences/sentences-screen.js";
import { isDraggedOver } from "./setup/dropping.js";
import { SetupScreen } from "./setup/setup-screen.js";
import { isChoosing, type ScreenName, shownScreen, studioState } from "./store.js";

const SCREENS: Record<ScreenName, ComponentType<{ project: ProjectState }>> = {
  sentences: SentencesScreen,
  rules: RulesScreen,
  review: ReviewScreen,
  finish: FinishScreen,
};

function OpeningScreen({ work }: { work: WorkState }) {
  return (
    <div class="narrow">
      <div class="welcome">
        <h1>{WORDING.work.opening}</h1>
        <p class="faint">{WORDING.work.openingAbout}</p>
      </div>
      <div class="card">
        <WorkProgress work={work} />
      </div>
    </div>
  );
}

function Content({ state, project }: { state?: StudioState; project?: ProjectState }) {
  if (!state) return <LoadingState />;
  if (!state.project && state.work) return <OpeningScreen work={state.work} />;
  if (!project) return <SetupScreen setup={state.setup} canGoBack={state.project !== undefined} />;
  const Screen = SCREENS[shownScreen.value];
  return <Screen key={project.id} project={project} />;
}

export function StudioPage() {
  const state = studioState.value;
  const project = isChoosing.value || state?.setup.misfit ? undefined : state?.project;
  const isTuning = shownScreen.value === "sentences" || shownScreen.value === "rules";
  return (
    <>
      <TopBar project={project} />
      <main>
        <Messages state={state} project={project} />
        <Content state={state} project={project} />
        {project && isDraggedOver.value && <p class="drop-veil">{WORDING.setup.dropAnywhere}</p>}
        <div class="dock">
          <ActionAlert />
          {project && isTuning && <ChangeBar project={project} />}
        </div>
      </main>
    </>
  );
}
