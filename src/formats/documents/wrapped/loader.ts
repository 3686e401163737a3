import type { FileLoader } from "../../loader.js";
import { withNewlines } from "../../bytes/encoding.js";
import { looksLikeText } from "../../lines.js";
import { isGutenbergs } from "../gutenberg.js";
import { showsWikipedia } from "../wikipedia.js";
import { hasMargin, singleSpaced } from "./margin.js";

/** A pasted Wikipedia article is taken too, whatever its lines, so that its reader can refuse it. */
export function looksWrapped(head: string, name: string): boolean {
  if (!looksLikeText(head) || /\.[ct]sv$/i.test(name)) return false;
  if (showsWikipedia({ source: head })) return true;
  return !/^\s*[<{]/.test(head) && (isGutenbergs(head) || hasMargin(singleSpaced(withNewlines(head))));
}

export const wrapped: FileLoader = {
  name: "wrapped",
  capped: false,
  note: () => "its lines are joined into paragraphs; if each is a sentence, add --from lines",
  detect: (head, { name }) => looksWrapped(head, name),
  async *read(file) {
    yield* (await import("./read.js")).readWrapped(file);
  },
};
