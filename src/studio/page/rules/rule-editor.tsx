import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { EditorState, ProjectState, RuleProblem, RuleText } from "../../protocol.js";
import { WORDING } from "../../wording.js";
import { callStudio } from "../api.js";
import { useRemembered } from "../hooks.js";
import { Banner } from "../parts/banner.js";
import { Button } from "../parts/button.js";
import { act, showProblem } from "../store.js";
import { TomlEditor } from "./toml-editor.js";

const TYPING_PAUSE = 250;

/** The engine checks what is shown. What was typed in this tab, it also keeps over a restart. */
function useProblems(shown: RuleText, isTyped: boolean, revision: number): RuleProblem[] {
  const [problems, setProblems] = useState<RuleProblem[]>([]);
  const newest = useRef({ ...shown, isTyped });
  newest.current = { ...shown, isTyped };
  useEffect(() => {
    let isWanted = true;
    const check = () =>
      callStudio("draft", newest.current).then((found) => isWanted && setProblems(found), showProblem);
    const timer = setTimeout(() => void check(), TYPING_PAUSE);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [shown.text, shown.base, revision]);
  // The last keys before the user leaves have had no pause after them.
  useLayoutEffect(() => {
    const keep = () =>
      void (newest.current.isTyped && callStudio("draft", newest.current).catch(showProblem));
    addEventListener("pagehide", keep);
    return () => {
      removeEventListener("pagehide", keep);
      keep();
    };
  }, []);
  return problems;
}

export function RuleEditor({ project, editor }: { project: ProjectState; editor: EditorState }) {
  const { file } = editor;
  /** This tab's own typing. With `false`, it has saved or discarded all. */
  const [own, setOwn] = useRemembered<RuleText | false | undefined>(`typed ${project.ruleFile}`, undefined);
  const [inherited] = useState(editor.draft);
  const typed = own === undefined ? inherited : own;
  const latest = useRef(typed);
  latest.current = typed;
  const sent = useRef<RuleText | undefined>(undefined);
  // Typing that went on during a save builds on what was saved.
  const followsSave = typed && sent.current?.text === file.text && sent.current.base === typed.base;
  const draft =
    typed && typed.text !== file.text ? { ...typed, ...(followsSave && { base: file.base }) } : undefined;
  // A save ends the draft, or gives it a new base. This must not run late, when it would take back newer keys.
  useLayoutEffect(() => {
    if (typed && draft?.base !== typed.base) setOwn(draft ?? false);
  });
  const shown = draft ?? file;
  const hasTouched = useRef(false);
  const problems = useProblems(shown, hasTouched.current, project.revision);
  const canSave = draft ?? project.fileProblem;

  function change(next: RuleText | false): void {
    hasTouched.current = true;
    setOwn(next);
  }

  async function save(): Promise<void> {
    sent.current = shown;
    const isMerged = shown.base !== file.base;
    if ((await act("save", shown)) && isMerged && latest.current && latest.current.text === shown.text)
      change(false);
  }

  function saveByKey(event: KeyboardEvent): void {
    if (event.key !== "s" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    if (canSave) void save();
  }

  return (
    <section class="card flush editor-card" aria-label={WORDING.screens.rules} onKeyDown={saveByKey}>
      <div>
        <div class="toolbar">
          <p>
            <code class="path">{project.ruleFile}</code>{" "}
            <span class="faint small">{draft ? WORDING.editor.unsaved : WORDING.editor.saved}</span>
          </p>
          <div class="row">
            {draft && <Button onClick={() => change(false)}>{WORDING.editor.discard}</Button>}
            <Button look="primary" disabled={!canSave} onClick={save}>
              {WORDING.editor.save}
            </Button>
          </div>
        </div>
        {shown.base !== file.base && <Banner tone="info">{WORDING.editor.conflict}</Banner>}
      </div>
      <TomlEditor
        text={shown.text}
        problems={problems}
        onType={(text) => change({ text, base: shown.base })}
      />
      {problems.map(({ message, line, severity }) => (
        <Banner key={message} tone={severity}>
          {line && <strong>{WORDING.editor.line(line)}: </strong>}
          {message}
        </Banner>
      ))}
    </section>
  );
}
