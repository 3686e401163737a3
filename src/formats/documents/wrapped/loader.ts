import type { FileLoader } from "../../loader.js";
import { withNewlines } from "../../bytes/encoding.js";
import { looksLikeText } from "../../lines.js";
import { isGutenbergs } from "../gutenberg.js";
import { mayBeArticle, showsWikipedia } from "../wikipedia.js";
import { endsWithinLines, hasBrokenSentences, hasMargin, singleSpaced } from "./margin.js";

/** Aozora Bunko's books have a paragraph a line, and notes before and after the text. */
const AOZORA = /^(?:【テキスト中に現れる記号について】|底本：)/m;

/** A pasted Wikipedia article is taken too, whatever its lines, so that its reader can refuse it. */
export function looksWrapped(head: string, name: string, language = "und"): boolean {
  if (!looksLikeText(head) || /\.[ct]sv$/i.test(name)) return false;
  if (showsWikipedia({ source: head }) || mayBeArticle(head)) return true;
  if (/^\s*[<{]/.test(head)) return false;
  const text = singleSpaced(withNewlines(head));
  return (
    isGutenbergs(head) ||
    AOZORA.test(text) ||
    hasMargin(text) ||
    endsWithinLines(text) ||
    hasBrokenSentences(text, language)
  );
}

export const wrapped: FileLoader = {
  name: "wrapped",
  capped: false,
  note: () => "its lines are joined into paragraphs; if each is a sentence, add --from lines",
  detect: (head, { name, language }) => looksWrapped(head, name, language),
  async *read(file) {
    yield* (await import("./read.js")).readWrapped(file);
  },
};
