import type { Command } from "commander";
import { UsageError } from "../../core/errors.js";
import type { PagesQuery } from "../../services/wikimedia/pages/fetch-pages.js";
import { addContactOption } from "../network-options.js";
import { counted, print } from "../terminal.js";
import { apiUrlOption, fileOf, inSession, wikiOf, wikisourceOption } from "./common.js";
import { wholeNumber } from "../options.js";

interface Flags extends Pick<
  PagesQuery,
  "search" | "random" | "crawl" | "depth" | "match" | "limit" | "html" | "apiUrl"
> {
  titles?: string;
  category?: string[];
  output?: string;
}

const EXAMPLES = `
Writes one article a line, which every other command reads. With -o, the same command continues an
interrupted run.

Examples:
  sayable fetch pages -l en Chess "Go (game)" --contact you@example.org | sayable extract -l en -
  sayable fetch pages https://eu.wikipedia.org/wiki/Xake --html
  sayable fetch pages -l en --category "Board games" --depth 2 -o games.ndjson
  sayable fetch pages -l en --search "folk tale" --limit 100 -o tales.ndjson
  sayable fetch pages -l en --random 500 -o sample.ndjson
  sayable fetch pages -l en Chess --crawl --match "chess|gambit" --limit 200 -o chess.ndjson`;

export function registerPages(fetch: Command): void {
  const command = fetch
    .command("pages")
    .description("download articles by title, URL, category, search, random draw or crawl")
    .argument("[page...]", "titles or URLs")
    .option("-t, --titles <file>", "a file with one title or URL a line")
    .option("--category <name>", "a category's articles; may be repeated", (name, all: string[] = []) => [
      ...all,
      name,
    ])
    .option("--search <text>", "the articles that the wiki's search finds, best first")
    .option("--random <n>", "this many random articles", wholeNumber(1))
    .option("--crawl", "also follow the pages' links, nearest first")
    .option("--depth <n>", "levels of subcategories (default: 0) or of links (default: any)", wholeNumber(0))
    .option("--match <pattern>", "of the pages found, only those whose title matches this regular expression")
    .option("--limit <n>", "stop after this many articles", wholeNumber(1))
    .option("--html", "rendered HTML instead of wikitext: more faithful, but one request a page")
    .option("-o, --output <file>", "write to this file instead of stdout")
    .addOption(wikisourceOption())
    .addOption(apiUrlOption());
  addContactOption(command).addHelpText("after", EXAMPLES).action(run);
}

async function run(
  named: string[],
  { titles, category, output, ...flags }: Flags,
  command: Command,
): Promise<void> {
  if (named.length === 0 && !titles && !category && flags.search === undefined && !flags.random) {
    throw new UsageError(
      "Which pages? Give titles or URLs, --titles FILE, --category NAME, --search TEXT or --random N.",
    );
  }
  const { readTitleList } = await import("../../node/input/lists.js");
  const { fetchPages } = await import("../../services/wikimedia/pages/fetch-pages.js");
  const { wikiOfSeed } = await import("../../services/wikimedia/pages/seeds.js");
  const listed = titles ? await readTitleList(titles) : [];
  const pages = named.concat(listed);
  const implied = pages
    .concat(category ?? [])
    .map(wikiOfSeed)
    .find(Boolean);
  const query = { ...flags, ...wikiOf(command, undefined, implied), pages, categories: category };
  await inSession(command, async ({ client, progress, tell }) => {
    if (titles) tell(`${titles}: ${counted(listed.length, "title")}.`);
    let omitted = 0;
    const written = await fetchPages(client, query, {
      output: fileOf(output) ?? print,
      onProgress: ({ articles, bytes }) => progress.update({ bytes, note: counted(articles, "article") }),
      onOmission({ title, reason }) {
        omitted++;
        progress.say(`"${title}" ${reason}.`);
      },
    });
    tell(
      `Fetched ${counted(written, "article")}${omitted > 0 ? `; ${omitted} left out, as named above` : ""}.`,
    );
  });
}
