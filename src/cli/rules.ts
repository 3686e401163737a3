import { join } from "node:path";
import type { Command } from "commander";
import { shellWord } from "../core/base/file-name.js";
import { UsageError } from "../core/errors.js";
import { prepareTarget, writeFileAtomic } from "../node/output/atomic-file.js";
import { DIFF_FORMATS, type DiffFormat, formatDiff } from "../tasks/diff/diff-formats.js";
import { reportSkipped } from "./delivery.js";
import {
  formatOption,
  type GlobalFlags,
  rulesOption,
  setOption,
  wholeNumber,
  withExample,
} from "./options.js";
import { addReadingOptions, type ReadingFlags, readOptions } from "./reading.js";
import { STATUS } from "./status.js";
import { counted, print, Progress, say } from "./terminal.js";

const INPUTS = "files, folders, URLs, or - for standard input";

type RuleFlags = GlobalFlags & { rules?: string; set?: string[] };
type InitFlags = ReadingFlags & { output?: string; force?: boolean };
type DiffFlags = ReadingFlags & { output?: string; format: DiffFormat; examples?: number; learn: boolean };

async function list({ rules }: RuleFlags): Promise<void> {
  const { DISK } = await import("../node/rule-files/load.js");
  const files = await (await import("../core/rules/files/locate.js")).listRuleFiles(DISK, rules);
  await print(files.map(({ language, path }) => `${language}\t${path}\n`).join(""));
}

/** `rules check de` and `rules check de.toml` mean what they seem to. */
async function check(named: string | undefined, flags: RuleFlags): Promise<void> {
  const isCode = named !== undefined && /^[a-z]{2,3}([-_]\w+)*$/i.test(named);
  const target = isCode
    ? { language: named, rules: flags.rules }
    : { language: flags.language, rules: named ?? flags.rules };
  const { checkRules } = await import("../tasks/rule-check/check.js");
  const { DISK } = await import("../node/rule-files/load.js");
  const checks = await checkRules(DISK, { ...target, set: flags.set, plugins: flags.plugin });
  for (const { path, examples, errors, warnings } of checks) {
    for (const warning of warnings) say(`Warning: ${warning}`);
    for (const error of errors) say(`Error: ${error}`);
    const notes = [
      examples > 0 && counted(examples, "example"),
      warnings.length > 0 && counted(warnings.length, "warning"),
    ].filter(Boolean);
    await print(
      `${path}: ${errors.length > 0 ? "failed" : "ok"}${notes.length > 0 ? ` (${notes.join(", ")})` : ""}\n`,
    );
    if (errors.length > 0) process.exitCode = STATUS.wrongUsage;
  }
}

async function init(args: string[], flags: InitFlags): Promise<void> {
  const language = flags.language ?? args[0];
  if (!language) throw new UsageError("Name the language, as in: sayable rules init ltg ltgwiki.xml.bz2");
  const named = args[0] === language ? args.slice(1) : args;
  const path = flags.output ?? join("rules", `${language}.toml`);
  const progress = new Progress(flags.quiet);
  const options = { ...(await readOptions(named, { ...flags, language }, progress)), language };
  const { draftRules, saveDraft } = await import("../node/learning/draft.js");
  const drafting = path === "-" ? draftRules(options) : saveDraft(path, { ...options, force: flags.force });
  const { text, sentences, skipped } = await drafting.finally(() => progress.close());
  if (path === "-") await print(text);
  if (path !== "-" && !flags.quiet) {
    say(
      `Wrote ${path}${sentences > 0 ? `, from ${counted(sentences, "sentence")}` : ""}. Read its comments, then try it:`,
    );
    const { output: rules, from, encoding, column } = flags;
    const same = Object.entries({ rules, from, encoding, column }).flatMap(([name, value]) =>
      value === undefined ? [] : [`--${name}`, value],
    );
    const inputs = flags.wikipedia
      ? ["--wikipedia"]
      : [...(flags.dir ?? []), ...named].filter((input) => input !== "-");
    const words = [...same, ...(inputs.length > 0 ? inputs : ["YOUR-TEXT-OR-DUMP"])].map(shellWord);
    say(`  sayable extract -l ${language} ${words.join(" ")} --report report.html`);
  }
  reportSkipped(skipped);
}

async function diff([before, after, ...named]: string[], flags: DiffFlags): Promise<void> {
  const { language, examples, format } = flags;
  const file = flags.output === "-" ? undefined : flags.output;
  if (file) await prepareTarget(file);
  const progress = new Progress(flags.quiet);
  const options = {
    ...(await readOptions(named, flags, progress)),
    language,
    before: before!,
    after: after!,
    examples,
    learn: flags.learn ? undefined : (false as const),
  };
  const { diffRules } = await import("../node/rule-files/diff.js");
  const result = await diffRules(options).finally(() => progress.close());
  const text = formatDiff(result, format);
  await (file ? writeFileAtomic(file, text) : print(text));
  reportSkipped(result.skipped);
}

export function register(program: Command): void {
  const rules = program.command("rules").description("list, check, draft and compare rule files");
  withExample(rules, "sayable rules check -l en");

  const lister = rules
    .command("list")
    .description("the languages that have rules, and their files")
    .addOption(rulesOption());
  withExample(lister, "sayable rules list").action(list);

  const checker = rules
    .command("check")
    .description("check rule files and try their examples; without a language, all of them")
    .argument("[target]", "a language, a rule file or a folder, in place of -l or --rules")
    .addOption(rulesOption())
    .addOption(setOption());
  withExample(checker, "sayable rules check -l en").action((named?: string) =>
    check(named, checker.optsWithGlobals()),
  );

  const drafter = rules
    .command("init")
    .description("draft a commented rule file, from the language's alphabet and any text in it")
    .argument("[language]", "its code, such as ltg")
    .argument("[input...]", INPUTS)
    .option("-o, --output <file>", "default: rules/LANG.toml; - for standard output")
    .option("--force", "replace the file if it exists");
  withExample(addReadingOptions(drafter), "sayable rules init ltg ltgwiki.xml.bz2").action(() =>
    init(drafter.args, drafter.optsWithGlobals()),
  );

  const differ = rules
    .command("diff")
    .description("show the sentences that a change of rules gains and loses, by rule")
    .argument("<before>", "a rule file, a folder with LANG.toml, or the word shipped for the package's rules")
    .argument("<after>", "another")
    .argument("[input...]", INPUTS)
    .addOption(formatOption(DIFF_FORMATS))
    .option("--no-learn", "do not learn from the inputs, whatever the rules say")
    .option("--examples <number>", "sentences to show for each rule (default: 5)", wholeNumber(0))
    .option("-o, --output <file>", "write here, not to standard output");
  withExample(
    addReadingOptions(differ),
    "sayable rules diff -l en shipped rules/en.toml enwiki.xml.bz2",
  ).action(() => diff(differ.args, differ.optsWithGlobals()));
}
