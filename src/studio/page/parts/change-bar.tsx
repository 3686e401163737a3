import { useState } from "preact/hooks";
import type { ProjectState, TuningChange } from "../../protocol.js";
import { WORDING } from "../../wording.js";
import { showSentences } from "../sentences/filter.js";
import { act, actionsUnderWay } from "../store.js";
import { Button } from "./button.js";

function Effect({ change, side }: { change: TuningChange; side: "gained" | "lost" }) {
  return (
    <button
      type="button"
      class={`effect ${side}`}
      disabled={change[side] === 0}
      onClick={() => showSentences(side)}
    >
      {WORDING.changes[side](change[side])}
    </button>
  );
}

/** The last change, with what it gained and lost. */
export function ChangeBar({ project: { latest, canUndo, history, revision } }: { project: ProjectState }) {
  const [closedAt, setClosedAt] = useState<number>();
  const isBusy = actionsUnderWay.value > 0;
  const isOwn = latest !== undefined && JSON.stringify(latest.cause) === JSON.stringify(history[0]?.cause);
  const inTheWay = latest?.inTheWay;
  const hasEffect = latest !== undefined && latest.gained + latest.lost > 0;
  return (
    <div role="status">
      {isBusy && (
        <div class="change-bar">
          <span class="spinner" /> <span class="change-text">{WORDING.changes.applying}</span>
        </div>
      )}
      {!isBusy && latest && revision !== closedAt && (hasEffect || latest.cause.kind !== "learnt") && (
        <div class="change-bar">
          <span class="change-text">{WORDING.changes.describe(latest.cause)}</span>
          {hasEffect && <Effect change={latest} side="gained" />}
          {hasEffect && <Effect change={latest} side="lost" />}
          {inTheWay && <span class="faint">{WORDING.changes.inTheWay(inTheWay.title)}</span>}
          {inTheWay && (
            <Button onClick={() => showSentences("dropped", inTheWay.rule, inTheWay.search)}>
              {WORDING.changes.showInTheWay}
            </Button>
          )}
          {!hasEffect && !inTheWay && latest.cause.kind !== "nothing" && (
            <span class="faint">{WORDING.changes.noEffect}</span>
          )}
          {canUndo && isOwn && (
            <Button look="quiet" icon="undo" onClick={() => act("undo", {})}>
              {WORDING.changes.undo}
            </Button>
          )}
          <Button look="quiet" icon="close" label={WORDING.dismiss} onClick={() => setClosedAt(revision)} />
        </div>
      )}
    </div>
  );
}
