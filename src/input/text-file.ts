import { readFile } from "node:fs/promises";
import { fileError, messageOf, UsageError } from "../errors.js";
import { encodingOf, SAVE_AS_UTF8 } from "./encoding.js";

const NOT_TEXT = new Map([
  ["PK\x03\x04", "a Word, Excel or zip file"],
  ["\xd0\xcf\x11\xe0", "a Word or Excel file"],
  ["{\\rt", "rich text (RTF)"],
  ["%PDF", "a PDF"],
]);

/** Names the kind of a file that an office program saved in place of plain text. */
export function officeKind(head: Buffer): string | undefined {
  return NOT_TEXT.get(head.toString("latin1", 0, 4));
}

/** A small file that a user wrote, in UTF-8 or UTF-16, with every line end as `\n`. */
export async function readTextFile(path: string): Promise<string> {
  const bytes = await readFile(path).catch((error: unknown) => {
    throw new UsageError(messageOf(fileError(path, error)));
  });
  const kind = officeKind(bytes);
  if (kind) throw new UsageError(`${path}: this is ${kind}. Save it as plain text (UTF-8).`);
  const encoding = encodingOf(bytes);
  if (encoding === "utf-32") throw new UsageError(`${path}: this is UTF-32. ${SAVE_AS_UTF8}`);
  const decode = (fatal: boolean) =>
    new TextDecoder(encoding, { fatal }).decode(bytes).replace(/\r+\n|\r/g, "\n");
  try {
    return decode(true);
  } catch {
    const line = decode(false).split("\uFFFD")[0]!.split("\n").length;
    throw new UsageError(`${path}:${line}: this is not ${encoding.toUpperCase()} text. ${SAVE_AS_UTF8}`);
  }
}

/** A cell without the quotes that a spreadsheet put around it. */
export function unquoteCell(cell: string): string {
  return /^"(?:[^"]|"")*"$/.test(cell) ? cell.slice(1, -1).replaceAll('""', '"').trim() : cell;
}

/** The trimmed lines of a list file, without blank ones and a spreadsheet's empty columns. */
export async function readList(path: string): Promise<string[]> {
  const lines = (await readTextFile(path))
    .split("\n")
    .map((line) => line.trim())
    .filter((line) => !/^(?:[,;]*|sep=.)$/.test(line));
  const padded = [",", ";"].some((separator) => lines.every((line) => line.endsWith(separator)));
  return padded ? lines.map((line) => line.replace(/[,;]+$/, "")) : lines;
}
