import { speakingTimer, syllableCounter, SYLLABLES_PER_SECOND } from "../syllables.js";
import { defineCheck } from "./check.js";
import { failing } from "./offence.js";

export const speakingLength = defineCheck({
  keys: {
    min_syllables: { type: "count" },
    max_syllables: { type: "count" },
    min_seconds: { type: "number" },
    max_seconds: { type: "number" },
    syllables_per_second: { type: "number", default: SYLLABLES_PER_SECOND },
  },
  reasons: {
    max_syllables: { title: "Too many syllables", about: "The count is estimated from the spelling." },
    min_syllables: { title: "Too few syllables", about: "The count is estimated from the spelling." },
    max_seconds: {
      title: "Takes too long to say",
      about: "The time is estimated from the number of syllables.",
    },
    min_seconds: { title: "Too quickly said", about: "The time is estimated from the number of syllables." },
  },
  create(settings, { language }) {
    const { min_syllables, max_syllables, min_seconds, max_seconds } = settings;
    const syllables = syllableCounter(language);
    const seconds = speakingTimer(language, settings.syllables_per_second || undefined);
    return [
      max_syllables !== undefined &&
        failing("max_syllables", (sentence) => syllables(sentence) > max_syllables),
      max_seconds !== undefined && failing("max_seconds", (sentence) => seconds(sentence) > max_seconds),
      min_syllables && failing("min_syllables", (sentence) => syllables(sentence) < min_syllables),
      min_seconds && failing("min_seconds", (sentence) => seconds(sentence) < min_seconds),
    ];
  },
});
