import { type Overview, SWITCH_KEYS } from "../../protocol.js";
import { WORDING } from "../../wording.js";
import { Checkbox } from "../parts/check.js";
import { Panel } from "../parts/panel.js";
import { act } from "../store.js";

const words = WORDING.switches;

/** The kinds of rewriting that save sentences. */
export function SwitchPanel({ overview: { switches } }: { overview: Overview }) {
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
