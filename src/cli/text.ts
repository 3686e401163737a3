import { type Command, InvalidArgumentError, Option } from "commander";
import { UsageError } from "../core/errors.js";
import { HOLE_MODES, type TextStyle } from "../tasks/text/options.js";
import type { TextExport } from "../node/text/write.js";
import { ARTICLE_FORMATS, type ArticleFormat } from "../formats/output/article-formats.js";
import { reportSkipped } from "./delivery.js";
import { collectList, formatOption, rulesOption, seedOption, wholeNumber, withExample } from "./options.js";
import { addReadingOptions, type ReadingFlags, readOptions } from "./reading.js";
import { counted, print, Progress, say } from "./terminal.js";

interface Flags extends ReadingFlags, Omit<TextStyle, "htmlSafe"> {
  templates?: string | false;
  htmlSafe?: string | true;
  html_safe?: string | true;
  format: ArticleFormat;
  output?: string;
  bytes: number;
  compress?: boolean;
  processes?: number;
  keepHeadings?: boolean;
  keepLists?: boolean;
  split?: number[];
  seed: number;
}

function parseSize(value: string): number {
  const [, number, unit] = /^(\d+(?:\.\d+)?)([kmg]?)b?$/i.exec(value) ?? [];
  if (number === undefined) throw new InvalidArgumentError("Give a size such as 500K, 1M or 2G.");
  return Number(number) * 1024 ** ["", "k", "m", "g"].indexOf(unit!.toLowerCase());
}

/** WikiExtractor is told no by an empty word. */
function parseYesOrNo(value: string): "yes" | "no" {
  if (/^(?:no|false|off|0|)$/i.test(value)) return "no";
  if (/^(?:yes|true|on|1)$/i.test(value)) return "yes";
  throw new InvalidArgumentError("Give yes or no, or name the inputs before this option.");
}

function addOptions(command: Command): Command {
  return command
    .addOption(formatOption(ARTICLE_FORMATS))
    .addOption(new Option("--json", "the same as --format json").implies({ format: "json" }))
    .option(
      "-o, --output <folder>",
      "write AA/wiki_00 … here; a name such as all.txt gives one file (default: -)",
    )
    .addOption(
      new Option("-b, --bytes <size>", "the size of those files").argParser(parseSize).default(2 ** 20, "1M"),
    )
    .option("-c, --compress", "compress with bzip2")
    .option("--processes <number>", "the same as --threads", wholeNumber(1))
    .addOption(
      new Option("--holes <mode>", "what becomes of a sentence with missing text")
        .choices(HOLE_MODES)
        .default("drop"),
    )
    .option("--keep-headings", "keep headings; json also gets `sections` (markdown always has them)")
    .option("--section-tree", "with --json, nest each section's subsections in it")
    .option("--keep-lists", "keep list items")
    .option("--links", 'keep links, as <a href="…">')
    .option("--html", "write the text as HTML, with its links, headings and lists")
    .option("--html-safe [yes|no]", "escape &, < and > everywhere, in tags too; or nowhere", parseYesOrNo)
    .option(
      "--templates <file>",
      "expand the wiki's own templates; the file is made from the dump if need be",
    )
    .addOption(
      new Option("--scans", "also read a Wikisource dump's scanned pages").implies({ forWikisource: true }),
    )
    .option("--drop-sections <titles>", "leave out these sections, as in Plot,Cast", collectList)
    .option("--drop-templates <names>", "leave out pages that hold one of these templates", collectList)
    .option("--sentences", "one sentence a line")
    .option("--lowercase", "write in small letters")
    .option("--strip-punctuation", "take out punctuation, but not from inside words and numbers")
    .option("--stopwords <file>", "take out these words, one a line")
    .addOption(rulesOption())
    .option("--replacements", "apply the rule file's replacements (default: when --rules is given)")
    .option(
      "--split <shares>",
      "with -o, divide the articles into train, val and test, as in 80/10/10",
      (shares) => shares.split("/").map(Number),
    )
    .addOption(seedOption());
}

/** The other flags of WikiExtractor and of its V2. What the last four ask for is always done. */
function addPeersOptions(command: Command): Command {
  const options = [
    new Option("--sections").implies({ keepHeadings: true }),
    new Option("--lists").implies({ keepLists: true }),
    new Option("--txt").implies({ format: "txt" }),
    new Option("--markdown").implies({ format: "markdown" }),
    new Option("--no-templates"),
    new Option("--html_safe [yes|no]").argParser(parseYesOrNo),
    new Option("--discard_sections"),
    new Option("--discard_templates"),
    new Option("--ignore_templates"),
    new Option("--filter_disambig_pages"),
  ];
  for (const option of options) command.addOption(option.hideHelp());
  return command;
}

export function register(program: Command): void {
  const command = program
    .command("text")
    .description("write whole articles as clean text, in WikiExtractor's place")
    .argument("[input...]", "files, folders, URLs, or - for standard input");
  addReadingOptions(addPeersOptions(addOptions(command)));
  withExample(command, "sayable text --json enwiki.xml.bz2 -o text").action(async (named: string[]) => {
    const flags = command.optsWithGlobals<Flags>();
    if (flags.language?.startsWith("-"))
      throw new UsageError("-l names the language, as in: -l en. To keep links, write --links.");
    const progress = new Progress(flags.quiet);
    const htmlSafe = flags.htmlSafe ?? flags.html_safe;
    const reading = await readOptions(named, flags, progress, () => counted(text.stats.articles, "article"));
    const text: TextExport = new (await import("../node/text/write.js")).TextExport({
      ...flags,
      ...reading,
      threads: flags.processes ?? flags.threads,
      output: flags.output === "-" ? undefined : flags.output,
      htmlSafe: htmlSafe === undefined ? undefined : htmlSafe !== "no",
      templates: flags.templates === false ? undefined : flags.templates,
      fileBytes: flags.bytes,
      headings: flags.keepHeadings ?? flags.format === "markdown",
      lists: flags.keepLists,
    });
    await text.run(print).finally(() => progress.close());
    if (!flags.quiet) say(`${counted(text.stats.articles, "article")} written.`);
    reportSkipped(text.stats.skipped);
  });
}
