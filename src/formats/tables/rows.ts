// What a row of any sheet gives.
import { HOLE, holeMark } from "../../core/holes.js";
import { languageOf } from "../../core/languages/index.js";
import { WIKIPEDIA_ARTICLE } from "../../core/languages/wikis.js";
import { mendTyping, withoutListMark } from "../../core/markup/typing.js";
import type { Article } from "../../core/types.js";
import { showsWikipedia } from "../documents/wikipedia.js";
import { joinedRuns, LINE_BREAK, type Run, textOfRuns } from "../runs.js";
import { cellAt, type ColumnChoice, entryOf, filledCount } from "./column.js";
import { type TableRow, unguarded } from "./table.js";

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

/** A sheet hardly shows a doubled space, or one that does not break between two words. */
const ODD_SPACE = / {2,}|(?<=[\p{L}\p{M},])\xa0(?=\p{L})/gu;

/** Under any heading, the address of an article puts its row under the cap. */
export function wikipediaAddressIn(cells: string[]): string | undefined {
  for (const cell of cells) {
    const address = WIKIPEDIA_ARTICLE.exec(cell)?.[0];
    if (address) return address;
  }
  return undefined;
}

/** An address with no more than a word before it, such as "Source:". */
const ONLY_ADDRESS = /^(?:\S{1,20} )?\S*wikipedia\.org\/\S+$/i;

/** Gives the Wikipedia article of each row of a sheet, in turn. People write an article's address once, above its rows. */
export function articleTracker({
  firstRow,
  width,
}: Pick<ColumnChoice, "firstRow" | "width">): (row: TableRow) => string | undefined {
  let url: string | undefined;
  /** The column whose addresses each hold for the rows below, as long as it has nothing else. */
  let column: number | undefined;
  let isBelowTitle = false;
  let isFirst = true;
  return (row) => {
    const { number, cells, links = [] } = row;
    const own = wikipediaAddressIn(cells) ?? wikipediaAddressIn(links);
    const at = own === undefined ? -1 : cells.findIndex((cell) => cell.includes(own));
    const isTitle = filledCount(row) === 1 && ONLY_ADDRESS.test(cellAt(row, at));
    if (isFirst && number >= firstRow && filledCount(row) > 0) {
      isFirst = false;
      if (at >= 0 && !isTitle) column = at;
    }
    if (own === undefined && column !== undefined && cellAt(row, column) !== "") column = undefined;
    if (own !== undefined) isBelowTitle = isTitle;
    // A row of a text file that lacks cells may be a further line of the row above.
    const lacksCells = row.line !== undefined && number > firstRow && cells.length < width;
    return (url = own ?? (isBelowTitle || column !== undefined || lacksCells ? url : undefined));
  };
}

/** A link in a row of several cells puts only that row under the cap. Other links may be those of a pasted article. */
export const namesItsSource = (row: TableRow) => filledCount(row) > 1 && (row.links?.length ?? 0) <= 1;

/** Whether these rows show the marks of a Wikipedia article. `index` is that of the column that is read. */
export function holdPastedArticle(rows: TableRow[], index = -1): boolean {
  const texts = new Set<string>();
  for (const row of rows) {
    if (filledCount(row) === 1) texts.add(row.cells.find((cell) => cell.trim() !== "")!);
    else if (!wikipediaAddressIn(row.cells)) texts.add(cellAt(row, index));
    for (const link of namesItsSource(row) ? [] : (row.links ?? [])) texts.add(`<a href="${link}">`);
  }
  return showsWikipedia({ source: [...texts].join("\n") });
}

export const isRead = ({ look }: Run) => look === undefined || look === LINE_BREAK;

/** A run that cannot be read is a hole. A cell that has nothing else is left out. */
export function* articleOfRow(
  { number, cell = "", runs, source = "", url }: RowFacts,
  choice: Pick<ColumnChoice, "index" | "firstRow" | "headings">,
  language = "und",
): Generator<Article> {
  const hasDottedOrdinals = Boolean(languageOf(language).sentences.ordinal_digits);
  const entry = (written: string) =>
    mendTyping(
      withoutListMark(
        entryOf(written.replace(ODD_SPACE, " ").replace(DOUBTFUL_BREAK, `${holeMark(0)}\n`), number, choice),
        hasDottedOrdinals,
      ),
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
  } else if (reason || (text.includes(HOLE) && !cell.includes(HOLE))) {
    const holes = [...new Set([LINE_BREAK, ...parts.flatMap(({ look }) => look ?? [])])];
    const marked = (reason ? parts : [{ text: cell }]).map((run: Run) =>
      isRead(run) ? textOfRuns([run]) : holeMark(holes.indexOf(run.look!)),
    );
    article.document = { blocks: [{ kind: "paragraph", text: entry(marked.join("")) }], holes };
  }
  yield article;
}
