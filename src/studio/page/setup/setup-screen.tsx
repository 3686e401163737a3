import type { EarlierText, SetupState } from "../../protocol.js";
import { WORDING } from "../../wording.js";
import { aboutSite } from "../api.js";
import { useAnswer, useRemembered } from "../hooks.js";
import { Button } from "../parts/button.js";
import { ProjectZip } from "../parts/project-zip.js";
import { Segments } from "../parts/segments.js";
import { showSentences } from "../sentences/filter.js";
import { act, actionsUnderWay, isChoosing, studioState } from "../store.js";
import { beingCopied } from "./dropping.js";
import { tryExample } from "./example.js";
import { FilePicker, isMixed } from "./file-picker.js";
import { LanguagePicker } from "./language-picker.js";
import { MisfitQuestion } from "./misfit-question.js";

const SOURCES = (["ownFiles", "wikipedia"] as const).map((value) => ({ value, text: WORDING.setup[value] }));

async function reopen(id: string): Promise<void> {
  if (!(await act("reopen", { id }))) return;
  isChoosing.value = false;
  showSentences("kept");
}

function EarlierTexts({ texts }: { texts: EarlierText[] }) {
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

export function SetupScreen({ setup, canGoBack }: { setup: SetupState; canGoBack: boolean }) {
  const languages = useAnswer("languages", {});
  // A choice outlives a reload, but not the opening of a text.
  const [picked, setPicked] = useRemembered<{ code?: string; instead?: string } | false>("language", false);
  const language = picked && picked.instead === setup.language ? picked.code : setup.language;
  const setLanguage = (code?: string) => setPicked({ code, instead: setup.language });
  const [source, setSource] = useRemembered("source", SOURCES[0]!.value);
  if (beingCopied.value && source !== "ownFiles") setSource("ownFiles");

  const [contact, setContact] = useRemembered("contact", setup.contact ?? "");
  const hasWikipedia = languages?.find(({ code }) => code === language)?.hasWikipedia;
  const canFetch = studioState.value?.abilities.wikipedia && hasWikipedia;
  const wikipedia = canFetch && source === "wikipedia" ? { contact: contact.trim() } : undefined;
  const texts = setup.files.filter((file) => !file.isDictionary);
  const areChecked = texts.every((file) => file.isFaulty !== undefined);
  const hasFiles = areChecked && texts.some((file) => !file.isFaulty) && !isMixed(setup);
  const hasText = wikipedia
    ? wikipedia.contact !== ""
    : hasFiles && !setup.files.some((file) => file.dictionaryFault);

  async function open(isSure = false): Promise<void> {
    if (!language || !(await act("open", { language, wikipedia, isSure }))) return;
    setPicked(false);
    isChoosing.value = false;
    showSentences("kept");
  }

  function onSubmit(event: Event): void {
    event.preventDefault();
    void open();
  }

  function goBack(): void {
    setPicked(false);
    isChoosing.value = false;
  }

  const isNew = !canGoBack && setup.earlier.length === 0 && setup.files.length === 0;
  if (setup.misfit)
    return (
      <MisfitQuestion
        setup={setup}
        misfit={setup.misfit}
        onSure={() => open(true)}
        onOtherLanguage={() => setLanguage()}
      />
    );
  return (
    <form class="narrow setup" onSubmit={onSubmit}>
      <div class="welcome">
        <h1>{WORDING.setup.title}</h1>
        <p class="faint">{WORDING.setup.about}</p>
        {isNew && (
          <p>
            <Button look="link" disabled={actionsUnderWay.value > 0} onClick={tryExample}>
              {WORDING.setup.example}
            </Button>
          </p>
        )}
      </div>
      <section class="card step">
        <h2>{WORDING.setup.language}</h2>
        <LanguagePicker languages={languages} chosen={language} onChoose={setLanguage} />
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
          <FilePicker setup={setup} language={language} />
        )}
      </section>
      <div class="row centred">
        {canGoBack && <Button onClick={goBack}>{WORDING.setup.back}</Button>}
        <Button look="primary" disabled={!language || !hasText || actionsUnderWay.value > 0}>
          {WORDING.setup.start}
        </Button>
      </div>
      <EarlierTexts texts={setup.earlier} />
      <ProjectZip canSave={!isNew} canOpen />
      {aboutSite() && (
        <div class="welcome faint small">
          <p>{WORDING.site.private}</p>
          <p>
            {WORDING.site.needsCommand}{" "}
            <a href={aboutSite()!.readme} target="_blank">
              {WORDING.site.howToInstall}
            </a>
          </p>
        </div>
      )}
    </form>
  );
}
