import { type Command, InvalidArgumentError, Option } from "commander";
import type { Shard } from "../tasks/run/options.js";
import type { Input, ReadOptions } from "../node/input/inputs.js";
import type { Rules } from "../core/rules/rules.js";
import { optimiseWasm } from "./engine.js";
import { addContactOption, addNetworkOptions } from "./network-options.js";
import { collect, collectList, type GlobalFlags, requireLanguage, wholeNumber } from "./options.js";
import { interruption } from "./status.js";
import { describeRules } from "./summary.js";
import { type Progress, say } from "./terminal.js";

/** The flags of every command that reads inputs. */
export interface ReadingFlags extends GlobalFlags {
  from?: string;
  encoding?: string;
  column?: string;
  threads?: number;
  namespaces?: string[];
  titleFilterList?: string;
  category?: string[];
  excludeCategory?: string[];
  categoryDepth?: number;
  sql?: string[];
  articleTimeout?: number;
  shard?: Shard;
  wikipedia?: boolean;
  wikisource?: boolean;
  /** Set by the command that reads Wikisource whatever the flags say. */
  forWikisource?: boolean;
  dumpDate?: string;
  dumpsUrl?: string;
  contact?: string;
}

function parseShard(value: string): Shard {
  const [index = 0, count = 0] = /^\d+\/\d+$/.test(value) ? value.split("/").map(Number) : [];
  if (index >= 1 && index <= count) return { index, count };
  throw new InvalidArgumentError("Give I/N, with I from 1 to N, as in 1/8.");
}

export function addShardOption(command: Command): Command {
  return command
    .optionsGroup("On many machines:")
    .option("--shard <I/N>", "do only share I of N, and write a part for `sayable merge`", parseShard);
}

export function encodingOption(): Option {
  return new Option(
    "--encoding <name>",
    "of inputs without a byte order mark, as in windows-1252 (default: UTF-8)",
  );
}

export function columnOption(): Option {
  return new Option(
    "--column <name|number>",
    "a sheet's column of sentences, counted from 1 (default: found)",
  );
}

export function addReadingOptions(command: Command, kind: "articles" | "lines" = "articles"): Command {
  command
    .optionsGroup("Reading the inputs:")
    .option("--from <format>", "the inputs' format (default: found from their content)")
    .addOption(encodingOption())
    .addOption(columnOption())
    .option("--threads <number>", "worker threads (default: the cores available)", wholeNumber(1))
    .option("--article-timeout <seconds>", "skip a record that takes longer (default: 30)", wholeNumber(1))
    .option("-t, --title-filter-list <file>", "only the articles with these titles, one a line");
  if (kind === "lines") return addContactOption(command);
  command
    .optionsGroup("Wikis:")
    .option("--namespaces <list>", "namespaces by number or name, as in 0,Help (default: 0)", collectList)
    .option("--category <name>", "only articles in this category, by the SQL dumps; repeatable", collect)
    .option("--exclude-category <name>", "no articles in this category; repeatable", collect)
    .option(
      "--category-depth <number>",
      "levels of subcategories that count too (default: 0)",
      wholeNumber(0),
    )
    .option("--sql <path>", "a file or folder with the categorylinks, linktarget and page dumps", collect)
    .option("--wikipedia", "read the language's newest Wikipedia dump straight from the server")
    .option("--wikisource", "the same from Wikisource")
    .option("--dump-date <date>", "with those, the dump of this date, as in 2026-12-01");
  return addNetworkOptions(command);
}

/** The library's reading options for these flags, and the date of the dump if they ask for one. `note` adds to the progress line. */
export async function readOptions(
  named: string[],
  flags: ReadingFlags,
  progress: Progress,
  note?: () => string,
): Promise<ReadOptions & { dumpDate?: string }> {
  const { from, encoding, threads, namespaces, articleTimeout, shard, contact, dumpsUrl } = flags;
  const wikisource = flags.forWikisource ?? flags.wikisource;
  const network = {
    contact,
    signal: interruption.signal,
    onNotice: (message: string) => progress.say(message),
  };
  const inputs: Input[] = [...(flags.dir ?? []), ...(flags.directory ?? []), ...named];
  let dumpDate: string | undefined;
  if (flags.wikipedia || flags.wikisource) {
    const { locateDump } = await import("../services/wikimedia/locate-dump.js");
    const project = wikisource ? "wikisource" : "wikipedia";
    const dump = await locateDump(
      { language: requireLanguage(flags), project, dumpsUrl, date: flags.dumpDate },
      network,
    );
    if (!flags.quiet) progress.say(`Dump: ${dump.database} of ${dump.date}`);
    inputs.push(...dump.files);
    dumpDate = dump.date;
  }
  return {
    ...{ inputs, from, encoding, threads, namespaces, articleTimeout, shard, wikisource, ...network },
    language: flags.language,
    dumpDate,
    column: flags.column,
    plugins: flags.plugin,
    onInfo: flags.quiet ? undefined : network.onNotice,
    titles: flags.titleFilterList,
    categories: flags.category,
    excludeCategories: flags.excludeCategory,
    categoryDepth: flags.categoryDepth,
    sql: flags.sql,
    onProgress: (state) => progress.update({ ...state, note: note?.() }),
  };
}

/** Loads rules, and says which files they came from. */
export async function announceRules(
  flags: GlobalFlags & {
    rules?: string;
    set?: string[];
    spellOut?: boolean;
    lexicon?: string;
    dictionary?: string;
  },
): Promise<Rules> {
  const { loadRules } = await import("../node/rule-files/load.js");
  const { set, spellOut, lexicon, dictionary } = flags;
  optimiseWasm("late");
  const rules = await loadRules(requireLanguage(flags), flags.rules, {
    plugins: flags.plugin,
    lexicon,
    dictionary,
    set,
    spellOut,
  });
  optimiseWasm("soon");
  if (!flags.quiet) say(describeRules(rules, flags.verbose));
  for (const warning of rules.warnings) say(`Warning: ${warning}`);
  return rules;
}
