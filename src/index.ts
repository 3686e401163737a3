/// <reference types="node" preserve="true" />
export { merge, type MergeOptions } from "./node/extract/merge.js";
export * from "./core/index.js";
export type { BufferLoader as StreamLoader, NodeLoader as Loader, Plugin } from "./node/threads/additions.js";
export type { Extraction, SaveOptions } from "./node/extract/extraction.js";
export type { Input, ReadOptions } from "./node/input/inputs.js";
export { createSplitter } from "./node/rule-files/splitter.js";
export type { Stats } from "./tasks/extract/stats.js";
export type { TextStyle } from "./tasks/text/options.js";
export { readArticles, type TextOptions, wikitextToText } from "./node/text/read.js";
export type { SqlRow } from "./formats/sql/sql.js";
export { readSqlRows } from "./node/input/lists.js";
export type { FileLoader, TableLoader, WholeFile } from "./formats/loader.js";
export {
  createExplainer,
  type Explainer,
  type ExplainOptions,
  type Verdict,
} from "./node/rule-files/explainer.js";
export type { ArticleText, Sentence } from "./core/types.js";
export { learn, type LearnOptions } from "./node/learning/learn.js";
export { extract, extractLines, type ExtractOptions } from "./node/extract/extract.js";
export type { RejectedSentence } from "./node/extract/side-files.js";
export type { Coverage } from "./tasks/select/coverage.js";
export type { Selection } from "./tasks/select/index.js";
export { select, type SelectOptions } from "./node/results/select.js";
export { type Language, listLanguages } from "./core/languages/index.js";
export type { ArticleLayout } from "./formats/output/article-formats.js";
export type { TemplateOptions } from "./node/templates/open.js";
