import type { EarlierText } from "../../protocol.js";
import { WORDING } from "../../wording.js";
import { showSentences } from "../sentences/filter.js";
import { act, isChoosing } from "../store.js";

async function reopen(id: string): Promise<void> {
  if (!(await act("reopen", { id }))) return;
  isChoosing.value = false;
  showSentences("kept");
}

export function EarlierTexts({ texts }: { texts: EarlierText[] }) {
  if (texts.length === 0) return null;
  return (
    <section class="card stack">
      <h2>{WORDING.setup.earlier}</h2>
      <div class="options">
        {texts.map(({ id, language, names, sentences }) => (
          <button key={id} type="button" class="earlier-text" onClick={() => void reopen(id)}>
            <strong>{language.name}</strong> <bdi>{WORDING.moreTexts(names[0]!, names.length - 1)}</bdi>{" "}
            <span class="faint small">{WORDING.setup.earlierRun(sentences)}</span>
          </button>
        ))}
      </div>
    </section>
  );
}
