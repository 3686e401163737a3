import { type Command, Option } from "commander";
import { shellWord } from "../core/base/file-name.js";
import { UsageError } from "../core/errors.js";
import { writeFileAtomic } from "../node/output/atomic-file.js";
import type { SampleOptions } from "../tasks/review/sample.js";
import type { ScoreOptions } from "../tasks/review/score.js";
import { formatOption, type GlobalFlags, seedOption, wholeNumber, withExample } from "./options.js";
import { columnOption, encodingOption } from "./reading.js";
import { counted, grouped, print, say } from "./terminal.js";

interface Flags extends GlobalFlags, SampleOptions, Pick<ScoreOptions, "blank"> {
  output?: string;
  good?: string;
  bad?: string;
  format?: "markdown" | "json";
}

function inputsOf(files: string[], { dir = [] }: Flags): string[] {
  const inputs = [...dir, ...files];
  if (inputs.length === 0 && process.stdin.isTTY)
    throw new UsageError("Name a file. --help shows an example.");
  return inputs.length > 0 ? inputs : ["-"];
}

async function write(text: string, { output = "-" }: Pick<Flags, "output">): Promise<void> {
  await (output === "-" ? print(text) : writeFileAtomic(output, text));
}

async function sample(files: string[], flags: Flags): Promise<void> {
  const { sampleForReview, spareVerdicts } = await import("../node/results/review.js");
  await spareVerdicts(flags.output);
  const { csv, size, total } = await sampleForReview({ ...flags, inputs: inputsOf(files, flags) });
  await write(csv, flags);
  if (flags.quiet) return;
  say(
    `${counted(size, "sentence")} of ${grouped(total)}. Each reviewer writes yes or no, and after a no the kind of error.`,
  );
  const sheet = flags.output === undefined || flags.output === "-" ? "SHEET" : shellWord(flags.output);
  say(`Then save the sheet as CSV, and run: sayable review score ${sheet}`);
}

async function score(files: string[], flags: Flags): Promise<void> {
  const { sheetFiles, spareVerdicts } = await import("../node/results/review.js");
  const { scoreReview, sortReview } = await import("../tasks/review/score.js");
  const { reviewMarkdown } = await import("../tasks/review/markdown.js");
  for (const path of [flags.output, flags.good, flags.bad]) await spareVerdicts(path);
  const options = { sheets: await sheetFiles(inputsOf(files, flags)), blank: flags.blank, onNotice: say };
  const sorted = (flags.good ?? flags.bad) === undefined ? undefined : await sortReview(options);
  const result = sorted?.score ?? (await scoreReview(options));
  for (const verdict of ["good", "bad"] as const) {
    const output = flags[verdict];
    if (!sorted || output === undefined) continue;
    await write(sorted[verdict].map((text) => `${text}\n`).join(""), { output });
    if (!flags.quiet) say(`${counted(sorted[verdict].length, `${verdict} sentence`)} in ${output}`);
  }
  await write(
    flags.format === "json" ? `${JSON.stringify(result, null, 2)}\n` : reviewMarkdown(result),
    flags,
  );
}

export function register(program: Command): void {
  const review = withExample(
    program.command("review").description("make a sheet for native speakers to review, and score it"),
    "sayable review sample sentences.txt -o review.csv",
    "sayable review score review.csv",
  );
  const sampling = review
    .command("sample")
    .description("a sheet (CSV) of random sentences, with columns for each reviewer")
    .argument("[file...]", "extracted sentences as txt, jsonl or a sheet (default: standard input)")
    .option("--size <number>", "sentences in the sheet (default: 300)", wholeNumber(1))
    .option("--reviewers <number>", "default: 3", wholeNumber(1))
    .addOption(seedOption())
    .addOption(encodingOption())
    .addOption(columnOption())
    .addOption(
      new Option("--separator <character>", "; suits Excel where decimals have a comma").choices([",", ";"]),
    );
  const scoring = review
    .command("score")
    .description("the error rate and the reviewers' agreement, for a pull request")
    .argument("[sheet...]", "one shared sheet, or a copy from each reviewer (default: standard input)")
    .addOption(formatOption(["markdown", "json"]))
    .option("--good <file>", "write the sentences in which nobody found an error")
    .option("--bad <file>", "write the others, as for --exclude")
    .addOption(new Option("--blank <meaning>", "what an empty verdict means").choices(["ok", "skip"]));
  for (const [command, action, example] of [
    [sampling, sample, "sayable review sample sentences.txt --size 200 -o review.csv"],
    [scoring, score, "sayable review score first.csv second.csv third.csv -o summary.md"],
  ] as const) {
    withExample(command, example)
      .option("-o, --output <file>", "write here, not to standard output")
      .action((files: string[]) => action(files, command.optsWithGlobals<Flags>()));
  }
}
