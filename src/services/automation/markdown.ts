import { codeBlock, markdownTable } from "../../formats/output/markdown.js";

const MAX_QUOTED = 4000;

/** Others' text, as much of it as a comment has room for. */
export const quotedBlock = (text: string) =>
  codeBlock(text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED)}…` : text);

export type Figure = [name: string, value: string | number];

export const figures = (rows: Figure[]) =>
  markdownTable(
    ["", ""],
    rows.map(([name, value]) => [name, value.toLocaleString("en")]),
  );
