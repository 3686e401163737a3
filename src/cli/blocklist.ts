import { type Command, InvalidArgumentError, Option } from "commander";
import { UsageError } from "../core/errors.js";
import type { Part } from "../tasks/extract/part.js";
import { prepareTarget, writeFileAtomic } from "../node/output/atomic-file.js";
import type { Blocklist, ListOptions } from "../tasks/blocklist/list.js";
import type { Splitting } from "../tasks/blocklist/count-step.js";
import { lacksSpaces, lengthAt, NO_SPACES_WARNING } from "../tasks/blocklist/figures.js";
import { previewText } from "../tasks/blocklist/preview.js";
import { reportSkipped } from "./delivery.js";
import { collect, requireLanguage, rulesOption, wholeNumber, withExample } from "./options.js";
import { addReadingOptions, addShardOption, type ReadingFlags, readOptions } from "./reading.js";
import { interruption } from "./status.js";
import { describeRules } from "./summary.js";
import { counted, grouped, print, Progress, say } from "./terminal.js";

export interface BlocklistFlags extends ListOptions {
  preview?: boolean;
  output?: string;
  stats?: string;
  quiet?: boolean;
}

interface Flags extends BlocklistFlags, ReadingFlags, Splitting {
  rules?: string;
  input?: string[];
}

function parseFrequency(value: string): number | "auto" {
  if (value.toLowerCase() === "auto") return "auto";
  if (/^\d{1,15}$/.test(value)) return Number(value);
  throw new InvalidArgumentError("Give a whole number, or auto.");
}

export function addBlocklistOptions(command: Command): Command {
  return command
    .option(
      "--max-frequency <number|auto>",
      "list the words seen at most so often (default: auto)",
      parseFrequency,
    )
    .option("--min-frequency <number>", "list the words seen at least so often", wholeNumber(0))
    .option("--frequencies", "print `word count`; of all words, unless a threshold is given")
    .option("--show-words-only", "print no counts (the default)")
    .option("--preview", "show what each threshold would block and leave; -o still gets the list");
}

const fileOf = ({ output }: BlocklistFlags) => (output === "-" ? undefined : output);

async function prepareFiles(flags: BlocklistFlags): Promise<void> {
  for (const path of [fileOf(flags), flags.stats]) if (path) await prepareTarget(path);
}

async function write(text: Iterable<string>, file: string | undefined): Promise<void> {
  if (file) return writeFileAtomic(file, text);
  for (const chunk of text) {
    interruption.signal.throwIfAborted();
    await print(chunk);
  }
}

async function saveStats(stats: object, flags: BlocklistFlags): Promise<void> {
  if (flags.stats) await writeFileAtomic(flags.stats, `${JSON.stringify(stats, null, 2)}\n`);
}

function reportFigures(figures: Blocklist["figures"], flags: BlocklistFlags): void {
  const { articles, sentences, tokens, types } = figures;
  if (!flags.quiet) {
    say(
      `${counted(articles, "article")}, ${counted(sentences, "sentence")}, ` +
        `${counted(tokens, "token")} (words), ${counted(types, "type")} (distinct words).`,
    );
    const [short, median, long] = [0.1, 0.5, 0.9].map((share) => lengthAt(figures, share));
    if (sentences > 0)
      say(`Sentence length: ${median} words at the median; four in five have ${short} to ${long}.`);
  }
  if (lacksSpaces(figures)) say(NO_SPACES_WARNING);
  reportSkipped(figures.skipped);
}

