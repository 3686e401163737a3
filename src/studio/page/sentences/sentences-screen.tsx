import type { ProjectState } from "../../protocol.js";
import { WORDING } from "../../wording.js";
import { DeadEnds } from "./dead-ends.js";
import { FunnelPanel } from "./funnel.js";
import { ReasonPanel } from "./reasons.js";
import { RedraftOffer } from "./redraft-offer.js";
import { SentenceList } from "./sentence-list.js";
import { SliderPanel } from "./sliders.js";
import { SwitchPanel } from "./switches.js";
import { TryBox } from "./try-box.js";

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
