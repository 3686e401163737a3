import { optimiseWasm } from "./engine.js";
import { type Command, Option } from "commander";
import type { ExtractOptions } from "../node/extract/extract.js";
import type { Extraction } from "../node/extract/extraction.js";
import type { Rules } from "../core/rules/rules.js";
import { cardOption, commandForCard } from "./card.js";
import { addDeliveryOptions, deliver, type DeliveryFlags } from "./delivery.js";
import { describeLexicon } from "./learn.js";
import {
  dictionaryOption,
  lexiconOption,
  requireLanguage,
  rulesOption,
  setOption,
  seedOption,
  wholeNumber,
  withExample,
} from "./options.js";
import {
  addReadingOptions,
  addShardOption,
  nameRuleFiles,
  type ReadingFlags,
  readOptions,
} from "./reading.js";
import { counted, Progress, say } from "./terminal.js";

interface Flags extends ReadingFlags, DeliveryFlags {
  rules?: string;
  set?: string[];
  seed: number;
  maxPerArticle?: number;
  minWordFrequency?: number | "auto";
  speech?: boolean;
  templates?: string;
  learn?: boolean;
  lexicon?: string;
  dictionary?: string;
  rejected?: string;
  card?: string;
  report?: string;
  redis?: string;
  shards?: number;
}

const VARIANTS = [
  {
    name: "extract",
    about: "take up to three sentences from each article of a dump or another source",
    example: "-l en enwiki.xml.bz2 -o sentences.txt",
  },
  {
    name: "extract-wikisource",
    about: "the same from Wikisource: its main namespace and its scanned pages",
    example: "-l en enwikisource.xml.bz2 -o sentences.txt",
    wikisource: true,
  },
  {
    name: "extract-file",
    about: "take every good sentence from books, subtitles, sheets or files of lines, in order",
    example: "-l en my-texts -o sentences.txt",
    lines: true,
  },
];
type Variant = (typeof VARIANTS)[number];

async function startExtraction(options: ExtractOptions, flags: Flags, lines?: boolean): Promise<Extraction> {
  const { redis, shards, resume } = flags;
  if (redis) {
    const { extractByQueue } = await import("../services/distribute/coordinator.js");
    return extractByQueue({ ...options, redis, shards, lines, resume });
  }
  const { extract, extractLines } = await import("../node/extract/extract.js");
  return (lines ? extractLines : extract)(options);
}

async function run(named: string[], command: Command, { lines, wikisource }: Variant): Promise<void> {
  const flags = { ...command.optsWithGlobals<Flags>(), forWikisource: wikisource };
  const { rules, set, lexicon, dictionary, learn, minWordFrequency, speech, templates } = flags;
  const { seed, maxPerArticle, limit, ledger, exclude, distinct, report, rejected, card } = flags;
  const language = requireLanguage(flags);
  const check = flags.check && !flags.no_check;
  const progress = new Progress(flags.quiet);
  const note = () => progress.pass ?? (flags.redis ? "" : counted(extraction.stats.emitted, "sentence"));
  const reading = await readOptions(named, flags, progress, note);
  let used: Rules;
  const options: ExtractOptions = {
    ...reading,
    ...{ language, rules, set, lexicon, dictionary, learn, minWordFrequency, speech, templates, check },
    ...{ seed, maxPerArticle, limit, ledger, exclude, distinct, report, rejected, card },
    command: commandForCard(command, reading.dumpDate),
    stopEarly: !flags.stats,
    onPass(name) {
      optimiseWasm("soon");
      progress.begin(name);
    },
    onRules(found, areLearnt) {
      used = found;
      if (areLearnt || found.drafted) progress.close();
      if (flags.quiet) return;
      if (areLearnt) say(describeLexicon(found.lexicon!));
      else nameRuleFiles(found);
    },
  };
  const { adviceOn } = await import("../tasks/extract/advice.js");
  const extraction: Extraction = await startExtraction(options, flags, lines);
  const advice = () => (check ? adviceOn(extraction.stats, used, lines) : []);
  optimiseWasm("late");
  await deliver(extraction, flags, progress, { unit: lines ? "line" : "article", advice });
}

function addOptions(command: Command, { lines = false }: Variant): void {
  command
    .option("--learn", "learn the language from the inputs, whatever the rules say")
    .option("--no-learn", "do not learn, whatever the rules say")
    .addOption(rulesOption())
    .addOption(setOption())
    .addOption(lexiconOption())
    .addOption(dictionaryOption())
    .addOption(seedOption().hideHelp(lines));
  if (lines)
    command
      .option("--speech", "also take whole sentences of direct speech out of their quotes or dashes")
      .option("--no-speech", "do not, whatever the rules say");
  else
    command.option("--max-per-article <number>", "default: 3; more is not for Common Voice", wholeNumber(1));
  if (!lines)
    command.option(
      "--templates <file>",
      "expand the wiki's own templates; the file is made from the dump if need be",
    );
  command.option(
    "--min-word-frequency <N|auto>",
    "count first, then keep out words seen fewer than N times",
    (value) => (value.toLowerCase() === "auto" ? "auto" : wholeNumber(1)(value)),
  );
  addDeliveryOptions(command.optionsGroup("Output:"))
    .option("--report <file>", "write a web page that shows what the rules did")
    .addOption(cardOption())
    .option("--resume", "with -o: keep checkpoints, and go on from the last one")
    .option("--checkpoint-interval <seconds>", "default: 1", wholeNumber(0));
  if (lines)
    command.addOption(
      new Option("--rejected <file>", "list the sentences that were dropped, and why").conflicts("redis"),
    );
  addReadingOptions(command.optionsGroup("Input:"), lines ? "lines" : "articles");
  addShardOption(command.optionsGroup("On many machines:"))
    .option("--redis <url>", "deal the shards out to `sayable worker` processes")
    .option(
      "--shards <number>",
      "how many, with --redis (default: one for each 200 MB, at least 8)",
      wholeNumber(1),
    );
}

export function register(program: Command): void {
  for (const variant of VARIANTS) {
    const command = program
      .command(variant.name)
      .description(variant.about)
      .argument("[input...]", "files, folders, URLs, or - for standard input");
    addOptions(command, variant);
    withExample(command, `sayable ${variant.name} ${variant.example}`).action((named: string[]) =>
      run(named, command, variant),
    );
  }
}
