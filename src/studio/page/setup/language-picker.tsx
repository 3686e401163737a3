import { useState } from "preact/hooks";
import type { LanguageName, ListedLanguage } from "../../protocol.js";
import { WORDING } from "../../wording.js";
import { Button } from "../parts/button.js";
import { Icon } from "../parts/icon.js";

const MOST_FOUND = 8;
const LANGUAGE_CODE = /^[a-z]{2,3}(-[a-z\d]+)*$/i;

const plainly = (text: string) =>
  text
    .normalize("NFD")
    .replace(/[\p{M}'’ʼ]/gu, "")
    .replaceAll("_", "-")
    .toLowerCase();

/** A code comes first, then whole names, names that start with the text, and names with a word that does. */
function languagesLike(typed: string, languages: ListedLanguage[]): ListedLanguage[] {
  const sought = plainly(typed);
  const named = (test: (name: string) => boolean) =>
    languages.filter(({ name, ownName = "", otherNames }) =>
      [name, ownName, ...otherNames].map(plainly).some(test),
    );
  const found = new Set([
    ...languages.filter(({ code }) => plainly(code) === sought),
    ...named((name) => name === sought),
    ...named((name) => name.startsWith(sought)),
    ...languages.filter(({ code }) => plainly(code).startsWith(`${sought}-`)),
    // Three letters inside a name are more likely another language's code.
    ...named((name) => (LANGUAGE_CODE.test(typed) ? name.includes(` ${sought}`) : name.includes(sought))),
  ]);
  return [...found].slice(0, MOST_FOUND);
}

const Names = ({ language: { code, name, ownName } }: { language: LanguageName }) => (
  <span class="language-names">
    <strong>{name}</strong> {ownName !== name && <bdi class="faint">{ownName}</bdi>} <code>{code}</code>
  </span>
);

interface Props {
  /** None until they have come. */
  languages?: ListedLanguage[];
  chosen?: string;
  onChoose: (code: string | undefined) => void;
}

export function LanguagePicker({ languages: listed, chosen, onChoose }: Props) {
  const languages = listed ?? [];
  const [text, setText] = useState("");
  if (chosen) {
    return (
      <div class="chosen">
        <Icon name="check" />
        <Names language={languages.find(({ code }) => code === chosen) ?? { code: chosen, name: chosen }} />
        <Button look="quiet" onClick={() => onChoose(undefined)}>
          {WORDING.setup.otherLanguage}
        </Button>
      </div>
    );
  }

  const typed = listed ? text.trim() : "";
  const found = typed ? languagesLike(typed, languages) : [];
  const isOtherCode =
    LANGUAGE_CODE.test(typed) && !found.some(({ code }) => plainly(code) === plainly(typed));
  function takeFirst(event: KeyboardEvent): void {
    if (event.key !== "Enter") return;
    event.preventDefault();
    onChoose(found[0]?.code ?? (isOtherCode ? typed : undefined));
  }
  return (
    <div class="stack">
      <label class="field-with-icon">
        <Icon name="search" />
        <input
          type="search"
          dir="auto"
          aria-label={WORDING.setup.language}
          placeholder={WORDING.setup.searchLanguages}
          autoFocus
          value={text}
          onInput={(event) => setText(event.currentTarget.value)}
          onKeyDown={takeFirst}
        />
      </label>
      <div class="options" role="group" aria-label={WORDING.setup.foundLanguages}>
        {found.map((language) => (
          <button key={language.code} type="button" onClick={() => onChoose(language.code)}>
            <Names language={language} />
          </button>
        ))}
        {isOtherCode && (
          <button type="button" onClick={() => onChoose(typed)}>
            {WORDING.setup.useCode(typed)}
          </button>
        )}
      </div>
      {typed && found.length === 0 && !isOtherCode && <p class="faint small">{WORDING.setup.noLanguage}</p>}
    </div>
  );
}
