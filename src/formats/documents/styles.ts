// What DOCX and ODT have in common: a named style says what a paragraph or a run of text is.
import type { WholeFile } from "../loader.js";
import { requiredMember } from "./article.js";
import type { ProseBuilder } from "./prose/builder.js";
import { writeRaised } from "./prose/raised.js";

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

export function writeStyled(prose: ProseBuilder, text: string, { look = "plain" }: Style): void {
  if (look === "hidden") prose.gap();
  else if (look === "plain" || text.trim() === "") prose.write(text);
  else if (look === "raised") writeRaised(prose, text);
  else prose.hole(`${look} text`);
}

export function endStyledParagraph(prose: ProseBuilder, { kind, level }: Style): void {
  if (kind !== "left out") return prose.end(kind, level);
  prose.leaveOut("caption or note");
}

/** A tab before a paragraph's text indents it. Within the text it sets columns, which are no sentence. */
export function writeTab(prose: ProseBuilder): void {
  if (prose.tail !== "") prose.write(` ${prose.mark("tab")}`);
}

export async function bodyOf(file: WholeFile, name: string): Promise<string> {
  const xml = await requiredMember(file, name);
  if (!/<\/(?:w:document|office:document-content)>/.test(xml.slice(-200)))
    throw new Error(`its part ${name} is cut short, or locked with a password`);
  return xml;
}
