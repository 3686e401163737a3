// The cells of an XLSX file. A library for it would unpack without a limit, and weigh 6 MB.
import { officeNamespace, relationshipsOf, targetOf } from "../office-package.js";
import type { Zip } from "../packing/zip.js";
import { HIDDEN, isSymbolFont, LOWERED, RAISED, type Run, STRUCK, SYMBOL } from "../runs.js";
import { childOf, elementsOf, findAll, textOf, type XmlElement, xmlMember } from "../xml.js";
import type { TableRow } from "./table.js";
import { MAX_COLUMNS, RowMaker, type Sheet } from "./workbook.js";

type Parts = Pick<Zip, "member">;

const NAMESPACES = {
  ...officeNamespace("spreadsheetml", "main", ""),
  ...officeNamespace("officeDocument", "relationships", "r"),
};

/** In a string, a run without a font of its own has the cell's. */
interface StoredRun extends Run {
  hasFont?: boolean;
}

type StoredText = string | StoredRun[];

interface Workbook {
  strings: StoredText[];
  /** For each format of cells, the look that it gives. */
  looks: (string | undefined)[];
  rows: RowMaker;
}

const isOn = (value: string | undefined) => value === "1" || value === "true";
const isZero = (value: string | undefined) => value !== undefined && Number(value) === 0;

