import { useState } from "preact/hooks";
import type { SentenceToken, TextFixKind } from "../../protocol.js";
import { WORDING } from "../../wording.js";
import { Button } from "../parts/button.js";
import type { IconName } from "../parts/icon.js";
import { act, actionsUnderWay } from "../store.js";
import { pointedAt } from "./pointing.js";

const FIXES = {
  word: ["blockWord", "allowWord", "abbreviation"],
  phrase: ["blockPhrase", "allowPhrase"],
  character: ["blockCharacter", "allowCharacter"],
} as const;

const BRACKET = /^[()（）]$/;

const iconOf = (kind: TextFixKind): IconName =>
  kind.startsWith("block") ? "block" : kind.startsWith("allow") ? "check" : "pen";

/** A combining mark needs something to sit on, and an invisible character a name. */
function visibly(character: string): string {
  if (/\p{M}/u.test(character)) return `◌${character}`;
  if (!/[\p{C}\p{Z}]/u.test(character)) return character;
  return `U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")}`;
}

async function apply(kind: TextFixKind, text: string): Promise<void> {
  // The button goes with its panel, and the keyboard must not lose its place.
  document.activeElement?.closest("li")?.querySelector<HTMLElement>(".sentence")?.focus();
  if (await act("fix", { kind, text })) pointedAt.value = undefined;
}

function Target({ target, text, locale }: { target: keyof typeof FIXES; text: string; locale: string }) {
  const isCharacter = target === "character";
  const kinds: TextFixKind[] = BRACKET.test(text) ? [...FIXES[target], "removeAsides"] : [...FIXES[target]];
  return (
    <div class="fix-line">
      <span class="label">{WORDING.fixing[target]}</span>
      <div class="row">
        <bdi class="fix-target" lang={locale} aria-live="polite">
          {isCharacter ? visibly(text) : text}
        </bdi>
        {isCharacter && /\p{N}/u.test(text) ? (
          <span class="faint small">{WORDING.fixing.digits}</span>
        ) : (
          kinds.map((kind) => (
            <Button
              key={kind}
              icon={iconOf(kind)}
              disabled={actionsUnderWay.value > 0}
              onClick={() => apply(kind, text)}
            >
              {WORDING.fixing.actions[kind]}
            </Button>
          ))
        )}
      </div>
    </div>
  );
}

function WordFixes({ token: { text, marked }, locale }: { token: SentenceToken; locale: string }) {
  const cause = [...(marked?.find(({ kind }) => kind === "offence")?.text ?? "")];
  const [letter, setLetter] = useState(cause.length === 1 ? cause[0] : undefined);
  return (
    <>
      <Target target="word" text={text} locale={locale} />
      <div class="fix-line">
        <span class="label">{WORDING.fixing.letters}</span>
        <div class="letters" lang={locale} dir="auto">
          {[...new Set(text)].map((one) => (
            <button key={one} type="button" aria-pressed={one === letter} onClick={() => setLetter(one)}>
              {visibly(one)}
            </button>
          ))}
        </div>
      </div>
      {letter && <Target target="character" text={letter} locale={locale} />}
    </>
  );
}

interface Props {
  tokens: SentenceToken[];
  locale: string;
  onLonger?: () => void;
}

/** What can be done about the tokens that are pointed at. */
export function FixPanel({ tokens, locale, onLonger }: Props) {
  const text = tokens.map((token) => token.text).join("");
  const [first] = tokens;
  return (
    <div class="fix-panel" role="group" aria-label={WORDING.fixing.title}>
      <div class="stack">
        {tokens.length === 1 && first!.kind === "word" ? (
          <WordFixes key={text} token={first!} locale={locale} />
        ) : (
          <Target target={tokens.length > 1 ? "phrase" : "character"} text={text} locale={locale} />
        )}
        {onLonger && first!.kind === "word" && (
          <p class="small">
            <Button look="link" onClick={onLonger}>
              {WORDING.fixing.longer}
            </Button>
          </p>
        )}
      </div>
      <Button look="quiet" icon="close" label={WORDING.close} onClick={() => (pointedAt.value = undefined)} />
    </div>
  );
}
