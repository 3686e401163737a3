import type { ProjectState } from "../../protocol.js";
import { WORDING } from "../../wording.js";
import { ShareBar } from "../parts/bar.js";
import { Goal } from "../parts/goal.js";

export function FunnelPanel({ project }: { project: ProjectState }) {
  const { overview, scale, isCapped } = project;
  const { sentences, kept, taken } = overview;
  const isSample = scale > 1;
  const stages = [
    { name: WORDING.funnel.found(isSample), amount: sentences },
    { name: WORDING.funnel.kept, amount: kept },
    { name: WORDING.funnel.taken(isCapped), amount: taken },
  ];
  return (
    <section class="funnel">
      <h2 class="label">{WORDING.funnel.title}</h2>
      <p>
        <span class="figure">{isSample ? WORDING.funnel.about(taken * scale) : WORDING.number(taken)}</span>{" "}
        <span class="faint small">{WORDING.funnel.fromWhole}</span>
      </p>
      {stages.map(({ name, amount }) => (
        <p key={name} class="measure">
          <span>{name}</span> <span>{WORDING.number(amount)}</span>
          <ShareBar share={amount / (sentences || 1)} />
        </p>
      ))}
      <Goal project={project} sentences={Math.round(taken * scale)} />
    </section>
  );
}
