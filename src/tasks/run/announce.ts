import { isCapped } from "../../formats/loader.js";
import type { SourcePlan } from "./plan.js";

const FILES_NAMED = 20;

/** Says which format was chosen: for each of the first files, then once for each format. That of articles is never in doubt. */
export function createFormatAnnouncer(
  say: ((message: string) => void) | undefined,
): (plan: SourcePlan) => void {
  const formats = new Set<string>();
  const files = new Set<string>();
  return ({ name, loader, context }) => {
    if (!say || !loader || isCapped(loader) || files.has(name)) return;
    if (formats.has(loader.name) && files.size >= FILES_NAMED) return;
    formats.add(loader.name);
    files.add(name);
    const note = loader.note?.(context);
    say(`Format: ${loader.name} (${name})${note ? `: ${note}` : ""}`);
  };
}
