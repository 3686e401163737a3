import { type ColumnSearch, filledCount, findHeader } from "./column.js";
import { cutRows, type Dialect, namedSeparator, SEPARATORS, type TableRow } from "./table.js";

/** So many lines show how a sheet is laid out. */
export const LINES_SEARCHED = 200;

/** Text without separators is a sheet of one column. */
export const ONE_COLUMN: Dialect = { separator: "\t" };

export const isSheetName = (name: string) => /\.[ct]sv(\.(gz|bz2))?$/i.test(name);

/** In prose a space follows a comma, and in an address an underscore. In a sheet the next cell does. */
function isPunctuated({ cells }: TableRow): boolean {
  return cells.slice(1).some((cell) => /^([ \xa0_]+\S|["”’»]\s)/.test(cell));
}

/** Whether nearly all rows, but for titles above them, have the same number of cells, and more than one. */
function isRegular(rows: TableRow[], separator: string, { kind }: ColumnSearch): boolean {
  const filled = rows.filter(filledCount);
  const start = filled.findIndex(({ cells }) => cells.length > 1);
  const body = filled.slice(start);
  if (start < 0 || start > Math.min(5, body.length)) return false;
  if (separator === "\t") return body.filter(({ cells }) => cells.length > 1).length >= body.length * 0.8;
  const widths = body.map(({ cells }) => cells.length).sort((a, b) => a - b);
  const usual = widths[Math.floor(widths.length / 2)]!;
  const regular = body.filter((row) => row.cells.length === usual && !(kind.isProse && isPunctuated(row)));
  return usual > 1 && regular.length >= body.length * 0.8;
}

/** Nothing, if the first lines show no columns. */
export function findDialect(lines: string[], search: ColumnSearch): Dialect | undefined {
  const named = namedSeparator(lines[0]);
  const trials = (named ? [named] : SEPARATORS)
    .filter((separator) => lines.some((line) => line.includes(separator)))
    .map((separator) => {
      const rows = cutRows(lines, { separator });
      const header = findHeader(rows, search);
      const isSentence =
        header && !search.kind.isHeading && isPunctuated(header.row) && /[.!?]\s*$/.test(header.row.line!);
      return {
        separator,
        rows,
        header: header && header.row.cells.length > 1 && !isSentence ? header : undefined,
      };
    });
  const [headed] = trials.filter(({ header }) => header).sort((a, b) => b.header!.rank - a.header!.rank);
  if (headed) {
    // A spreadsheet quotes a heading with a comma in it. Our own submission has one, and quotes nothing.
    const { separator, header } = headed;
    return { separator, unquoted: separator === "\t" && /^[^"]*,[^"]*$/.test(header!.row.line!) };
  }
  const separator =
    named ?? trials.find(({ rows, separator }) => isRegular(rows, separator, search))?.separator;
  return separator === undefined ? undefined : { separator };
}
