// What a row of any sheet gives.
import { holeMark } from "../../core/holes.js";
import { WIKIPEDIA_ARTICLE } from "../../core/languages/wikis.js";
import { mendTyping, withoutListMark } from "../../core/markup/typing.js";
import type { Article } from "../../core/types.js";
import { joinedRuns, LINE_BREAK, type Run, textOfRuns } from "../runs.js";
import { type ColumnChoice, entryOf } from "./column.js";
import { unguarded } from "./table.js";

export interface RowFacts {
  number: number;
  cell?: string;
  /** The cell's, where it is more than plain words. */
  runs?: Run[];
  source?: string;
  /** Of the Wikipedia article that the row names. */
  url?: string;
}

/** In a cell, a line that ends in a word, where no small letter follows: this may be one sentence, or two. */
const DOUBTFUL_BREAK =
  /(?<=[\p{L}\p{M}\p{N}][\p{Pe}\p{Pf}"]?) *\n\s*(?=\P{L}{0,4}[\p{Lu}\p{Lo}\p{sc=Georgian}])/gu;

/** Under any heading, the address of an article puts its row under the cap. */
export function wikipediaAddressIn(cells: string[]): string | undefined {
  for (const cell of cells) {
    const address = WIKIPEDIA_ARTICLE.exec(cell)?.[0];
    if (address) return address;
  }
  return undefined;
}

export const isRead = ({ look }: Run) => look === undefined || look === LINE_BREAK;

/** A run that cannot be read is a hole. A cell that has nothing else is left out. */
export function* articleOfRow(
  { number, cell = "", runs, source = "", url }: RowFacts,
  choice: Pick<ColumnChoice, "index" | "firstRow" | "headings">,
): Generator<Article> {
  const entry = (written: string) =>
    mendTyping(
      withoutListMark(entryOf(written.replace(DOUBTFUL_BREAK, `${holeMark(0)}\n`), number, choice), true),
    );
  const text = entry(cell);
  if (text === "") return;
  const article: Article = { text, source: unguarded(source.trim()) || undefined };
  if (url) article.url = url;
  const parts = joinedRuns(runs ?? []);
  const reason = parts.find((run) => !isRead(run))?.look;
  if (reason && !parts.some((run) => isRead(run) && run.text.trim())) {
    article.document = {
      blocks: [],
      holes: [],
      leftOut: [{ text: cell.replace(/\s+/g, " ").trim(), reason }],
    };
  } else if (reason) {
    const holes = [...new Set([LINE_BREAK, ...parts.flatMap(({ look }) => look ?? [])])];
    const marked = parts.map((run) => (isRead(run) ? textOfRuns([run]) : holeMark(holes.indexOf(run.look!))));
    article.document = { blocks: [{ kind: "paragraph", text: entry(marked.join("")) }], holes };
  }
  yield article;
}
