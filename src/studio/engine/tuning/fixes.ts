import { wordFolder } from "../../../core/languages/case.js";
import { letterTest } from "../../../core/rules/checks/letters.js";
import type { Keys } from "../../../core/rules/keys.js";
import { KEYS, type RuleSettings } from "../../../core/rules/settings.js";
import type { Fix, TextFixKind } from "../../protocol.js";

type ListKey = "disallowed_words" | "always_allowed_words" | "abbreviations" | "disallowed_phrases";

/** The keys that a fix gives a new value. */
type Fixer = (text: string, settings: RuleSettings, language: string) => RuleSettings;

/** Puts a text on one list and takes it off others, whatever its case there. */
function move(to: ListKey, ...from: ListKey[]): Fixer {
  return (text, settings, language) => {
    const fold = wordFolder(language);
    const isSame = (entry: string) => fold(entry) === fold(text);
    const listed = settings[to] ?? [];
    const changes: RuleSettings = { [to]: listed.some(isSame) ? listed : [...listed, text] };
    for (const key of from) changes[key] = settings[key]?.filter((entry) => !isSame(entry));
    return changes;
  };
}

/** In a pattern of Rust's, this stands for any character without a thought for escapes. */
const asPattern = (character: string) => `\\x{${character.codePointAt(0)!.toString(16).toUpperCase()}}`;

function bothCases(character: string): string[] {
  const forms = [character, character.toLowerCase(), character.toUpperCase()];
  return [...new Set(forms)].filter((form) => [...form].length === 1);
}

const withAll = (list: string[] = [], more: string[]) => [...new Set([...list, ...more])];
const without = (list: string[] | undefined, some: string[]) => list?.filter((one) => !some.includes(one));

/** Beside `allowed_symbols_regex`, `disallowed_symbols` has no effect. */
const blockCharacter: Fixer = (character, settings) =>
  settings.allowed_symbols_regex
    ? { other_patterns: withAll(settings.other_patterns, bothCases(character).map(asPattern)) }
    : { disallowed_symbols: withAll(settings.disallowed_symbols, bothCases(character)) };

const allowCharacter: Fixer = (character, settings, language) => {
  const {
    allowed_letters: letters = "",
    allowed_punctuation: marks,
    allowed_symbols_regex: pattern,
  } = settings;
  const forms = bothCases(character);
  const changes: RuleSettings = {
    disallowed_symbols: without(settings.disallowed_symbols, forms),
    other_patterns: without(settings.other_patterns, forms.map(asPattern)),
  };
  const choices = pattern?.split("|");
  if (pattern)
    changes.allowed_symbols_regex = [pattern, ...without(forms.map(asPattern), choices!)!].join("|");
  if (!/[\p{L}\p{M}]/u.test(character)) {
    if (marks !== undefined && !marks.includes(character)) changes.allowed_punctuation = marks + character;
  } else if ((letters || settings.allowed_scripts?.length) && !letterTest(letters, language)(character)) {
    const small = forms.find((form) => form === form.toLowerCase()) ?? character;
    changes.allowed_letters = `${letters} ${small}`.trim();
  }
  return changes;
};

const FIXERS: Record<TextFixKind, Fixer> = {
  blockWord: move("disallowed_words", "always_allowed_words"),
  allowWord: move("always_allowed_words", "disallowed_words", "abbreviations"),
  abbreviation: (...given) => ({
    ...move("abbreviations", "always_allowed_words")(...given),
    reject_abbreviations: true,
  }),
  blockPhrase: move("disallowed_phrases", "always_allowed_words"),
  allowPhrase: move("always_allowed_words", "disallowed_phrases"),
  blockCharacter,
  allowCharacter,
  removeAsides: () => ({ remove_asides: true }),
};

const APOSTROPHE = /['’]/g;

/** A text as it is written, and with either form of an apostrophe. */
export const apostropheForms = (text: string) => [
  ...new Set([text, text.replace(APOSTROPHE, "'"), text.replace(APOSTROPHE, "’")]),
];

/** The keys that turn a rule off where that is not simply its own. */
const TURNED_OFF: Record<string, RuleSettings> = {
  end_marks: { end_marks: "", needs_punctuation_end: false },
  needs_punctuation_end: { end_marks: "", needs_punctuation_end: false },
  allow_digits: { allow_digits: true },
  may_end_with_colon: { may_end_with_colon: true },
  dictionary: { dictionary: "" },
  vowels: { vowels: "" },
  max_capitalised_words: { max_capitalised_words: 99 },
  hard_word: { strictness: 0 },
};

/** None for a rule that is a list or a limit, which have fixes of their own. */
export function settingsToTurnOff(rule: string): RuleSettings | undefined {
  if (Object.hasOwn(TURNED_OFF, rule)) return TURNED_OFF[rule];
  return (KEYS as Keys)[rule]?.type === "flag" ? { [rule]: false } : undefined;
}

/** The new values of the keys that carry out a fix. An undefined one stays as it is. */
export function settingsForFix(fix: Fix, settings: RuleSettings, language: string): RuleSettings {
  if ("key" in fix) return { [fix.key]: fix.value };
  if (fix.kind === "turnOff") return settingsToTurnOff(fix.rule) ?? {};
  const changes: Record<string, unknown> = {};
  for (const text of apostropheForms(fix.text))
    for (const [key, value] of Object.entries(FIXERS[fix.kind](text, { ...settings, ...changes }, language)))
      if (value !== undefined) changes[key] = value;
  return changes;
}
