// What DOCX and ODT have in common: a named style says what a paragraph or a run of text is.
import type { Manuscript } from "./manuscript.js";
import { writeRaised } from "./raised.js";

export interface Style {
  /** Of the style that this one is based on. */
  parent?: string;
  /** Of a paragraph. */
  kind?: "heading" | "item" | "left out";
  level?: number;
  /** Of a run of text. */
  look?: "plain" | "hidden" | "raised" | "lowered" | "struck out" | "code";
}

const MAX_ANCESTORS = 20;

/** Word processors store the names of their own styles in English, whatever language they show them in. */
export function styleNamed(name: string): Style {
  const [, isHeading, level = "1"] = /^(heading|title|subtitle) ?(\d)?$/i.exec(name) ?? [];
  if (isHeading) return { kind: "heading", level: Number(level) };
  if (/^(?:source text|verbatim char|html code|teletype|placeholder(?: text)?)$/i.test(name))
    return { look: "code" };
  const isNoProse =
    /^(?:toc|contents|index|table of|(?:table|image|figure)? ?caption|illustration|figure|(?:foot|end)note(?: text)?$|annotation text|header|footer|bibliography|preformatted|html preformatted|source code|verse|poe[mt]|author$|date$)/i;
  return isNoProse.test(name) ? { kind: "left out" } : {};
}

/** A style with all that it inherits. */
export function inheritedStyle(styles: Map<string, Style>, name: string | undefined): Style {
  let merged: Style = {};
  let style = styles.get(name ?? "");
  for (let count = 0; style && count < MAX_ANCESTORS; count++) {
    merged = { ...style, ...merged };
    style = styles.get(style.parent ?? "");
  }
  return merged;
}

export function writeStyled(manuscript: Manuscript, text: string, { look = "plain" }: Style): void {
  if (look === "hidden") manuscript.gap();
  else if (look === "plain" || text.trim() === "") manuscript.write(text);
  else if (look === "raised") writeRaised(manuscript, text);
  else manuscript.hole(`${look} text`);
}

export function endStyledParagraph(manuscript: Manuscript, { kind, level }: Style): void {
  if (kind !== "left out") return manuscript.end(kind, level);
  manuscript.takeFrom(0);
  manuscript.leaveOut("caption or note");
}

/** A tab before a paragraph's text indents it. Within the text it sets columns, which are no sentence. */
export function writeTab(manuscript: Manuscript): void {
  if (manuscript.tail !== "") manuscript.write(` ${manuscript.mark("tab")}`);
}
