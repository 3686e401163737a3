// Every word that the studio shows, in a file for each screen. To translate the studio, translate words/.
// The library words its own errors and its reasons for dropping a sentence; `reasons` can replace the latter.
import { COMMON_WORDS } from "./words/common.js";
import { ENGINE_WORDS } from "./words/engine.js";
import { FINISH_WORDS } from "./words/finish.js";
import { PROJECT_WORDS } from "./words/project.js";
import { REVIEW_WORDS } from "./words/review.js";
import { RULE_FILE_WORDS } from "./words/rules.js";
import { SETUP_WORDS } from "./words/setup.js";
import { TUNING_WORDS } from "./words/tuning.js";

export const WORDING = {
  ...COMMON_WORDS,
  ...SETUP_WORDS,
  ...TUNING_WORDS,
  ...RULE_FILE_WORDS,
  ...REVIEW_WORDS,
  ...FINISH_WORDS,
  ...PROJECT_WORDS,
  ...ENGINE_WORDS,
};
