export { reviewMarkdown } from "./markdown.js";
export { type ReviewSheet, sampleForReview, type SampleOptions } from "./sample.js";
export { type ReviewScore, type ScoreOptions, scoreReview, sortReview, spareVerdicts } from "./score.js";
