import { ranked } from "../extract/stats.js";
import type { Survey } from "./survey-step.js";

const MOST_ABBREVIATIONS = 60;
const LEAST_SIGHTINGS = 3;
const DOTTED_SHARE = 0.8;
const INSIDE_SHARE = 0.25;
const TITLE = /^\p{Lu}\p{Ll}{1,3}$/u;

/**
 * Words that nearly always have a dot. That is also true of verbs in languages that put them last, so
 * the sentence must often go on after the dot, or the word must look like a title. Both signs need
 * a script with capitals.
 */
export function likelyAbbreviations({ dotted, undotted, dottedInside }: Survey): string[] {
  const isLikely = ([word, times]: [string, number]) => {
    const without = undotted[word] ?? 0;
    if ([...word].length < 2 || times < LEAST_SIGHTINGS || times < (times + without) * DOTTED_SHARE)
      return false;
    return (dottedInside[word] ?? 0) >= times * INSIDE_SHARE || (without === 0 && TITLE.test(word));
  };
  return ranked(dotted)
    .filter(isLikely)
    .slice(0, MOST_ABBREVIATIONS)
    .map(([word]) => word)
    .sort();
}
