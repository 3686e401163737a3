// `sayable/core`: the part of the library that needs nothing of Node, and so also runs in a browser.
export { SayableError, UsageError } from "./errors.js";
export {
  createPipeline,
  type Explanation,
  type JudgedArticle,
  type JudgedSentence,
  type Pipeline,
  type PipelineOptions,
} from "./pipeline/index.js";
export { holeMark } from "./holes.js";
export { type Check, defineCheck } from "./rules/checks/check.js";
export type { RuleSettings } from "./rules/settings.js";
export type { Article, Block, Document } from "./types.js";
