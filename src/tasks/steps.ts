import type { Steps } from "./run/task.js";

/** Every task's step, by the name that a `Job` gives. A worker loads only the one that it runs. */
export const STEPS: Steps = {
  none: () => Promise.resolve({ createStep: () => () => ({ add() {}, finish() {} }) }),
  extract: () => import("./extract/candidates.js"),
  report: () => import("./report/step.js"),
  text: () => import("./text/step.js"),
  learn: () => import("./learn/step.js"),
  draft: () => import("./draft/step.js"),
  blocklist: () => import("./blocklist/count-step.js"),
  diff: () => import("./diff/diff-step.js"),
  sample: () => import("./sample/step.js"),
};
