// The cells of an XLSX file. A library for it would unpack without a limit, and weigh 6 MB.
import { posix } from "node:path";
import { Parser } from "htmlparser2";
import { chooseColumn, type ColumnChoice, type ColumnSearch, filledCount, findHeader } from "./column.js";
import { LINES_SEARCHED } from "./dialect.js";
import type { TableRow } from "./table.js";
import type { Zip } from "../packing/zip.js";

export interface Sheet {
  name: string;
  rows: TableRow[];
}

type Attributes = Record<string, string | undefined>;

/** Further columns are not read, so that one far cell cannot make every row huge. */
const MAX_COLUMNS = 256;

const localName = (name: string) => name.slice(name.indexOf(":") + 1);

/** Tells of each element as it ends, with the text in it. Phonetic hints above a cell's text are left out. */
function readXml(xml: string, onElement: (name: string, attributes: Attributes, text: string) => void): void {
  const open: { name: string; attributes: Attributes; text: string }[] = [];
  const parser = new Parser(
    {
      onopentag: (name, attributes) => void open.push({ name: localName(name), attributes, text: "" }),
      ontext(text) {
        if (/^[tv]$/.test(open.at(-1)?.name ?? "")) open.at(-1)!.text += text;
      },
      onclosetag() {
        const { name, attributes, text } = open.pop()!;
        if (/^([tvr]|is)$/.test(name) && open.length > 0) open.at(-1)!.text += text;
        onElement(name, attributes, text);
      },
    },
    { xmlMode: true },
  );
  parser.end(xml);
}

/** Excel writes control characters as `_x000D_`. */
const unescaped = (text: string) =>
  text
    .replace(/_x([\dA-F]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    .replace(/\r\n?/g, "\n");

const columnIndex = (reference: string) =>
  [...reference.replace(/\d+$/, "")].reduce((index, letter) => index * 26 + parseInt(letter, 36) - 9, 0) - 1;

function rowsOfSheet(xml: string, strings: string[]): TableRow[] {
  const rows: TableRow[] = [];
  let cells: string[] = [];
  let index = -1;
  readXml(xml, (name, { r: reference, t: type }, text) => {
    if (name === "c") {
      index = reference ? columnIndex(reference) : index + 1;
      const value = type === "s" ? strings[parseInt(text)] : type === "e" ? "" : unescaped(text);
      if (value && index < MAX_COLUMNS) cells[index] = value;
    } else if (name === "row") {
      const number = Number(reference) || (rows.at(-1)?.number ?? 0) + 1;
      if (cells.length > 0) rows.push({ number, cells: Array.from(cells, (cell = "") => cell) });
      cells = [];
      index = -1;
    }
  });
  return rows;
}

/** The visible sheets that hold anything. It throws, with the reason, if the file is damaged. */
export async function readWorkbook(zip: Pick<Zip, "member">): Promise<Sheet[]> {
  async function part(path: string): Promise<string> {
    const xml = await zip.member(path);
    if (xml === undefined) throw new Error(`it lacks ${path}. Save it again as XLSX`);
    return xml;
  }
  const paths = new Map<string | undefined, string>();
  readXml(await part("xl/_rels/workbook.xml.rels"), (_, { Id: id, Target: target = "" }) => {
    paths.set(id, posix.resolve("/xl", target).slice(1));
  });
  const listed: { name: string; path: string }[] = [];
  readXml(await part("xl/workbook.xml"), (element, { name = "", state = "visible", ...others }) => {
    const id = Object.entries(others).find(([key]) => localName(key) === "id")?.[1];
    if (element === "sheet" && state === "visible") listed.push({ name, path: paths.get(id) ?? name });
  });
  const strings: string[] = [];
  readXml((await zip.member("xl/sharedStrings.xml")) ?? "", (name, _, text) => {
    if (name === "si") strings.push(unescaped(text));
  });
  const sheets: Sheet[] = [];
  for (const { name, path } of listed) sheets.push({ name, rows: rowsOfSheet(await part(path), strings) });
  return sheets.filter(({ rows }) => rows.some(filledCount));
}

/** The sheets that head the wanted column, or all if none does. It throws where the column is unclear. */
export function chooseSheets(sheets: Sheet[], search: ColumnSearch): (Sheet & { choice: ColumnChoice })[] {
  const startOf = ({ rows }: Sheet) => rows.slice(0, LINES_SEARCHED);
  const headed = sheets.filter((sheet) => findHeader(startOf(sheet), search));
  return (headed.length > 0 ? headed : sheets).map((sheet) => {
    const name = `${search.name}, sheet "${sheet.name}"`;
    return { ...sheet, choice: chooseColumn(startOf(sheet), { ...search, name }) };
  });
}
