import type { DeadEnd, Fix } from "../../protocol.js";
import { WORDING } from "../../wording.js";
import { Banner } from "../parts/banner.js";
import { Button } from "../parts/button.js";
import { act, actionsUnderWay } from "../store.js";

const words = WORDING.deadEnds;

function explanationOf(deadEnd: DeadEnd): string {
  if (deadEnd.kind === "crossed") return words.crossed(deadEnd.least, deadEnd.most);
  return deadEnd.kind === "noStops"
    ? words.noStops(deadEnd.sentences)
    : words.overruled(deadEnd.most, deadEnd.isInWords);
}

const labelOf = ({ kind }: DeadEnd, cure: Fix) =>
  cure.kind === "set"
    ? words.set(cure.key, cure.value)
    : words[kind === "noStops" ? "takeWithoutStops" : "liftLimit"];

export function DeadEnds({ deadEnds }: { deadEnds: DeadEnd[] }) {
  const buttons = (deadEnd: DeadEnd) =>
    deadEnd.cures.map((cure, index) => (
      <Button key={index} disabled={actionsUnderWay.value > 0} onClick={() => act("fix", cure)}>
        {labelOf(deadEnd, cure)}
      </Button>
    ));
  return (
    <>
      {deadEnds.map((deadEnd, index) => (
        <Banner key={index} tone="warning" action={<div class="row">{buttons(deadEnd)}</div>}>
          {explanationOf(deadEnd)}
        </Banner>
      ))}
    </>
  );
}
