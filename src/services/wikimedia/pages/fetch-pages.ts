import { createHash } from "node:crypto";
import { messageOf, SayableError, UsageError } from "../../../core/errors.js";
import type { HttpClient } from "../../../node/http/client.js";
import { ActionApi, type ApiTarget } from "../api.js";
import type { StateHeader } from "../state-file.js";
import { wikiDatabase } from "../wiki.js";
import { Frontier } from "./frontier.js";
import { Journal } from "./journal.js";
import { titleOfSeed } from "./seeds.js";
import { type Omission, type WalkPlan, Walk } from "./walk.js";

export interface PagesQuery extends ApiTarget {
  /** Titles or URLs. */
  pages?: string[];
  /** Names, titles or URLs. */
  categories?: string[];
  /** What the wiki's own search is asked. Its best matches come first. */
  search?: string;
  /** This many articles, drawn at random. */
  random?: number;
  /** Also the articles that `pages` link to, and so on. It needs a `limit` or a `depth`. */
  crawl?: boolean;
  /** Levels of subcategories (default 0), or of links in a crawl (default: any). */
  depth?: number;
  /** A regular expression, in any letter case, for the titles that are found. Named pages are always taken. */
  match?: string;
  limit?: number;
  /** Rendered HTML in place of wikitext. */
  html?: boolean;
}

export interface PagesOptions {
  /** A file, which the same call continues if it is interrupted, or a function that takes whole lines. */
  output: string | ((lines: string) => Promise<void>);
  onOmission?: (omission: Omission) => void;
  /** `articles` counts those of interrupted runs too; `bytes` does not. */
  onProgress?: (progress: { articles: number; bytes: number }) => void;
}

/** Fetches articles from a wiki's API as Wikimedia Enterprise NDJSON, each once. Returns their number. */
export async function fetchPages(
  client: HttpClient,
  query: PagesQuery,
  options: PagesOptions,
): Promise<number> {
  const { output, onOmission, onProgress } = options;
  const api = new ActionApi(client, query);
  const plan = planOf(query, api.url);
  const frontier = new Frontier();
  const journal = typeof output === "string" ? await Journal.open(output, settingsOf(plan)) : undefined;
  let isComplete = false;
  try {
    for (const step of journal?.steps ?? []) frontier.apply(step);
    const walk = new Walk(api, plan, frontier);
    let bytes = 0;
    let isAnyMissing = false;
    for (let move = await walk.next(); move; move = await walk.next()) {
      for (const omission of move.omissions ?? []) {
        isAnyMissing ||= omission.missing;
        onOmission?.(omission);
      }
      const lines = move.lines?.join("") ?? "";
      if (typeof output === "string") await journal?.record(move.step, lines);
      else if (lines) await output(lines);
      frontier.apply(move.step);
      bytes += Buffer.byteLength(lines);
      onProgress?.({ articles: frontier.written, bytes });
    }
    if (isAnyMissing && frontier.written === 0) {
      throw new SayableError(
        `No article was found in ${wikiDatabase(query)}. Check the names and the language.`,
      );
    }
    isComplete = true;
    return frontier.written;
  } finally {
    await journal?.close(isComplete);
  }
}

function planOf(query: PagesQuery, apiUrl: URL): WalkPlan {
  const { language, project, pages = [], categories = [], random, crawl = false, html = false } = query;
  const wiki = { language, project };
  const search = query.search?.trim();
  if (search === "") throw new UsageError("--search is empty. Give the words to look for.");
  if (random !== undefined && (crawl || search || pages.length + categories.length > 0)) {
    throw new UsageError(
      "--random cannot be combined with titles, --category, --search or --crawl. Fetch them apart.",
    );
  }
  if (crawl && (search || categories.length > 0)) {
    throw new UsageError(
      "--crawl starts from titles or URLs, not from a --category or a --search. Fetch them apart.",
    );
  }
  if (crawl && query.limit === undefined && query.depth === undefined) {
    throw new UsageError("--crawl would go through the whole wiki. Add --limit or --depth.");
  }
  const titlesOf = (seeds: string[]) => [...new Set(seeds.map((seed) => titleOfSeed(seed, wiki, apiUrl)))];
  return {
    wiki,
    titles: titlesOf(pages),
    categories: titlesOf(categories),
    search,
    random: random !== undefined,
    crawl,
    depth: query.depth ?? (crawl ? Infinity : 0),
    match: query.match === undefined ? undefined : compile(query.match),
    limit: Math.min(query.limit ?? Infinity, random ?? Infinity),
    html,
  };
}

function compile(pattern: string): RegExp {
  try {
    return new RegExp(pattern.normalize("NFC"), "iu");
  } catch (error) {
    throw new UsageError(
      `--match: ${messageOf(error)}. Put a backslash before a bracket that stands for itself.`,
    );
  }
}

/** The limit is left out: it may be changed for the rest of an interrupted run. */
function settingsOf({
  wiki,
  titles,
  categories,
  search,
  random,
  crawl,
  depth,
  match,
  html,
}: WalkPlan): StateHeader["request"] {
  const digest = createHash("sha256").update(titles.join("\n")).digest("hex");
  return {
    wiki: wikiDatabase(wiki),
    titles: digest,
    categories,
    search,
    random,
    crawl,
    depth,
    match: match?.source,
    html,
  };
}
