import { ranked } from "../../../tasks/extract/stats.js";
import { languageOf } from "../../../core/languages/index.js";
import { withDefaults } from "../../../core/rules/keys.js";
import type { Rules } from "../../../core/rules/rules.js";
import { KEYS } from "../../../core/rules/settings.js";
import { type Overview, SLIDER_KEYS, type SliderKey, type SliderState } from "../../protocol.js";
import { deadEndsOf } from "./dead-ends.js";
import type { JudgedSample } from "./judged-sample.js";
import { shownReason } from "./shown-sentence.js";
import type { TextSample } from "../texts/sample.js";

export interface JudgingSetup {
  sample: TextSample;
  /** Overrules the rules. */
  speech?: boolean;
}

const RANGES: Record<SliderKey, [least: number, most: number, step?: number]> = {
  min_word_count: [1, 10],
  max_word_count: [4, 30],
  min_characters: [0, 40],
  max_characters: [10, 150],
  min_seconds: [0, 5, 0.5],
  max_seconds: [2, 15, 0.5],
  max_syllables: [10, 90],
  strictness: [0, KEYS.strictness.max],
};

function measureOf({ language, settings }: Rules): SliderKey[] {
  if (!languageOf(language).writing.unspaced) return ["min_word_count", "max_word_count"];
  return settings.max_seconds === undefined
    ? ["min_characters", "max_characters"]
    : ["min_seconds", "max_seconds"];
}

/** For the script's measure of length, and for each other limit that the file sets. */
function slidersOf(rules: Rules): SliderState[] {
  const { settings, lexicon } = rules;
  const values = withDefaults(KEYS, settings);
  const isShown = (key: SliderKey) =>
    key === "strictness" ? lexicon : measureOf(rules).includes(key) || settings[key] !== undefined;
  return SLIDER_KEYS.filter(isShown).map((key) => {
    const [least, most, step = 1] = RANGES[key];
    return { key, least, most, step, value: values[key] };
  });
}

/** Those that can make a difference to this text. */
function switchesOf(
  { language, settings }: Rules,
  { sample, speech = settings.speech }: JudgingSetup,
): Overview["switches"] {
  const { close_speech = false, spell_out = false } = settings;
  return {
    ...(!sample.isCapped && { speech: Boolean(speech), close_speech }),
    ...(languageOf(language).numberWords && { spell_out }),
  };
}

export function overviewOf(rules: Rules, { stats, sentences }: JudgedSample, setup: JudgingSetup): Overview {
  const reasons = ranked(stats.rejected).map(([rule, count]) => ({ ...shownReason(rule, rules), count }));
  return {
    sentences: stats.sentences,
    kept: reasons.reduce((left, { count }) => left - count, stats.sentences),
    taken: stats.emitted,
    reasons,
    sliders: slidersOf(rules),
    switches: switchesOf(rules, setup),
    hasLexicon: rules.lexicon !== undefined,
    deadEnds: deadEndsOf(rules, sentences),
  };
}
