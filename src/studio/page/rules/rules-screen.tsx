import type { ProjectState } from "../../protocol.js";
import { WORDING } from "../../wording.js";
import { aboutSite } from "../api.js";
import { useAnswer } from "../hooks.js";
import { Button } from "../parts/button.js";
import { LoadingState } from "../parts/states.js";
import { act, studioState } from "../store.js";
import { HistoryPanel } from "./history.js";
import { RuleEditor } from "./rule-editor.js";

export function RulesScreen({ project }: { project: ProjectState }) {
  const editor = useAnswer("editor", {}, project.revision);
  return (
    <div class="columns">
      <div class="side">
        <section>
          <h1 class="label">{WORDING.screens.rules}</h1>
          <p class="small">{WORDING.editor.about}</p>
        </section>
        {project.draftedFrom && !project.isGone && (
          <div class="row">
            <Button disabled={Boolean(studioState.value?.work)} onClick={() => act("redraft", {})}>
              {WORDING.redraft.again}
            </Button>
          </div>
        )}
        {project.command && !aboutSite() && (
          <details class="more">
            <summary>{WORDING.editor.command}</summary>
            <code class="command" dir="ltr">
              {project.command}
            </code>
          </details>
        )}
        <HistoryPanel project={project} />
      </div>
      {editor ? <RuleEditor project={project} editor={editor} /> : <LoadingState />}
    </div>
  );
}
