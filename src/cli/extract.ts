import { optimiseWasm } from "./engine.js";
import { type Command, Option } from "commander";
import type { ExtractOptions } from "../node/extract/extract.js";
import type { Extraction } from "../node/extract/extraction.js";
import type { Rules } from "../core/rules/rules.js";
import { ProseSample } from "../tasks/extract/prose-sample.js";
import { cardOption, commandForCard } from "./card.js";
import { addDeliveryOptions, addOutputOptions, deliver, type DeliveryFlags } from "./delivery.js";
import { describeLexicon } from "./learn.js";
import {
  dictionaryOption,
  lexiconOption,
  requireLanguage,
  rulesOption,
  setOption,
  spellOutOption,
  seedOption,
  wholeNumber,
  withExample,
} from "./options.js";
import { addReadingOptions, addShardOption, type ReadingFlags, readOptions } from "./reading.js";
import { describeFigures, describeGoal, describeRules } from "./summary.js";
import { counted, Progress } from "./terminal.js";

interface Flags extends ReadingFlags, DeliveryFlags {
  rules?: string;
  set?: string[];
  spellOut?: boolean;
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

/** Ten times what any locale needs to open. Nobody then waits for a search for more. */
const PLENTY = 50_000;

const VARIANTS = [
  {
    name: "extract",
    about: "take the good sentences of books, sheets and other text, or three of each article of a wiki",
    examples: ["-l en my-texts -o sentences.txt", "-l en enwiki.xml.bz2 -o sentences.txt"],
  },
  {
    name: "extract-wikisource",
    about: "take three sentences of each page of Wikisource, its scanned pages too",
    examples: ["-l en enwikisource.xml.bz2 -o sentences.txt"],
    wikisource: true,
  },
  {
    name: "extract-file",
    about: "as extract, but never under the cap: it refuses articles, and reads a web page whole",
    examples: ["-l en my-texts -o sentences.txt"],
    lines: true,
  },
];
type Variant = (typeof VARIANTS)[number];

async function startExtraction(options: ExtractOptions, flags: Flags): Promise<Extraction> {
  const { redis, shards, resume } = flags;
  if (redis) {
    const { extractByQueue } = await import("../services/distribute/coordinator.js");
    return extractByQueue({ ...options, redis, shards, resume });
  }
  return (await import("../node/extract/extract.js")).extract(options);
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
  // With any of these, the run gives less than its text holds, and a trial on that text would promise too much.
  const isPartial = [limit, ledger, exclude, flags.verdicts, flags.shard, flags.resume].some(
    (flag) => flag !== undefined,
  );
  const proseSample = flags.quiet || !check || isPartial ? undefined : new ProseSample();
  let used: Rules;
  let isLines = false;
  const options: ExtractOptions = {
    ...reading,
    ...{ language, rules, set, lexicon, dictionary, learn, minWordFrequency, speech, templates, check },
    ...{ seed, maxPerArticle, limit, ledger, exclude, distinct, report, rejected, card },
    command: commandForCard(command, reading.dumpDate),
    spellOut: flags.spellOut,
    proseSample,
    verdicts: flags.verdicts,
    onlySeen: flags.onlySeen,
    stopEarly: !flags.stats,
    onPass(name) {
      optimiseWasm("soon");
      progress.begin(name);
    },
    kind: lines ? "lines" : reading.dumpDate ? "articles" : undefined,
    onKind: (kind) => (isLines = kind === "lines"),
    onRules(found, areLearnt) {
      used = found;
      if (!flags.quiet)
        progress.say(areLearnt ? describeLexicon(found.lexicon!) : describeRules(found, flags.verbose));
    },
  };
  const extraction: Extraction = await startExtraction(options, flags);
  optimiseWasm("late");
  await deliver(extraction, flags, progress, async () => {
    const { stats } = extraction;
    const figures = await describeFigures(stats, isLines, used);
    if (!check || flags.shard) return figures;
    const { adviceOn } = await import("../tasks/extract/advice.js");
    const isWorthTrying = proseSample && stats.emitted < PLENTY && !(isLines && stats.unused.over_cap);
    const best = isWorthTrying
      ? await (await import("../tasks/extract/best-change.js")).bestChange(proseSample, distinct)
      : undefined;
    const goal = stats.emitted > 0 && limit === undefined ? await describeGoal(language, stats.emitted) : [];
    return [...figures, ...goal, ...adviceOn({ stats, rules: used, isLines, best })];
  });
}

function addOptions(command: Command, { lines = false, wikisource = false }: Variant): void {
  addOutputOptions(command)
    .addOption(setOption())
    .addOption(spellOutOption())
    .option("--report <file>", "write a web page that shows what the rules did");
  if (!wikisource)
    command.addOption(
      new Option(
        "--rejected <file>",
        "list the sentences that were dropped, and why; not of articles",
      ).conflicts("redis"),
    );
  command
    .optionsGroup("Rules:")
    .addOption(rulesOption())
    .addOption(dictionaryOption())
    .addOption(lexiconOption())
    .option("--learn", "learn the language from the inputs, whatever the rules say")
    .option("--no-learn", "do not learn: hard and foreign words pass");
  if (!wikisource)
    command
      .option("--speech", "take whole sentences of direct speech out of their quotes; not in articles")
      .option("--no-speech", "do not, whatever the rules say");
  command.option(
    "--min-word-frequency <N|auto>",
    "count first, then keep out words seen fewer than N times",
    (value) => (value.toLowerCase() === "auto" ? "auto" : wholeNumber(1)(value)),
  );
  addDeliveryOptions(command).addOption(cardOption());
  addReadingOptions(command, lines ? "lines" : "articles").addOption(seedOption().hideHelp(lines));
  if (!lines)
    command
      .option("--max-per-article <number>", "default: 3; more is not for Common Voice", wholeNumber(1))
      .option(
        "--templates <file>",
        "expand the wiki's own templates; the file is made from the dump if need be",
      );
  command
    .optionsGroup("Long runs:")
    .option("--resume", "with -o: keep checkpoints, and go on from the last one")
    .option("--checkpoint-interval <seconds>", "default: 1", wholeNumber(0));
  addShardOption(command)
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
    withExample(command, ...variant.examples.map((example) => `sayable ${variant.name} ${example}`)).action(
      (named: string[]) => run(named, command, variant),
    );
  }
}
