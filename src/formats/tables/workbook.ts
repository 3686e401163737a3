// The sheets of a file that is read whole: XLSX, ODS, or the tables of a document.
import type { Article } from "../../core/types.js";
import { fitsKind, SENTENCES } from "../lists/entry-kinds.js";
import { joinedRuns, type Run, textOfRuns } from "../runs.js";
import { cellAt, chooseColumn, type ColumnChoice, type ColumnSearch, findHeader } from "./column.js";
import { LINES_SEARCHED } from "./dialect.js";
import { articleOfRow, articleTracker, holdPastedArticle, isRead } from "./rows.js";
import type { TableRow } from "./table.js";

export interface Sheet {
  name: string;
  /** Those that hold anything. */
  rows: TableRow[];
  isHidden?: boolean;
  /** By index. */
  hiddenColumns?: boolean[];
}

/** Further columns are not read, so that one far cell cannot make every row huge. */
export const MAX_COLUMNS = 256;
const MAX_ROWS = 200_000;
/** The empty ones to the left of others included. */
const MAX_CELLS = 5_000_000;
/** A file may store a text once and show it in any number of cells. */
const MAX_CHARACTERS = 100_000_000;
/** Of those, in the cells whose sentences are read. */
const MAX_REPEATED_CHARACTERS = 2_000_000;

const tooLarge = () => new Error("its tables are too large to be read whole. Save each as CSV");

/** Throws when a file has too many cells. */
export class CellCounter {
  private count = 0;

  add(cells: number): void {
    if ((this.count += cells) > MAX_CELLS) throw tooLarge();
  }
}

/** Makes the rows of one file, and throws when they pass the limits. */
export class RowMaker {
  private rows = 0;
  private readonly cells = new CellCounter();
  private characters = 0;

  /** `content` may have empty places. Nothing, if all are empty. */
  make(number: number, content: (string | Run[] | undefined)[]): TableRow | undefined {
    this.cells.add(content.length);
    const row: TableRow = { number, cells: new Array<string>(content.length).fill("") };
    let characters = 0;
    content.forEach((cell = "", index) => {
      if (typeof cell !== "string") this.cells.add(cell.length - 1);
      const text = (row.cells[index] = typeof cell === "string" ? cell : textOfRuns(cell));
      if (typeof cell !== "string" && cell.some(({ look }) => look)) (row.runs ??= {})[index] = cell;
      characters += text.length;
    });
    this.characters += characters;
    if (characters > 0) this.rows++;
    if (this.rows > MAX_ROWS || this.characters > MAX_CHARACTERS) throw tooLarge();
    return characters > 0 ? row : undefined;
  }
}

/** The visible sheets that head the wanted column, or all if none does. It throws where the column is unclear. */
export function chooseSheets(sheets: Sheet[], search: ColumnSearch): Map<Sheet, ColumnChoice> {
  const startOf = ({ rows }: Sheet) => rows.slice(0, LINES_SEARCHED);
  const visible = sheets.filter(({ isHidden, rows }) => !isHidden && rows.length > 0);
  const wanted = Number(search.column);
  const fitting = visible.filter((sheet) =>
    wanted > 0
      ? startOf(sheet).some(({ cells }) => cells.length >= wanted)
      : findHeader(startOf(sheet), search),
  );
  // Beside a sheet with a known header, one without is hardly meant.
  const headed = fitting.filter((sheet) => findHeader(startOf(sheet), search));
  // Nor is one of figures or names beside one of sentences.
  const withEntries = visible.filter((sheet) =>
    startOf(sheet).some(({ cells }) => cells.some((cell) => search.kind.looks[0]!(cell.slice(-200).trim()))),
  );
  return new Map(
    ([headed, fitting, withEntries].find((found) => found.length > 0) ?? visible).map((sheet) => [
      sheet,
      chooseColumn(startOf(sheet), { ...search, name: `${search.name}, ${sheet.name}` }),
    ]),
  );
}

/** A cell's runs, if not all of it is to be read. A hidden column is read when the user names it. */
function runsOf(sheet: Sheet, row: TableRow, index: number, search: ColumnSearch): Run[] | undefined {
  const isInHiddenColumn = sheet.hiddenColumns?.[index] && search.column === undefined;
  const look = row.isHidden ? "hidden row" : isInHiddenColumn ? "hidden column" : undefined;
  return look ? [{ text: cellAt(row, index), look }] : row.runs?.[index];
}

/** Whether nothing of a cell is hidden, struck out or the like. */
export const isReadWhole = (...cell: Parameters<typeof runsOf>) =>
  joinedRuns(runsOf(...cell) ?? []).every(isRead);

export function holdsPastedArticle(sheets: Sheet[], search: ColumnSearch): boolean {
  const choices = chooseSheets(sheets, search);
  return sheets.some((sheet) => holdPastedArticle(sheet.rows, choices.get(sheet)?.index));
}

/** An article for each row. What is hidden, struck out or on a sheet that is not read is counted as left out. */
export function* articlesOfSheets(sheets: Sheet[], search: ColumnSearch): Generator<Article> {
  const choices = chooseSheets(sheets, search);
  const cellsToRead = function* (sheet: Sheet) {
    const choice = choices.get(sheet);
    for (const row of sheet.rows) {
      const index = choice?.index ?? row.cells.findIndex((cell) => fitsKind(cell.slice(-200), SENTENCES));
      if (index >= 0) yield { row, index, cell: cellAt(row, index) };
    }
  };
  const seen = new Set<string>();
  let repeated = 0;
  for (const sheet of sheets) {
    for (const { cell } of cellsToRead(sheet)) {
      if (seen.has(cell) && (repeated += cell.length) > MAX_REPEATED_CHARACTERS) throw tooLarge();
      seen.add(cell);
    }
  }
  for (const sheet of sheets) {
    const choice = choices.get(sheet);
    const look = sheet.isHidden ? "hidden sheet" : "sheet without that column";
    const urlOf = articleTracker(choice ?? { firstRow: 1, width: 0 });
    const urls = new Map(sheet.rows.map((row) => [row, urlOf(row)]));
    for (const { row, index, cell } of cellsToRead(sheet)) {
      const runs = choice ? runsOf(sheet, row, index, search) : [{ text: cell, look }];
      const url = urls.get(row);
      const source = choice && cellAt(row, choice.sourceIndex);
      yield* articleOfRow(
        { number: row.number, cell, source, url, runs },
        choice ?? { index, firstRow: 1 },
        search.language,
      );
    }
  }
}
