import type { Command } from "commander";
import type { Lexicon } from "../core/lexicon/lexicon.js";
import { reportSkipped } from "./delivery.js";
import { requireLanguage, rulesOption, wholeNumber, withExample } from "./options.js";
import { addReadingOptions, type ReadingFlags, readOptions } from "./reading.js";
import { counted, grouped, Progress, say } from "./terminal.js";

const ABBREVIATIONS_SHOWN = 12;
const FORMULAS_SHOWN = 3;

interface Flags extends ReadingFlags {
  rules?: string;
  output?: string;
  force?: boolean;
  seed?: number;
}

export function describeLexicon({ figures, abbreviations }: Lexicon): string {
  const found = `${counted(figures.words, "different word")} and ${counted(abbreviations.length, "abbreviation")}`;
  return `Learnt ${found} from ${counted(figures.tokens, "word")} of text.`;
}

function showFindings(lexicon: Lexicon): void {
  const abbreviations = lexicon.abbreviations.slice(0, ABBREVIATIONS_SHOWN).map((word) => `${word}.`);
  say(describeLexicon(lexicon));
  if (abbreviations.length > 0) say(`The commonest abbreviations: ${abbreviations.join(" ")}`);
  for (const { text, count } of lexicon.formulas.slice(0, FORMULAS_SHOWN))
    say(`A formula, ${grouped(count)} times: ${text}`);
}

async function run(named: string[], flags: Flags): Promise<void> {
  const { rules, output, force, seed } = flags;
  const language = requireLanguage(flags);
  const progress = new Progress(flags.quiet);
  const reading = await readOptions(named, flags, progress);
  const { learn } = await import("../node/learning/learn.js");
  const learning = learn({ ...reading, language, rules, output, force, seed });
  const { path, lexicon, skipped } = await learning.finally(() => progress.close());
  reportSkipped(skipped);
  if (flags.quiet) return;
  showFindings(lexicon);
  say(`Wrote ${path}. ${output ? `Use it with --lexicon ${path}` : "Runs in this folder now use it."}`);
}

export function register(program: Command): void {
  const command = program
    .command("learn")
    .description("learn a language's words, abbreviations and formulas from its text, and store them")
    .argument("[input...]", "files, folders or URLs")
    .addOption(rulesOption())
    .option("-o, --output <file>", "default: rules/lexicons/LANG.lexicon")
    .option("--force", "replace the file if it exists")
    .option("--seed <number>", "chooses the share of a huge input that is read (default: 0)", wholeNumber(0));
  withExample(addReadingOptions(command), "sayable learn -l fur furwiki.xml.bz2").action((named: string[]) =>
    run(named, command.optsWithGlobals<Flags>()),
  );
}
