// Callers are moving to core/rules/files.
import * as lexicon from "../../core/rules/files/lexicon.js";
import { DISK } from "./load.js";
export { defaultLexiconPath } from "../../core/rules/files/lexicon.js";
export const addLexicon = lexicon.withStoredLexicon.bind(null, DISK);
