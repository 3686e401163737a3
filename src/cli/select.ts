import { type Command, InvalidArgumentError, Option } from "commander";
import type { SelectOptions } from "../node/results/select.js";
import type { Coverage } from "../tasks/select/coverage.js";
import type { Selection } from "../tasks/select/index.js";
import { BALANCES, PHONEME_UNITS, SELECT_FORMATS } from "../tasks/select/options.js";
import { cardOption, commandForCard } from "./card.js";
import { addSubmissionOptions } from "./submission.js";
import {
  collect,
  type GlobalFlags,
  requireLanguage,
  seedOption,
  wholeNumber,
  withExample,
} from "./options.js";
import { encodingOption } from "./reading.js";
import { counted, duration, grouped, print, say } from "./terminal.js";

const MISSING_SHOWN = 20;

type Flags = GlobalFlags & Omit<SelectOptions, "language" | "inputs">;

function parseMinutes(value: string): number {
  if (/^\d{1,9}(\.\d+)?$/.test(value) && Number(value) > 0) return Number(value);
  throw new InvalidArgumentError("Give a number above 0, such as 60 or 1.5.");
}

function parsePercent(value: string): number {
  const share = Number(/^(\d{1,3}(?:\.\d+)?)%?$/.exec(value)?.[1]);
  if (share <= 100) return share;
  throw new InvalidArgumentError("Give a share in percent, from 0 to 100, such as 15.");
}

function coverageLines({ unit, total, covered, coveredAtRandom, missing }: Coverage): string[] {
  // Rounded down, so that 100% means all.
  const percent = (count: number) => `${Math.floor((1000 * count) / total) / 10}%`;
  const more = missing.length > MISSING_SHOWN ? ` and ${grouped(missing.length - MISSING_SHOWN)} more` : "";
  return [
    `  Coverage of the pool's ${grouped(total)} ${unit}: ${percent(covered)} (at random: ${percent(coveredAtRandom)})`,
    ...(missing.length > 0 ? [`    Still missing: ${missing.slice(0, MISSING_SHOWN).join(" ")}${more}`] : []),
  ];
}

function summary({ sentences, poolSize, seconds, coverage }: Selection): string {
  return [
    `${counted(sentences.length, "sentence")} of ${grouped(poolSize)}, about ${duration(seconds)} of speech.`,
    ...coverage.filter(({ total }) => total > 0).flatMap(coverageLines),
  ].join("\n");
}

async function run(files: string[], command: Command): Promise<void> {
  const flags = command.optsWithGlobals<Flags>();
  const named = [...(flags.dir ?? []), ...files];
  const output = flags.output === "-" ? undefined : flags.output;
  const { select } = await import("../node/results/select.js");
  const selection = await select({
    ...flags,
    language: requireLanguage(flags),
    inputs: named.length === 0 && !process.stdin.isTTY ? ["-"] : named,
    output,
    command: commandForCard(command),
    onNotice: say,
  });
  if (!output) await print(selection.text);
  if (!flags.quiet) say(summary(selection));
  for (const { text } of selection.warnings) say(`Warning: ${text}`);
}

export function register(program: Command): void {
  const command = program
    .command("select")
    .description("choose the extracted sentences that cover the language's sounds best")
    .argument("[file...]", "extracted sentences as txt, jsonl or tsv (default: standard input)")
    .option("--size <number>", "how many sentences to choose", wholeNumber(1))
    .option("--minutes <number>", "or how much speaking time", parseMinutes)
    .option("-o, --output <file>", "write here, not to standard output")
    .addOption(
      new Option(
        "--format <format>",
        "what to write (default: by the ending after -o, else the inputs' own)",
      ).choices(SELECT_FORMATS),
    )
    .optionsGroup("What to choose:")
    .addOption(
      new Option("--balance <by>", "what to cover; phonemes needs espeak-ng")
        .choices(BALANCES)
        .default("letters"),
    )
    .addOption(new Option("--unit <unit>", "with phonemes (default: diphones)").choices(PHONEME_UNITS))
    .option("--questions <percent>", "the share of questions", parsePercent)
    .option("--exclamations <percent>", "the share of exclamations", parsePercent)
    .option("--max-per-article <number>", "default: 3; more is not for Common Voice", wholeNumber(1))
    .option("--have <file>", "sentences that the corpus has: fill its gaps; repeatable", collect)
    .addOption(seedOption())
    .optionsGroup("Files:")
    .addOption(encodingOption())
    .addOption(cardOption());
  withExample(
    addSubmissionOptions(command),
    "sayable select -l en sentences.txt --size 1000 -o script.txt",
    "sayable select -l en sentences.txt --minutes 30 --balance phonemes --have recorded.txt",
    "sayable select -l en sentences.txt --size 500 --questions 15 --format piper -o prompts.txt",
  ).action((files: string[]) => run(files, command));
}
