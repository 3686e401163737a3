import { languageOf } from "../languages/index.js";
import { nameKey } from "./names.js";
import type { MarkupSettings } from "./settings.js";

/** Tells the headings of sections that hold sources and links, not prose. */
export function apparatusTest(language: string, settings: MarkupSettings): (heading: string) => boolean {
  const builtIn = languageOf(language).markup.apparatus_sections;
  const keys = new Set([...builtIn, ...(settings.apparatus_sections ?? [])].map(headingKey));
  return (heading) => keys.has(headingKey(heading));
}

function headingKey(heading: string): string {
  return nameKey(heading).replace(/ ?[:.：]$/, "");
}