/** Excel writes control characters as `_x000D_`. */
const unescaped = (text: string) =>
  text
    .replace(/_x([\dA-F]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    .replace(/\r\n?/g, "\n");

const columnIndex = (reference: string) =>
  [...(/^[A-Z]{1,4}/i.exec(reference)?.[0] ?? "")].reduce(
    (index, letter) => index * 26 + parseInt(letter, 36) - 9,
    0,
  ) - 1;

function lookOfFont(font: XmlElement): string | undefined {
  const valueOf = (name: string) => childOf(font, name)?.attributes.val;
  if (childOf(font, "strike") && isOn(valueOf("strike") ?? "1")) return STRUCK;
  if (isSymbolFont(valueOf("name") ?? valueOf("rFont"))) return SYMBOL;
  return { superscript: RAISED, subscript: LOWERED }[String(valueOf("vertAlign"))];
}

/** The fourth part of a number format is for text, and `@` stands for that text. */
function lookOfFormat(code = ""): string | undefined {
  const parts = code.replace(/"[^"]*"|\\./g, (shown) => (/\p{L}/u.test(shown) ? "…" : "")).split(";");
  const forText = parts[3] ?? parts.find((part) => part.includes("@"));
  if (forText === undefined || /General/i.test(forText)) return undefined;
  return !forText.includes("@") ? HIDDEN : forText.includes("…") ? "text that a format adds to" : undefined;
}

function looksOfCells(styles: XmlElement | undefined): (string | undefined)[] {
  const listed = (name: string) => elementsOf(childOf(styles, name));
  const fonts = listed("fonts").map(lookOfFont);
  const formats = new Map(
    listed("numFmts").map(({ attributes }) => [attributes.numFmtId, lookOfFormat(attributes.formatCode)]),
  );
  return listed("cellXfs").map(
    ({ attributes }) => formats.get(attributes.numFmtId) ?? fonts[Number(attributes.fontId)],
  );
}

/** Phonetic hints stand above the text, and are no part of it. */
function storedRuns(parent: XmlElement, font?: XmlElement): StoredRun[] {
  return elementsOf(parent).flatMap((element): StoredRun[] => {
    const { name } = element;
    if (name === "t" && elementsOf(element).length === 0)
      return [
        { text: unescaped(textOf(element)), look: font && lookOfFont(font), hasFont: font !== undefined },
      ];
    if (name === "r") return storedRuns(element, childOf(element, "rPr"));
    if (["rPr", "rPh", "phoneticPr"].includes(name)) return [];
    return [{ text: textOf(element), look: "unknown element", hasFont: true }];
  });
}

function storedText(element: XmlElement): StoredText {
  const runs = storedRuns(element);
  return runs.length === 1 && !runs[0]!.hasFont ? runs[0]!.text : runs;
}

function contentOf(cell: XmlElement, { strings, looks }: Workbook): string | Run[] {
  const { t: type, s: format = 0 } = cell.attributes;
  const inline = childOf(cell, "is");
  const value = textOf(childOf(cell, "v"));
  if (type === "e" || (!inline && value === "")) return "";
  const stored = inline ? storedText(inline) : type === "s" ? strings[Number(value)] : unescaped(value);
  if (stored === undefined) throw new Error("a cell's text is missing. Save the file again as XLSX");
  const look = looks[Number(format)];
  if (typeof stored === "string") return look ? [{ text: stored, look }] : stored;
  return look
    ? stored.map((run) => (run.hasFont && look !== HIDDEN ? run : { text: run.text, look }))
    : stored;
}

async function readSheet(zip: Parts, path: string, book: Workbook): Promise<Omit<Sheet, "name"> | undefined> {
  const rows: TableRow[] = [];
  let content: (string | Run[])[] = [];
  let formulas: string[] = [];
  let index = -1;
  let number = 0;
  const root = await xmlMember(zip, path, NAMESPACES, (element) => {
    const { r: reference, hidden, ht: height } = element.attributes;
    if (element.name === "c") {
      index = reference ? columnIndex(reference) : index + 1;
      const cell = index < MAX_COLUMNS ? contentOf(element, book) : "";
      if (cell !== "") content[index] = cell;
      const formula = textOf(childOf(element, "f"));
      if (formula.includes("HYPERLINK")) formulas.push(formula);
    } else if (element.name === "row") {
      number = Number(reference) || number + 1;
      const row = book.rows.make(number, content);
      if (row) rows.push(row);
      if (row && (isOn(hidden) || isZero(height))) row.isHidden = true;
      if (row && formulas.length > 0) row.links = formulas;
      [content, formulas, index] = [[], [], -1];
    }
    return element.name === "c" || element.name === "row";
  });
  if (!root) return undefined;
  const hiddenColumns = new Array<boolean>(MAX_COLUMNS).fill(false);
  for (const {
    attributes: { min, max = min, hidden, width },
  } of findAll(root, "col"))
    if (isOn(hidden) || isZero(width)) hiddenColumns.fill(true, Number(min) - 1, Number(max));
  await addLinks(zip, path, findAll(root, "hyperlink"), rows);
  return { rows, hiddenColumns };
}

async function addLinks(zip: Parts, path: string, links: XmlElement[], rows: TableRow[]): Promise<void> {
  if (links.length === 0) return;
  const targets = new Map((await relationshipsOf(zip, path)).map(({ id, target }) => [id, target]));
  const byNumber = new Map(rows.map((row) => [row.number, row]));
  for (const link of links) {
    const row = byNumber.get(Number(/\d+/.exec(link.attributes.ref ?? "")?.[0]));
    const target = targets.get(link.attributes["r:id"] ?? "");
    if (row && target) (row.links ??= []).push(target);
  }
}

/** It throws, with the reason, if the file is damaged or over a limit. */
export async function readXlsx(zip: Parts): Promise<Sheet[]> {
  const lacks = (part: string) => new Error(`it lacks ${part}. Save it again as XLSX`);
  const main = targetOf(await relationshipsOf(zip, ""), "officeDocument") ?? "xl/workbook.xml";
  const workbook = await xmlMember(zip, main, NAMESPACES);
  if (!workbook) throw lacks(main);
  const relationships = await relationshipsOf(zip, main);
  const pathOf = (type: string) => targetOf(relationships, type) ?? `xl/${type}.xml`;
  const looks = looksOfCells(await xmlMember(zip, pathOf("styles"), NAMESPACES));
  const book: Workbook = { strings: [], looks, rows: new RowMaker() };
  await xmlMember(zip, pathOf("sharedStrings"), NAMESPACES, (element) => {
    return element.name === "si" && book.strings.push(storedText(element)) > 0;
  });
  const targets = new Map(relationships.map(({ id, target }) => [id, target]));
  const paths = new Set<string>();
  const sheets: Sheet[] = [];
  for (const element of findAll(workbook, "sheet")) {
    const name = `sheet "${element.attributes.name ?? ""}"`;
    const isHidden = (element.attributes.state ?? "visible") !== "visible";
    const path = targets.get(element.attributes["r:id"] ?? "");
    if (path !== undefined && paths.has(path)) continue;
    const sheet = path === undefined ? undefined : await readSheet(zip, path, book);
    if (sheet) sheets.push({ ...sheet, name, isHidden });
    else if (!isHidden) throw lacks(path ?? name);
    if (path !== undefined) paths.add(path);
  }
  return sheets;
}
