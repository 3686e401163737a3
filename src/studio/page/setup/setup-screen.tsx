import { useState } from "preact/hooks";
import type { SetupState } from "../../protocol.js";
import { WORDING } from "../../wording.js";
import { useRemembered } from "../hooks.js";
import { Button } from "../parts/button.js";
import { Segments } from "../parts/segments.js";
import { showSentences } from "../sentences/filter.js";
import { act, actionsUnderWay, isChoosing, studioState } from "../store.js";
import { EarlierTexts } from "./earlier-texts.js";
import { MisfitQuestion } from "./misfit-question.js";
import { FilePicker } from "./file-picker.js";
import { LanguagePicker } from "./language-picker.js";

const SOURCES = (["ownFiles", "wikipedia"] as const).map((value) => ({ value, text: WORDING.setup[value] }));

export function SetupScreen({ setup, canGoBack }: { setup: SetupState; canGoBack: boolean }) {
  const [language, setLanguage] = useState(setup.language);
  const [source, setSource] = useRemembered("source", SOURCES[0]!.value);
  const [speech, setSpeech] = useState(setup.speech);
  const [reading, setReading] = useState({ encoding: setup.encoding, column: setup.column });
  const [contact, setContact] = useRemembered("contact", setup.contact ?? "");
  const canFetch = studioState.value?.abilities.wikipedia;
  const wikipedia = canFetch && source === "wikipedia" ? { contact: contact.trim() } : undefined;
  const hasText = wikipedia ? wikipedia.contact !== "" : setup.files.length > 0;

  async function open(isSure = false): Promise<void> {
    if (!language || !(await act("open", { language, speech, ...reading, wikipedia, isSure }))) return;
    isChoosing.value = false;
    showSentences("kept");
  }

  function onSubmit(event: Event): void {
    event.preventDefault();
    void open();
  }

  if (setup.misfit)
    return (
      <MisfitQuestion
        setup={setup}
        misfit={setup.misfit}
        onSure={() => open(true)}
        onOtherLanguage={() => setLanguage(undefined)}
      />
    );
  return (
    <form class="narrow setup" onSubmit={onSubmit}>
      <div class="welcome">
        <h1>{WORDING.setup.title}</h1>
        <p class="faint">{WORDING.setup.about}</p>
      </div>
      <section class="card step">
        <h2>{WORDING.setup.language}</h2>
        <LanguagePicker chosen={language} onChoose={setLanguage} />
      </section>
      <section class="card step">
        <div class="spread">
          <h2>{WORDING.setup.text}</h2>
          {canFetch && (
            <Segments label={WORDING.setup.text} choices={SOURCES} chosen={source} onChoose={setSource} />
          )}
        </div>
        {wikipedia ? (
          <label class="field">
            {WORDING.setup.contact}
            <input value={contact} onInput={(event) => setContact(event.currentTarget.value)} />
            <span class="faint">{WORDING.setup.contactAbout}</span>
          </label>
        ) : (
          <>
            <FilePicker setup={setup} />
            <label class="check">
              <input type="checkbox" checked={speech} onChange={() => setSpeech(!speech)} />{" "}
              {WORDING.setup.speech}{" "}
            </label>
            <details class="more" open={Boolean(setup.encoding ?? setup.column)}>
              <summary>{WORDING.setup.more}</summary>
              <div class="fields">
                {(["encoding", "column"] as const).map((name) => (
                  <label key={name} class="field">
                    {WORDING.setup.fields[name][0]}
                    <input
                      dir="auto"
                      placeholder={WORDING.setup.fields[name][1]}
                      value={reading[name] ?? ""}
                      onInput={(event) => setReading({ ...reading, [name]: event.currentTarget.value })}
                    />
                  </label>
                ))}
              </div>
            </details>
          </>
        )}
      </section>
      <div class="row centred">
        {canGoBack && <Button onClick={() => (isChoosing.value = false)}>{WORDING.setup.back}</Button>}
        <Button look="primary" disabled={!language || !hasText || actionsUnderWay.value > 0}>
          {WORDING.setup.start}
        </Button>
      </div>
      <EarlierTexts texts={setup.earlier} />
    </form>
  );
}
