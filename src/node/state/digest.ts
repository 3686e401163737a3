export { digest, sortedEntries } from "../../core/rules/digest.js";
