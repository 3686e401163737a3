import { syllableCounter } from "../syllables.js";
import { type CheckFactory, failing } from "./check.js";

const SYLLABLES_PER_SECOND = 4;

export const speakingLength: CheckFactory = ({ language, settings }) => {
  const { min_syllables, max_syllables, min_seconds, max_seconds } = settings;
  const syllables = syllableCounter(language);
  const seconds = (sentence: string) =>
    syllables(sentence) / (settings.syllables_per_second || SYLLABLES_PER_SECOND);
  return [
    max_syllables !== undefined &&
      failing("max_syllables", (sentence) => syllables(sentence) > max_syllables),
    max_seconds !== undefined && failing("max_seconds", (sentence) => seconds(sentence) > max_seconds),
    min_syllables && failing("min_syllables", (sentence) => syllables(sentence) < min_syllables),
    min_seconds && failing("min_seconds", (sentence) => seconds(sentence) < min_seconds),
  ];
};
