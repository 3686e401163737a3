import type { Command, Option } from "commander";
import type { PathRole, RunPath } from "../node/output/claims.js";
import { lookAt } from "../node/output/identity.js";
import { isTextFileName } from "../node/output/wiki-names.js";
import { say } from "./terminal.js";

type Flags = Record<string, unknown>;
type RuleSource = string | { dictionary: string } | undefined;

/**
 * `rules` is a rule file or a folder of them, and stands for all that the language's file refers to.
 * `dictionary` names two files.
 */
type Role = PathRole | "rules" | "dictionary" | "no path";
type RoleFinder = Role | ((path: string, flags: Flags) => Role);

const STANDARD_INPUT = 0;
const STANDARD_OUTPUT = 1;

/** What commands do with each path option and argument. `COMMAND NAME` wins over `NAME`. */
const ROLES: Record<string, RoleFinder> = {
  input: "read",
  file: "read",
  part: "read",
  sheet: "read",
  "--input": "read",
  "--dir": "read",
  "--directory": "read",
  "--exclude": "read",
  "--verdicts": "read",
  "--have": "read",
  "--titles": "read",
  "--title-filter-list": "read",
  "--sql": "read",
  "--stopwords": "read",
  "--lexicon": "read",
  "--plugin": "read",
  "--dictionary": "dictionary",
  "--templates": (path) => (lookAt(path) ? "read" : "result"),
  "--rules": "rules",
  "rules diff before": "rules",
  "rules diff after": "rules",
  "--output": (_, { format }) => (format === "tsv" ? "split result" : "result"),
  "text --output": (path) => (isTextFileName(path) ? "result" : "text folder"),
  "fetch dump --output": "download folder",
  "fetch batches --output": "download folder",
  "fetch events --output": "state",
  "--state": "state",
  "--ledger": (_, { shard }) => (shard ? "read" : "ledger"),
  "--stats": "result",
  "--report": "result",
  "--card": "result",
  "--rejected": "result",
  "--good": "result",
  "--bad": "result",
  language: "no path",
  sentence: "no path",
  page: "no path",
  "rules check target": "read",
};

/** Their result is one of the files beside a rule file, which they do not read. */
const MAKERS_OF_RULE_DATA: Record<string, RegExp> = {
  blocklist: /disallowed_words[/\\][^/\\]+$/,
  learn: /\.lexicon$/,
};

const nameOf = (command: Command): string =>
  command.parent?.parent ? `${nameOf(command.parent)} ${command.name()}` : command.name();

/** The role of an argument by its name, or of an option by its long flag. */
export const pathRoleOf = (command: Command, name: string): RoleFinder | undefined =>
  ROLES[`${nameOf(command)} ${name}`] ?? ROLES[name];

const optionsOf = (command: Command | null): Option[] =>
  command ? [...command.options, ...optionsOf(command.parent)] : [];

function givenValues(command: Command, flags: Flags): { name: string; label: string; value: unknown }[] {
  const ofArguments = command.registeredArguments.map((argument, index) => {
    const value: unknown = command.processedArgs[index];
    // With `-l`, the place of the language holds the first input.
    const isInput = argument.name() === "language" && value !== (flags.language ?? value);
    return { name: isInput ? "input" : argument.name(), label: "an input", value };
  });
  const ofOptions = optionsOf(command).map((option) => ({
    name: option.long!,
    label: option.short ?? option.long!,
    value: flags[option.attributeName()],
  }));
  return [...ofArguments, ...ofOptions];
}

async function pathsOfRules(command: Command, flags: Flags, source: RuleSource): Promise<RunPath[]> {
  const { listRulePaths } = await import("../core/rules/files/read.js");
  const { DISK } = await import("../node/rule-files/load.js");
  const made = MAKERS_OF_RULE_DATA[nameOf(command)];
  const language = typeof flags.language === "string" ? flags.language : "";
  return (await listRulePaths(DISK, language, source, flags.set as string[] | undefined))
    .filter((path) => !made?.test(path))
    .map((path) => ({ path, role: "read", label: "a file of the rules" }));
}

/** Shows the guard every path of a command that is about to run. */
export async function guardCommand(command: Command): Promise<void> {
  const flags: Flags = command.optsWithGlobals();
  const paths: RunPath[] = [{ path: STANDARD_INPUT, role: "read", label: "the standard input" }];
  const ruleSources: RuleSource[] = [];
  for (const { name, label, value } of givenValues(command, flags)) {
    if (name === "--rules" && value === undefined) ruleSources.push(undefined);
    const finder = pathRoleOf(command, name) ?? "no path";
    for (const path of [value].flat()) {
      if (typeof path !== "string" || path === "-" || /^https?:\/\//i.test(path)) continue;
      const role = typeof finder === "function" ? finder(path, flags) : finder;
      if (role === "rules") ruleSources.push(path);
      else if (role === "dictionary") ruleSources.push({ dictionary: path });
      else if (role !== "no path")
        paths.push({ path, role, label: role === "read" && label[0] === "-" ? `read by ${label}` : label });
    }
  }
  const prints = flags.output === undefined || flags.output === "-";
  if (prints && lookAt(STANDARD_OUTPUT)?.isFile())
    paths.push({ path: STANDARD_OUTPUT, role: "state", label: "the standard output" });
  if (paths.every(({ role }) => role === "read")) return;
  for (const source of ruleSources) paths.push(...(await pathsOfRules(command, flags, source)));
  await (await import("../node/output/guard.js")).guardPaths(paths, say);
}
