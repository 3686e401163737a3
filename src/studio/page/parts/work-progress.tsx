import type { WorkState } from "../../protocol.js";
import { WORDING } from "../../wording.js";
import { act } from "../store.js";
import { Button } from "./button.js";

export function WorkProgress({ work }: { work: WorkState }) {
  const { step, share, sentences, bytes, totalBytes, retries } = work;
  const figures = [
    share !== undefined && WORDING.percent(share),
    bytes !== undefined && WORDING.work.downloaded(bytes, totalBytes),
    retries && WORDING.work.retries(retries),
    sentences && WORDING.work.soFar(sentences),
  ];
  return (
    <div class="work">
      <span class="spinner" />
      <div class="work-text">
        <p>
          <strong>{WORDING.work.steps[step]}</strong>{" "}
          <span class="faint">{figures.filter(Boolean).join(" · ")}</span>
        </p>
        <progress aria-label={WORDING.work.steps[step]} value={share ?? 0} />
      </div>
      <Button look="quiet" onClick={() => act("cancel", {})}>
        {WORDING.cancel}
      </Button>
    </div>
  );
}
