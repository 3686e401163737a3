import { heading, HOLE_ELEMENT, item, paragraph } from "./as-html.js";
import type { Article } from "../../core/types.js";
import { asText, hasJsonKey, jsonLoader, type JsonObject } from "./json.js";

const ENDING = /[\p{Sentence_Terminal}…།។][\s\p{Pe}\p{Pf}\p{Pi}"']*$/u;
const LEAD_IN = /[:：]\s*$/;
const INNER_ENDING = /\p{Ll}{3}[.!?] +\p{Lu}|[。।]./u;
/** Names such as "Mayors of Washington, D.C." end in a full stop, and headings can ask a question. */
const NAME_ENDING = /(?:\b\p{Lu}\.\p{Lu}\.|\b(?:Inc|Ltd|Co|Bros|Jr|Sr|Chr|St)\.|[?!？])\s*$/u;
/** A list's bullet is gone, but the space after it is not. Some tables are left as they were written. */
const ITEM_START = /^(?:[\s|!*#•]|\{\|)/;
/** Thai and Lao end their sentences with no mark. */
const UNPUNCTUATED = /[\u0e01-\u0eff]{10}/;

/** No heading or category is longer. */
const LONGEST_NAME = 80;

const isShort = (line: string) => line.length <= LONGEST_NAME && !INNER_ENDING.test(line);

function isFinished(line: string): boolean {
  if (UNPUNCTUATED.test(line.slice(0, LONGEST_NAME))) return !isShort(line);
  return ENDING.test(line.slice(-8)) && !(isShort(line) && NAME_ENDING.test(line));
}

const isFragment = (line: string) => ITEM_START.test(line) || !(isFinished(line) || LEAD_IN.test(line));

/** Lines with no blank one between them. `announced`: the line before them ends in a colon. */
function runOfLines(lines: string[], announced: boolean, isLast: boolean): string {
  const first = lines[0]!;
  const isCategories = isLast && lines.every((line) => isShort(line) && !isFinished(line));
  const hasHeading =
    !isCategories && !announced && isShort(first) && isFragment(first) && !ITEM_START.test(first);
  const body = hasHeading ? lines.slice(1) : lines;
  const holdsList = body.length > 1 && body.some((line) => isFragment(line) && !ITEM_START.test(line));
  let inList = isCategories || (announced && (body.length > 1 || isFragment(first)));
  const blocks = body.map((line) => {
    // A lone sentence beside a list's items may be one of them.
    inList ||= ITEM_START.test(line) || (holdsList && !LEAD_IN.test(line) && !INNER_ENDING.test(line));
    if (inList) return item(line);
    inList = !isFinished(line);
    return paragraph(line, isFragment(line) ? HOLE_ELEMENT : "");
  });
  return (hasHeading ? heading(first) : "") + blocks.join("");
}

/** The data set's text has its headings, list items and categories as bare lines. This tells them from prose. */
function huggingfaceHtml(text: string): string {
  const runs = text
    .replaceAll("\r", "")
    .split(/\n(?:[ \t]*\n)+/)
    .map((run) => run.split("\n").filter((line) => line.trim()))
    .filter((lines) => lines.length > 0);
  return runs
    .map((lines, at) => runOfLines(lines, LEAD_IN.test(runs[at - 1]?.at(-1) ?? ""), at === runs.length - 1))
    .join("");
}

/** A row of the Hugging Face data set `wikimedia/wikipedia`. */
export function* huggingfaceArticles(row: JsonObject): Iterable<Article> {
  const id = asText(row.id);
  const title = asText(row.title);
  const url = asText(row.url);
  const { text } = row;
  if (typeof text !== "string") throw new Error('it has no "text"');
  if (!id && !title && !url) throw new Error('it has no "id", "title" or "url", so the cap cannot be kept');
  let html: string | undefined;
  yield {
    id,
    title,
    url,
    markup: "html",
    // On demand, so that a row which a filter leaves out costs nothing.
    get text() {
      return (html ??= huggingfaceHtml(text));
    },
  };
}

const LINK_BY_TITLE = /"url"\s*:\s*"https?:[^"?]*\/wiki\\?\/[^"?]+"/;
const REPEATS_TITLE = /"title"\s*:\s*"([^"]+)",\s*"text"\s*:\s*"\1\\n/;

/** WikiExtractor has the same keys, but links by page id, and either names the revision or repeats the title. */
export const huggingfaceJson = jsonLoader({
  name: "huggingface-json",
  detect: (head) =>
    hasJsonKey(head, "text") &&
    LINK_BY_TITLE.test(head) &&
    head.includes("\\n\\n") &&
    !hasJsonKey(head, "revid", "revision") &&
    !REPEATS_TITLE.test(head),
  articles: huggingfaceArticles,
});
