import { languageOf } from "../languages/index.js";
import type { Document } from "../types.js";
import { nameKey } from "./names.js";
import type { MarkupSettings } from "./settings.js";

/** Tells the headings of sections that hold sources and links, not prose. */
export function apparatusTest(language: string, settings: MarkupSettings): (heading: string) => boolean {
  const builtIn = languageOf(language).markup.apparatus_sections;
  const keys = new Set([...builtIn, ...(settings.apparatus_sections ?? [])].map(headingKey));
  return (heading) => keys.has(headingKey(heading));
}

/** Marks the sections that a rule file names in a document that came ready from its loader. */
export function withApparatus(
  document: Document,
  { apparatus_sections: names = [] }: MarkupSettings,
): Document {
  if (names.length === 0) return document;
  const keys = new Set(names.map(headingKey));
  let openLevel = Infinity;
  const blocks = document.blocks.map((block) => {
    const { kind, level = 1, text } = block;
    if (kind === "heading" && level <= openLevel) openLevel = keys.has(headingKey(text)) ? level : Infinity;
    return openLevel < Infinity ? { ...block, apparatus: true } : block;
  });
  return { ...document, blocks };
}

function headingKey(heading: string): string {
  return nameKey(heading).replace(/ ?[:.：]$/, "");
}
