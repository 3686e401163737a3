import type { ProjectState } from "../../protocol.js";
import { WORDING } from "../../wording.js";
import { isChoosing } from "../store.js";
import { ShareBar } from "./bar.js";
import { Button } from "./button.js";

const words = WORDING.goal;

/** The way to the number of sentences at which Common Voice opens the language. */
export function Goal({ project, sentences }: { project: ProjectState; sentences: number }) {
  const { language, commonVoice, otherSentences } = project;
  const { goal, isListed } = commonVoice;
  if (!goal) return isListed ? null : <p class="faint small">{words.notListed(language.name)}</p>;
  if (goal.isOpen) return <p class="faint small">{words.isOpen(language.name)}</p>;
  const missing = goal.opensAt - sentences - otherSentences;
  return (
    <div class="stack">
      <p class="measure">
        <span>{words.opensAt(language.name)}</span> <span>{WORDING.number(goal.opensAt)}</span>
        <ShareBar share={Math.min(1, 1 - missing / goal.opensAt)} />
      </p>
      <p class="faint small">
        {missing > 0 ? words.missing(missing) : words.reached}{" "}
        {otherSentences > 0 && words.others(otherSentences)}{" "}
        {missing > 0 && (
          <Button look="link" onClick={() => (isChoosing.value = true)}>
            {words.addText}
          </Button>
        )}
      </p>
    </div>
  );
}
