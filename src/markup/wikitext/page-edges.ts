import type { DocumentBuilder } from "../document-builder.js";
import { endsSentence } from "../sentence-edges.js";

/** `Mr.`, `St.`, `J.`: the name may follow on the next page. */
const ABBREVIATION = /(?:^|[^\p{L}])(?:\p{Lu}\p{Ll}{0,3}|\p{L}|Messrs)\.$/u;

/** Marks the sentences of a scanned page that may have begun on the page before, or go on in the next. */
export function markPageEdges(document: DocumentBuilder): void {
  const first = document.blocks[0];
  const last = document.blocks.at(-1);
  if (first?.kind === "paragraph") first.text = document.mark("page break") + first.text;
  if (last?.kind === "paragraph" && (!endsSentence(last.text) || ABBREVIATION.test(last.text.slice(-8)))) {
    last.text += document.mark("page break");
  }
}
