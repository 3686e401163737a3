import { listRulePaths } from "../../core/rules/files/read.js";
import type { PathRole, RunPath } from "../output/claims.js";
import { guardPaths } from "../output/guard.js";
import { DISK, type RulesOption } from "../rule-files/load.js";
import { isUrl } from "../../tasks/run/inputs.js";

/** The library's options that name files to read, with their names in messages. */
const READ_OPTIONS = {
  inputs: "an input",
  parts: "a part",
  exclude: "a file of excluded sentences",
  verdicts: "the file of verdicts",
  sql: "an SQL dump",
  lexicon: "the lexicon",
  templates: "the file of templates",
};

export type PathOptions = Partial<Record<keyof typeof READ_OPTIONS, unknown>> & {
  language?: string;
  rules?: RulesOption;
  set?: string[];
  titles?: string | string[];
  ledger?: string;
  report?: string;
  card?: string;
  rejected?: unknown;
  shard?: unknown;
  onNotice?: (message: string) => void;
};

const pathsIn = (value: unknown, role: PathRole, label: string): RunPath[] =>
  [value]
    .flat()
    .map((input) => (input as { path?: unknown } | undefined)?.path ?? input)
    .filter((path): path is string => typeof path === "string" && path !== "-" && !isUrl(path))
    .map((path) => ({ path, role, label }));

async function ruleFilesOf({ language, rules, set }: PathOptions): Promise<string[]> {
  if (typeof rules === "object" && "settings" in rules) return rules.files;
  return language ? listRulePaths(DISK, language, rules, set) : [];
}

/** Guards the files of an extraction or a merge, with its output if it has one. */
export async function guardExtraction(options: PathOptions, output?: RunPath): Promise<void> {
  const { ledger, shard, titles } = options;
  const results = [
    ...(output ? [output] : []),
    ...pathsIn(options.report, "result", "the report"),
    ...pathsIn(options.card, "result", "the data card"),
    ...pathsIn(options.rejected, "result", "the list of rejected sentences"),
  ];
  if (results.length === 0 && !ledger) return;
  const reads = Object.entries(READ_OPTIONS).flatMap(([name, label]) =>
    pathsIn(options[name as keyof typeof READ_OPTIONS], "read", label),
  );
  const paths = [
    ...reads,
    ...(typeof titles === "string" ? pathsIn(titles, "read", "the list of titles") : []),
    ...pathsIn(await ruleFilesOf(options), "read", "a file of the rules"),
    ...pathsIn(ledger, shard ? "read" : "ledger", "the ledger"),
    ...results,
  ];
  await guardPaths(paths, options.onNotice);
}
