// What DOCX and OpenDocument files have in common, once their XML is read: paragraphs of runs, and tables.
import { DELETED, HIDDEN, LOWERED, RAISED, type Run, STRUCK, SYMBOL, textOfRuns } from "../../runs.js";
import { type TakeElement, tooManyElements } from "../../xml.js";

export interface BodyParagraph {
  runs: Run[];
  kind?: "heading" | "item";
  level?: number;
  /** Why it is no prose. */
  leftOut?: string;
}

export interface BodyRow {
  number: number;
  /** With empty places. */
  cells: (BodyBlock[] | undefined)[];
  isHidden?: boolean;
  links?: string[];
}

export interface BodyTable {
  rows: BodyRow[];
  name?: string;
  isHidden?: boolean;
  hiddenColumns?: boolean[];
}

export type BodyBlock = BodyParagraph | BodyTable;

export interface Body {
  blocks: BodyBlock[];
  /** Text that stands beside the running text, such as footnotes. */
  asides: { reason: string; blocks: BodyBlock[] }[];
  /** Where its links lead. */
  links: string[];
}

/** What a named style or direct formatting says. What it does not say is inherited. */
export interface Style extends Omit<BodyParagraph, "runs"> {
  /** The name of the style that this one is based on. */
  parent?: string;
  isHidden?: boolean;
  isStruck?: boolean;
  isDoublyStruck?: boolean;
  hasSymbolFont?: boolean;
  isCode?: boolean;
  height?: "raised" | "lowered" | "normal";
}

export const UNKNOWN = "unknown element";
export const FIELD = "field";
export const CONTENTS = "table of contents";

/** Three times a Bible's verses. A file of some kilobytes can hold many more, and each takes time and memory. */
const MAX_PARAGRAPHS = 100_000;
const MAX_ELEMENTS = 700_000;

/** Counts a text document's elements while it is parsed, and throws at the limits. */
export function sizeGuard(): TakeElement {
  let [paragraphs, elements] = [0, 0];
  return ({ name }) => {
    if (name === "w:p" || name === "text:p" || name === "text:h") paragraphs++;
    if (paragraphs > MAX_PARAGRAPHS || ++elements > MAX_ELEMENTS) throw tooManyElements();
    return false;
  };
}

const MAX_ANCESTORS = 20;

/** Word processors store the names of their own styles in English, whatever language they show them in. */
const NO_PROSE_STYLES: [reason: string, name: RegExp][] = [
  [CONTENTS, /^(?:toc|contents|index|table of)/i],
  ["caption", /^(?:(?:table|image|figure)? ?caption|illustration|figure)/i],
  ["note", /^(?:(?:foot|end)note(?: text)?$|annotation text|bibliography)/i],
  ["header or footer", /^(?:header|footer|author$|date$)/i],
  ["code", /^(?:preformatted|html preformatted|source code)/i],
  ["verse", /^(?:verse|poe[mt])/i],
];

export function styleNamed(name: string): Style {
  const [, isHeading, level = "1"] = /^(heading|title|subtitle) ?(\d)?$/i.exec(name) ?? [];
  if (isHeading) return { kind: "heading", level: Number(level) };
  if (/^(?:source text|verbatim char|html code|teletype|placeholder(?: text)?)$/i.test(name))
    return { isCode: true };
  const [leftOut] = NO_PROSE_STYLES.find(([, pattern]) => pattern.test(name)) ?? [];
  return leftOut ? { leftOut } : {};
}

/** Gives a named style with all that it inherits. */
export function styleFinder(styles: Map<string, Style>): (name: string | undefined) => Style {
  const found = new Map<string, Style>();
  const none: Style = {};
  return (name = "") => {
    let merged = styles.has(name) ? found.get(name) : none;
    if (merged) return merged;
    merged = {};
    for (let style = styles.get(name), count = 0; style && count < MAX_ANCESTORS; count++) {
      merged = { ...style, ...merged };
      style = styles.get(style.parent ?? "");
    }
    found.set(name, merged);
    return merged;
  };
}

export function lookOf(style: Style): string | undefined {
  if (style.isHidden) return HIDDEN;
  if (style.isStruck || style.isDoublyStruck) return STRUCK;
  if (style.hasSymbolFont) return SYMBOL;
  if (style.isCode) return "code";
  return style.height === "raised" ? RAISED : style.height === "lowered" ? LOWERED : undefined;
}

/** Whether a field shows words of the text, and not nothing, "Error! …" in some language, or a «placeholder». */
export const isFieldResult = (text: string) =>
  !/^\s*(?:$|¡?\p{L}+ ?[!！] ?\p{L}|Err(?:or|ore|eur) ?[.:]|Fehler:|[«<])/u.test(text);

/** Runs of this look have no text, and stand at both ends of what a tracked change put in. */
export const INSERTED = "tracked insertion";

/** Tracked changes are read as accepted. But where words are only struck out, as "not" may be, they stay a hole. */
export function withChangesAccepted(runs: Run[]): Run[] {
  if (!runs.some(({ look }) => look === DELETED || look === INSERTED)) return runs;
  const accepted: Run[] = [];
  for (let at = 0; at < runs.length; at++) {
    const first = at;
    if (runs[at]!.look !== DELETED) {
      if (runs[at]!.look !== INSERTED) accepted.push(runs[at]!);
      continue;
    }
    while (runs[at + 1]?.look === DELETED) at++;
    const text = textOfRuns(runs.slice(first, at + 1));
    const isReplaced = runs[first - 1]?.look === INSERTED || runs[at + 1]?.look === INSERTED;
    if (!isReplaced && /[\p{L}\p{N}]/u.test(text)) accepted.push({ text, look: DELETED });
  }
  return accepted;
}

/** All of them, those in tables too. A cell that is repeated counts once. */
export function* paragraphsOf(blocks: BodyBlock[]): Generator<BodyParagraph> {
  for (const block of blocks) {
    if ("runs" in block) yield block;
    else
      for (const { cells } of block.rows)
        for (const [index, cell] of cells.entries())
          if (cell && cell !== cells[index - 1]) yield* paragraphsOf(cell);
  }
}

export const leftOutAs = (reason: string, blocks: BodyBlock[]): BodyParagraph[] =>
  [...paragraphsOf(blocks)].map(({ runs }) => ({ runs, leftOut: reason }));
