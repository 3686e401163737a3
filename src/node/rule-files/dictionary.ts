// Callers are moving to core/rules/files.
export { dictionaryPackageOf } from "../../core/rules/files/dictionary.js";