function reportThreshold(
  { threshold, reason, outcome, size, oneArticleIn }: Blocklist,
  { quiet }: BlocklistFlags,
): void {
  if (reason && (!quiet || threshold === 0)) say(`Chose --max-frequency ${threshold} (auto): ${reason}.`);
  if (!outcome) return;
  const { sentencesBefore, sentencesLeft, isAlarming } = outcome;
  const left =
    oneArticleIn > 1
      ? `about ${Math.round((100 * sentencesLeft) / (sentencesBefore || 1))}% of the sentences`
      : `${grouped(sentencesLeft)} of ${counted(sentencesBefore, "sentence")}`;
  if (!quiet) say(`${counted(size, "word")} to block. With this list, an extraction gives ${left}.`);
  if (isAlarming) {
    say(
      `Warning: ${threshold} is too high for this text: it leaves ${left}. Try --preview, or --max-frequency auto.`,
    );
  }
}

async function deliverList(list: Blocklist, flags: BlocklistFlags): Promise<void> {
  const { listStats } = await import("../tasks/blocklist/list.js");
  const file = fileOf(flags);
  const isWritten = file !== undefined || !flags.preview;
  if (flags.preview) await print(previewText(list));
  if (isWritten) await write(list.text(), file);
  await saveStats(listStats(list, isWritten), flags);
  reportFigures(list.figures, flags);
  reportThreshold(list, flags);
}

/** Writes the list of a whole set of parts. */
export async function deliverMergedWords(parts: Part[], flags: BlocklistFlags): Promise<void> {
  await prepareFiles(flags);
  const { mergeWordParts } = await import("../node/learning/word-parts.js");
  await deliverList(await mergeWordParts(parts, { ...flags, signal: interruption.signal }), flags);
}

async function run(named: string[], flags: Flags): Promise<void> {
  const { shard, maxFrequency, minFrequency, frequencies, showWordsOnly, limit, stripByApostrophe, repeats } =
    flags;
  if (shard && flags.preview)
    throw new UsageError("A shard sees too little for --preview. Give it to `sayable merge`.");
  const language = requireLanguage(flags);
  const { blocklist, rulesForCounting } = await import("../node/learning/blocklist.js");
  const rules = await rulesForCounting(language, flags.rules, flags.plugin);
  if (!flags.quiet) say(describeRules(rules, flags.verbose));
  for (const warning of rules.warnings) say(`Warning: ${warning}`);
  await prepareFiles(flags);
  const progress = new Progress(flags.quiet);
  const options = {
    ...(await readOptions([...(flags.input ?? []), ...named], flags, progress)),
    ...{
      language,
      rules,
      output: fileOf(flags),
      stripByApostrophe,
      repeats,
      roughCurve: !flags.preview && !flags.stats,
    },
    ...{ maxFrequency, minFrequency, frequencies, showWordsOnly, limit },
  };
  if (!shard) return deliverList(await blocklist(options).finally(() => progress.close()), flags);
  const { wordPart } = await import("../node/learning/word-parts.js");
  const part = await wordPart({ ...options, shard }).finally(() => progress.close());
  await write(part.text(), options.output);
  await saveStats(part.figures, flags);
  reportFigures(part.figures, flags);
}

export function register(program: Command): void {
  const command = program
    .command("blocklist")
    .description("list the rare words of a text, for rules/disallowed_words/LANG.txt")
    .argument("[input...]", "files, folders, URLs, or - for standard input")
    .addOption(new Option("-i, --input <path>").argParser(collect).hideHelp())
    .addOption(rulesOption());
  addBlocklistOptions(command)
    .option("--strip-by-apostrophe", "count the parts before and after an apostrophe as words")
    .option("--no-repeats", "count a word once in a sentence")
    .option("--limit <number>", "list only so many words, from the most frequent", wholeNumber(0))
    .option("-o, --output <file>", "write here, not to standard output; it appears when it is complete")
    .option("--stats <file>", "write the text's figures and the thresholds' effects as JSON");
  withExample(
    addShardOption(addReadingOptions(command)),
    "sayable blocklist -l en enwiki.xml.bz2 --preview",
    "sayable blocklist -l en enwiki.xml.bz2 --max-frequency 80 -o rules/disallowed_words/en.txt",
  ).action((named: string[]) => run(named, command.optsWithGlobals<Flags>()));
}
