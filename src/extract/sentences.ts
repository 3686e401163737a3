import { holeMark, LAST_HOLE_INDEX } from "../holes.js";
import type { Rules } from "../rules/load.js";
import { createRewriter } from "../rules/rewrite.js";
import { createSegmenter } from "../segment/index.js";
import type { Article, Document } from "../types.js";
import { createDocumentReader } from "./document.js";

/** The replacement character stands where some program lost a letter. */
export function markLostCharacters(text: string): string {
  return text.includes("\uFFFD") ? text.replaceAll("\uFFFD", holeMark(LAST_HOLE_INDEX)) : text;
}

export interface Prose {
  /** Rewritten and split, in order, not yet checked. They may hold hole marks. */
  sentences: string[];
  holes: Document["holes"];
}

/** The way from an article to the sentences of its running prose. */
export async function createProseReader(
  { language, settings }: Pick<Rules, "language" | "settings">,
  wikisource?: boolean,
): Promise<(article: Article) => Promise<Prose>> {
  const split = await createSegmenter(language, settings);
  const read = createDocumentReader(language, settings, split, { wikisource });
  const rewrite = createRewriter(settings);
  return async (article) => {
    const { blocks, holes, excluded } = await read(article);
    const sentences: string[] = [];
    for (const { kind, apparatus, text } of excluded ? [] : blocks) {
      if (kind !== "paragraph" || apparatus) continue;
      for (const sentence of split(rewrite(markLostCharacters(text)))) sentences.push(sentence);
    }
    return { sentences, holes };
  };
}
