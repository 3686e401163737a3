import { useState } from "preact/hooks";
import type { HandInState, ProjectState, RunState, SourceWords } from "../../protocol.js";
import { WORDING } from "../../wording.js";
import { sendInOrder } from "../outbox.js";
import { Banner } from "../parts/banner.js";
import { Checkbox } from "../parts/check.js";
import { showProblem } from "../store.js";
import { ProductCard } from "./product-card.js";

const words = WORDING.finish;

interface Props {
  project: ProjectState;
  run: RunState;
  handIn: HandInState;
}

export function SubmissionCard({ project, run, handIn: { legalNotes, forbidsSubmission } }: Props) {
  /** What is typed here goes before what is saved, which lags behind the keys. */
  const [typed, setTyped] = useState<SourceWords>({});
  const [overrulesCopyright, setOverrules] = useState(false);
  function type(changed: SourceWords): void {
    setTyped((earlier) => ({ ...earlier, ...changed }));
    sendInOrder("describe", { text: project.id, ...changed }).catch(showProblem);
  }
  const shown = { ...project.sourceWords, ...typed };
  const list = (name: "domain" | "variant", choices: string[]) =>
    choices.length > 0 && (
      <label class="field">
        {words.columns[name]}
        <select value={shown[name] ?? ""} onChange={(event) => type({ [name]: event.currentTarget.value })}>
          <option value="">{words.none}</option>
          {choices.map((choice) => (
            <option key={choice}>{choice}</option>
          ))}
        </select>
      </label>
    );
  return (
    <ProductCard
      request={{ product: "submission", run: run.folder, overrulesCopyright }}
      isRefused={forbidsSubmission && !overrulesCopyright}
    >
      {[...(run.isCapped ? [words.notPublicDomain] : []), ...legalNotes].map((note) => (
        <Banner key={note} tone="warning">
          {note}
        </Banner>
      ))}
      {forbidsSubmission && (
        <Checkbox isOn={overrulesCopyright} onChange={setOverrules}>
          {words.overrule}
        </Checkbox>
      )}
      <div class="fields">
        {(["source", "rationale"] as const).map((name) => (
          <label key={name} class="field">
            {words.columns[name]}
            <input
              dir="auto"
              placeholder={name === "source" ? words.sourceDefault : undefined}
              value={shown[name] ?? ""}
              onInput={(event) => type({ [name]: event.currentTarget.value })}
            />
          </label>
        ))}
        {list("domain", project.commonVoice.domains)}
        {list("variant", project.commonVoice.variants)}
      </div>
    </ProductCard>
  );
}
