import type { Command } from "commander";
import { UsageError } from "../core/errors.js";
import type { Extraction, SaveOptions } from "../node/extract/extraction.js";
import { statsJson } from "../tasks/extract/stats.js";
import { writeFileAtomic } from "../node/output/atomic-file.js";
import { formatOfName, SENTENCE_FORMATS } from "../formats/output/formats.js";
import { collect, formatOption, wholeNumber } from "./options.js";
import { STATUS } from "./status.js";
import { addSubmissionOptions } from "./submission.js";
import { describeFigures } from "./summary.js";
import { counted, print, type Progress, say } from "./terminal.js";

/** The flags of every command that gives sentences. */
export interface DeliveryFlags extends SaveOptions {
  output?: string;
  limit?: number;
  ledger?: string;
  exclude?: string[];
  verdicts?: string;
  onlySeen?: boolean;
  distinct?: boolean;
  stats?: string;
  quiet?: boolean;
}

function takeFormatFromOutput(command: Command): void {
  const { output, shard } = command.opts<{ output?: string; shard?: unknown }>();
  const isOpen = output && !shard && command.getOptionValueSource("format") === "default";
  const format = isOpen ? formatOfName(output) : undefined;
  if (format) command.setOptionValueWithSource("format", format, "implied");
}

export function addOutputOptions(command: Command): Command {
  const format = formatOption(SENTENCE_FORMATS).default(
    SENTENCE_FORMATS[0],
    "by the ending after -o, else txt",
  );
  format.description = "what to write; tsv is a submission to Common Voice";
  return command
    .option("-o, --output <file>", "write here, not to standard output; it appears when it is complete")
    .addOption(format)
    .hook("preAction", takeFormatFromOutput);
}

export function addDeliveryOptions(command: Command): Command {
  command
    .optionsGroup("Which sentences:")
    .option("--limit <number>", "stop after this many sentences", wholeNumber(0))
    .option("--exclude <file>", "keep out the sentences in this file; repeatable", collect)
    .option("--verdicts <file>", "apply what readers said in the studio: leave out and correct")
    .option("--only-seen", "with --verdicts: leave out what nobody has seen, too")
    .option("--ledger <file>", "remember the articles and sentences used, and use none that it has")
    .option("--distinct", "sentences that differ only in case, punctuation or typography count as one")
    .option("--no-distinct", "they do not, whatever the rules say");
  return addSubmissionOptions(command)
    .optionsGroup("More files:")
    .option("--stats <file>", "write the run's figures as JSON");
}

/** Says that input was skipped, in words and in the exit status. */
export function reportSkipped(skipped: number): void {
  if (skipped === 0) return;
  // The notices have said which were damaged, and on which Sayable failed.
  say(`Skipped ${counted(skipped, "record")}.`);
  process.exitCode = STATUS.skippedInput;
}

/** Runs an extraction to its output, and closes with the summary. */
export async function deliver(
  run: Extraction,
  flags: DeliveryFlags,
  progress: Progress,
  summary = () => describeFigures(run.stats, false),
): Promise<void> {
  const output = flags.output === "-" ? undefined : flags.output;
  if (flags.resume && !output) throw new UsageError("--resume needs an output file. Add: -o FILE");
  let files: string[] = [];
  try {
    if (output) files = await run.save(output, flags);
    else {
      for await (const text of run.format(flags)) {
        if (process.stdout.isTTY) progress.close();
        await print(text);
      }
    }
  } finally {
    progress.close();
  }
  if (run.wasFinished) return;
  if (flags.stats) await writeFileAtomic(flags.stats, statsJson(run.stats));
  if (run.stats.articles === 0 && run.stats.skipped > 0) {
    // The notices have said why nothing was read, and figures would only bury that.
    process.exitCode = STATUS.skippedInput;
    return;
  }
  if (!flags.quiet) say((await summary()).join("\n"));
  if (files.length > 1) say(`Split to fit the size limit: ${files.join(", ")}`);
  for (const warning of run.warnings) say(`Warning: ${warning}`);
  reportSkipped(run.stats.skipped);
}
