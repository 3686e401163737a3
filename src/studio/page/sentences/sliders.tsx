import { useEffect, useState } from "preact/hooks";
import type { Overview, SliderState } from "../../protocol.js";
import { WORDING } from "../../wording.js";
import { useSettled } from "../hooks.js";
import { Button } from "../parts/button.js";
import { Panel } from "../parts/panel.js";
import { act, studioState } from "../store.js";

function Slider({ slider: { key, value, least, most, step } }: { slider: SliderState }) {
  /** Where the thumb is until the server has the value. */
  const [moved, setMoved] = useState<number>();
  const [released, setReleased] = useState<number>();
  // Several presses of an arrow key make one change.
  const wanted = useSettled(released, 150);
  useEffect(() => {
    if (wanted === undefined) return;
    const forget = (held?: number) => (held === wanted ? undefined : held);
    void act("fix", { kind: "set", key, value: wanted }).then(() => {
      setMoved(forget);
      setReleased(forget);
    });
  }, [wanted]);
  const shown = moved ?? value;
  return (
    <label class="measure slider">
      <span>{WORDING.tuning.sliders[key]}</span>{" "}
      <span aria-hidden="true">{shown === undefined ? WORDING.tuning.noLimit : WORDING.number(shown)}</span>
      <input
        type="range"
        min={Math.min(least, value ?? least)}
        max={Math.max(most, value ?? most)}
        step={step}
        value={shown ?? most}
        onInput={(event) => setMoved(event.currentTarget.valueAsNumber)}
        onChange={(event) => setReleased(event.currentTarget.valueAsNumber)}
      />
    </label>
  );
}

export function SliderPanel({ overview: { sliders, hasLexicon } }: { overview: Overview }) {
  return (
    <Panel title={WORDING.tuning.title}>
      {sliders.map((slider) => (
        <Slider key={slider.key} slider={slider} />
      ))}
      <p class="faint small">
        {hasLexicon ? WORDING.tuning.strictnessAbout : WORDING.tuning.notLearnt}{" "}
        {!studioState.value?.work && (
          <Button look="link" onClick={() => act("learn", {})}>
            {hasLexicon ? WORDING.tuning.learnAgain : WORDING.tuning.learn}
          </Button>
        )}
      </p>
    </Panel>
  );
}
