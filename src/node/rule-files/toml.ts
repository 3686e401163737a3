// Callers are moving to core/rules/files.
import { parseRuleText } from "../../core/rules/files/toml.js";
import { DISK } from "./load.js";
export { parseRuleText };
export const readRuleFile = async (path: string) => parseRuleText(await DISK.text(path), path);
