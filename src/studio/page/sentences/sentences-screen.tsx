import { type Overview, type ProjectState, SWITCH_KEYS } from "../../protocol.js";
import { WORDING } from "../../wording.js";
import { Banner } from "../parts/banner.js";
import { Button } from "../parts/button.js";
import { Checkbox } from "../parts/check.js";
import { Panel } from "../parts/panel.js";
import { act, studioState } from "../store.js";
import { DeadEnds } from "./dead-ends.js";
import { FunnelPanel } from "./funnel.js";
import { ReasonPanel } from "./reasons.js";
import { SentenceList } from "./sentence-list.js";
import { SliderPanel } from "./sliders.js";
import { TryBox } from "./try-box.js";

/** The kinds of rewriting that save sentences. */
function SwitchPanel({ overview: { switches } }: { overview: Overview }) {
  const words = WORDING.switches;
  const keys = SWITCH_KEYS.filter((key) => key in switches);
  if (keys.length === 0) return null;
  return (
    <Panel title={words.title}>
      {keys.map((key) => (
        <Checkbox
          key={key}
          isOn={switches[key]!}
          onChange={(value) => act("fix", { kind: "switch", key, value })}
        >
          <span>
            {words.names[key][0]} <small class="faint">{words.names[key][1]}</small>
          </span>
        </Checkbox>
      ))}
    </Panel>
  );
}

function RedraftOffer() {
  const { offer, about, again, keep } = WORDING.redraft;
  const buttons = (
    <div class="row">
      <Button look="primary" disabled={Boolean(studioState.value?.work)} onClick={() => act("redraft", {})}>
        {again}
      </Button>
      <Button onClick={() => act("redraft", { keep: true })}>{keep}</Button>
    </div>
  );
  return (
    <Banner tone="warning" action={buttons}>
      <strong>{offer}</strong> {about}
    </Banner>
  );
}

export function SentencesScreen({ project }: { project: ProjectState }) {
  return (
    <div class="columns">
      <h1 class="unseen">{WORDING.screens.sentences}</h1>
      <section class="side" aria-label={WORDING.sentences.summary}>
        <FunnelPanel project={project} />
        <SliderPanel overview={project.overview} />
        <ReasonPanel overview={project.overview} />
        <SwitchPanel overview={project.overview} />
      </section>
      <div class="stack roomy">
        {project.draftedFrom === "another" && <RedraftOffer />}
        <DeadEnds deadEnds={project.overview.deadEnds} />
        <TryBox project={project} />
        <SentenceList project={project} />
      </div>
    </div>
  );
}
