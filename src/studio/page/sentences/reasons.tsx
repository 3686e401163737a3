import { useState } from "preact/hooks";
import type { Overview } from "../../protocol.js";
import { WORDING } from "../../wording.js";
import { ShareBar } from "../parts/bar.js";
import { Button } from "../parts/button.js";
import { Panel } from "../parts/panel.js";
import { sentenceFilter, showSentences } from "./filter.js";

const FIRST_SHOWN = 7;

export function ReasonPanel({ overview: { reasons } }: { overview: Overview }) {
  const [showsAll, setShowsAll] = useState(false);
  const chosen = sentenceFilter.value.rule;
  return (
    <Panel title={WORDING.sentences.reasons}>
      {reasons.length === 0 && <p class="faint small">{WORDING.sentences.noReasons}</p>}
      <div class="reasons">
        {reasons.slice(0, showsAll ? undefined : FIRST_SHOWN).map(({ rule, title, count }) => (
          <button
            key={rule}
            type="button"
            class="measure"
            aria-pressed={rule === chosen}
            onClick={() => showSentences("dropped", rule === chosen ? undefined : rule)}
          >
            <span>{title}</span> <span>{WORDING.number(count)}</span>
            <ShareBar share={count / reasons[0]!.count} />
          </button>
        ))}
      </div>
      {reasons.length > FIRST_SHOWN && (
        <p class="small">
          <Button look="link" onClick={() => setShowsAll(!showsAll)}>
            {showsAll ? WORDING.sentences.fewerReasons : WORDING.sentences.allReasons(reasons.length)}
          </Button>
        </p>
      )}
    </Panel>
  );
}
