import type { Command } from "commander";
import { UsageError } from "../core/errors.js";
import type { Extraction, SaveOptions } from "../node/extract/extraction.js";
import { ranked, type Stats, statsJson, UNCHECKED } from "../tasks/extract/stats.js";
import { writeFileAtomic } from "../node/output/atomic-file.js";
import { SENTENCE_FORMATS } from "../formats/output/formats.js";
import { collect, formatOption, wholeNumber } from "./options.js";
import { STATUS } from "./status.js";
import { addSubmissionOptions } from "./submission.js";
import { counted, grouped, print, type Progress, say } from "./terminal.js";

const NAMED_IN_SUMMARY = 5;

/** The flags of every command that gives sentences. */
export interface DeliveryFlags extends SaveOptions {
  output?: string;
  limit?: number;
  ledger?: string;
  exclude?: string[];
  distinct?: boolean;
  stats?: string;
  quiet?: boolean;
}

export function addDeliveryOptions(command: Command): Command {
  command
    .option("-o, --output <file>", "write here, not to standard output; it appears when it is complete")
    .addOption(formatOption(SENTENCE_FORMATS));
  return addSubmissionOptions(command)
    .option("--distinct", "sentences that differ only in case, punctuation or typography count as one")
    .option("--no-distinct", "they do not, whatever the rules say")
    .option("--limit <number>", "stop after this many sentences", wholeNumber(0))
    .option("--ledger <file>", "remember the articles and sentences used, and use none that it has")
    .option("--exclude <file>", "keep out the sentences in this file; may be given more than once", collect)
    .option("--stats <file>", "write the run's figures as JSON");
}

function topList(title: string, counts: Record<string, number>): string[] {
  const top = ranked(counts, NAMED_IN_SUMMARY).map(([name, count]) => `${name} ${grouped(count)}`);
  return top.length > 0 ? [`  ${title}: ${top.join(", ")}`] : [];
}

function whatWasRead({ articles, documents = 0 }: Stats, unit: string): string {
  if (documents === 0) return counted(articles, unit);
  const others = articles > documents ? ` and ${counted(articles - documents, unit)}` : "";
  return counted(documents, "document") + others;
}

function summary(stats: Stats, unit: string): string {
  const seconds = (performance.now() / 1000).toFixed(1);
  const { [UNCHECKED]: unchecked, ...good } = stats.unused;
  const note = (count: number) =>
    `  Left unchecked, as they were not needed: ${grouped(count)}. With --stats, all are checked.`;
  return [
    `${counted(stats.emitted, "sentence")} of ${grouped(stats.sentences)}, from ${whatWasRead(stats, unit)}, in ${seconds} s.`,
    ...topList("Rejected most by", stats.rejected),
    ...topList("Good but not taken", good),
    ...(unchecked ? [note(unchecked)] : []),
    ...topList("Templates that cost most", stats.templates),
    ...topList("Other holes", stats.holes),
  ].join("\n");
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
  { unit = "article", advice }: { unit?: string; advice?: () => string[] } = {},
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
  if (!flags.quiet) say([summary(run.stats, unit), ...(advice?.() ?? [])].join("\n"));
  if (files.length > 1) say(`Split to fit the size limit: ${files.join(", ")}`);
  for (const warning of run.warnings) say(`Warning: ${warning}`);
  reportSkipped(run.stats.skipped);
}
