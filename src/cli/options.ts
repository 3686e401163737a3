import { type Command, InvalidArgumentError, Option } from "commander";
import { UsageError } from "../core/errors.js";

/** The options that work before or after the command's name. */
export interface GlobalFlags {
  language?: string;
  dir?: string[];
  directory?: string[];
  check: boolean;
  no_check?: boolean;
  quiet?: boolean;
  verbose?: boolean;
  plugin?: string[];
}

export const collect = (value: string, before: string[] = []) => [...before, value];

/** For an option that takes `a,b`, or is given more than once. */
export const collectList = (value: string, before: string[] = []) =>
  before.concat(
    value
      .split(",")
      .map((entry) => entry.trim())
      .filter(Boolean),
  );

export function wholeNumber(least: number): (value: string) => number {
  return (value) => {
    if (/^-?\d{1,15}$/.test(value) && Number(value) >= least) return Number(value);
    throw new InvalidArgumentError(
      `Give a whole number${Number.isFinite(least) ? ` of ${least} or more` : ""}.`,
    );
  };
}

export function formatOption(formats: readonly string[]): Option {
  const option = new Option("--format <format>", "what to write").choices(formats).default(formats[0]);
  const parse = option.parseArg!;
  return option.argParser((value, before) => parse(value.toLowerCase(), before));
}

export const rulesOption = () =>
  new Option(
    "--rules <path>",
    "a rule file, or a folder with LANG.toml (default: ./rules, ./src/rules, then ours)",
  );

export const setOption = () =>
  new Option(
    "--set <key=value>",
    "change one rule, as in --set max_word_count=10; can be repeated",
  ).argParser(collect);

export const spellOutOption = () =>
  new Option("--spell-out", "write numbers and titles in words, where only one reading is possible");

export const lexiconOption = () =>
  new Option(
    "--lexicon <file>",
    "what `sayable learn` wrote (default: lexicons/LANG.lexicon beside the rules)",
  );

export const dictionaryOption = () =>
  new Option(
    "--dictionary <name>",
    "check words by Hunspell: a .dic, .oxt or .xpi file, or an npm package such as dictionary-de",
  );

export const seedOption = () =>
  new Option("--seed <number>", "another number makes another random choice")
    .argParser(wholeNumber(-Infinity))
    .default(0);

export function withExample(command: Command, ...examples: string[]): Command {
  return command.addHelpText("after", `\nExample:\n${examples.map((line) => `  ${line}`).join("\n")}`);
}

export function requireLanguage({ language }: GlobalFlags): string {
  if (language) return language;
  throw new UsageError(
    "Name the language by its code with -l, as in: -l en. Any language will do, also one without rules.",
  );
}
