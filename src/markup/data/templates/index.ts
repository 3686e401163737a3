import { COMMON } from "./common.js";
import { ENGLISH } from "./english.js";
import { LATIN_SCRIPT } from "./latin-script.js";
import type { TemplateNames } from "./names.js";
import { OTHER_SCRIPTS } from "./other-scripts.js";
import { WIKISOURCE } from "./wikisource.js";

const BY_WIKI = new Map(Object.entries({ ...LATIN_SCRIPT, ...OTHER_SCRIPTS }));

/** Wikis that grew their own templates, where a short English name may mean something else. */
const INDEPENDENT = new Set(["cs", "de", "es", "fi", "fr", "he", "hu", "it", "nl", "pl", "ru", "sv"]);

/** The tables that hold on a wiki. Later ones win. */
export function templateNamesOf(wiki: string, transcribed: boolean): TemplateNames[] {
  return [
    COMMON,
    INDEPENDENT.has(wiki) ? {} : ENGLISH,
    BY_WIKI.get(wiki) ?? {},
    transcribed ? WIKISOURCE : {},
  ];
}
