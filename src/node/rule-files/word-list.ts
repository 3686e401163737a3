// Callers are moving to core/rules/files.
export { wordSet } from "../../core/rules/files/read.js";
export { readWords } from "./load.js";
