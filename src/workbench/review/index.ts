export { reviewMarkdown } from "./markdown.js";
export { type ReviewSheet, sampleForReview, type SampleOptions } from "./sample.js";
export { holdsVerdicts, type ReviewScore, type ScoreOptions, scoreReview } from "./score.js";
