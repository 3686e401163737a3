// Rules under which little can pass, or a slider does nothing, each with the fix that cures it.
import { languageOf } from "../../../core/languages/index.js";
import { withDefaults } from "../../../core/rules/keys.js";
import type { Rules } from "../../../core/rules/rules.js";
import { KEYS } from "../../../core/rules/settings.js";
import type { DeadEnd, SliderKey } from "../../protocol.js";
import type { SampleSentence } from "./judged-sample.js";

const LIMITS = [
  ["min_word_count", "max_word_count"],
  ["min_characters", "max_characters"],
  ["min_seconds", "max_seconds"],
] as const;

const END_RULES = new Set<string | undefined>(["end_marks", "needs_punctuation_end"]);
/** Prose has a few captions and headings. A list that was typed without stops has far more. */
const SHARE_WITHOUT_STOPS = 0.3;

export function deadEndsOf({ language, settings }: Rules, sentences: SampleSentence[]): DeadEnd[] {
  const values = withDefaults(KEYS, settings);
  const set = (key: SliderKey, value: number) => ({ kind: "set", key, value }) as const;
  const found: DeadEnd[] = [];

  for (const [low, high] of LIMITS) {
    const [least = 0, most = Infinity] = [values[low], values[high]];
    if (least > most) found.push({ kind: "crossed", least, most, cures: [set(high, least), set(low, most)] });
  }

  const { unit, max } = languageOf(language).validator;
  const key = unit === "characters" ? "max_characters" : "max_word_count";
  const isOverruling = sentences.some(({ rule }) => rule === "common_voice_validator");
  if (values.common_voice_validator && isOverruling && (settings[key] ?? 0) > max) {
    const cures = [set(key, max), { kind: "turnOff", rule: "common_voice_validator" } as const];
    found.push({ kind: "overruled", most: max, isInWords: key === "max_word_count", cures });
  }

  const unstopped = sentences.filter(
    ({ rule, text }) => END_RULES.has(rule) && /[\p{L}\p{M}]$/u.test(text),
  ).length;
  const kept = sentences.filter(({ rule }) => rule === undefined).length;
  if (unstopped > SHARE_WITHOUT_STOPS * (unstopped + kept))
    found.push({ kind: "noStops", sentences: unstopped, cures: [{ kind: "turnOff", rule: "end_marks" }] });
  return found;
}
