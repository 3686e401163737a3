import type { Command } from "commander";
import type { Extraction } from "../extract/extraction.js";
import { addDeliveryOptions, deliver, type DeliveryFlags } from "./delivery.js";
import { rulesOption, seedOption, wholeNumber, withExample } from "./options.js";
import {
  addReadingOptions,
  addShardOption,
  announceRules,
  type ReadingFlags,
  readOptions,
} from "./reading.js";
import { counted, Progress } from "./terminal.js";

interface Flags extends ReadingFlags, DeliveryFlags {
  rules?: string;
  seed: number;
  maxPerArticle?: number;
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
    about: "take every good sentence from files of lines, in order",
    example: "-l en my-texts -o sentences.txt",
    lines: true,
  },
];

async function run(
  named: string[],
  given: Flags,
  { wikisource, lines }: (typeof VARIANTS)[number],
): Promise<void> {
  // Under extract-wikisource, either flag for the server means Wikisource's dump.
  const flags = wikisource && given.wikipedia ? { ...given, wikisource } : given;
  const rules = await announceRules(flags);
  const progress = new Progress(flags.quiet);
  const reading = await readOptions(named, flags, progress, () =>
    counted(extraction.stats.emitted, "sentence"),
  );
  const { seed, maxPerArticle, limit, ledger, exclude } = flags;
  const { extract, extractLines } = await import("../extract/extract.js");
  const extraction: Extraction = (lines ? extractLines : extract)({
    ...{ ...reading, language: rules.language, rules, seed, maxPerArticle, limit, ledger, exclude },
    wikisource: wikisource ?? reading.wikisource,
    check: flags.check && !flags.no_check,
  });
  await deliver(extraction, flags, progress, lines ? "line" : "article");
}

export function register(program: Command): void {
  for (const variant of VARIANTS) {
    const command = program
      .command(variant.name)
      .description(variant.about)
      .argument("[input...]", "files, folders, URLs, or - for standard input")
      .addOption(rulesOption());
    addDeliveryOptions(command)
      .option("--resume", "with -o: keep checkpoints, and go on from the last one")
      .addOption(seedOption().hideHelp(variant.lines ?? false));
    if (!variant.lines)
      command.option(
        "--max-per-article <number>",
        "default: 3; more is not for Common Voice",
        wholeNumber(1),
      );
    addShardOption(addReadingOptions(command, variant.lines ? "lines" : "articles"));
    withExample(command, `sayable ${variant.name} ${variant.example}`).action((named: string[]) =>
      run(named, command.optsWithGlobals<Flags>(), variant),
    );
  }
}
