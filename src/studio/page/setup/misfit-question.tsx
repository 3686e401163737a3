import type { Misfit, SetupState } from "../../protocol.js";
import { WORDING } from "../../wording.js";
import { callStudio } from "../api.js";
import { Button } from "../parts/button.js";
import { EmptyState } from "../parts/states.js";
import { attempt, isChoosing } from "../store.js";

const words = WORDING.setup.misfit;

function reasonOf(misfit: Misfit): string {
  if (misfit.kind === "script") return words.script(misfit.script);
  return misfit.kind === "openedAs" ? words.openedAs(misfit.other) : words.words;
}

interface Props {
  setup: SetupState;
  misfit: Misfit;
  onSure: () => unknown;
  onOtherLanguage: () => void;
}

/** Asked before anything is drafted or learnt from a text that seems to be in another language. */
export function MisfitQuestion({ setup, misfit, onSure, onOtherLanguage }: Props) {
  async function goBack(removed: SetupState["files"]): Promise<void> {
    isChoosing.value = true;
    for (const { id } of removed) await callStudio("removeFile", { id });
    await callStudio("dismiss", {});
  }
  return (
    <div class="narrow card" role="alert">
      <EmptyState icon="alert" words={[words.title(misfit.language), reasonOf(misfit)]}>
        <div class="row centred">
          <Button look="primary" onClick={() => attempt(() => goBack(setup.files))}>
            {words.otherText}
          </Button>
          <Button onClick={() => attempt(() => goBack([]).then(onOtherLanguage))}>
            {words.otherLanguage}
          </Button>
          <Button onClick={onSure}>{words.sure(misfit.language)}</Button>
        </div>
      </EmptyState>
    </div>
  );
}
