// Callers are moving to core/rules/files.
import { listRulePaths } from "../../core/rules/files/read.js";
import { DISK } from "./load.js";
export const rulePaths = listRulePaths.bind(null, DISK);
