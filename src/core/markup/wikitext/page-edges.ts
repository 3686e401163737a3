import type { Language } from "../../languages/index.js";
import { endsSentence } from "../../languages/sentence-end.js";
import type { DocumentBuilder } from "../document-builder.js";

const LAST_WORD = /(\p{L}+)\.$/u;
const SHORT_TITLE = /^(?:\p{Lu}\p{Ll}{0,3}|\p{L})$/u;
const LONGEST_TITLE = 16;

/** After `Mr.`, `St.` or `J.`, the name may follow on the next page. */
function endsInTitle(text: string, { abbreviations }: Language): boolean {
  const word = LAST_WORD.exec(text.slice(-LONGEST_TITLE))?.[1] ?? "";
  return SHORT_TITLE.test(word) || abbreviations.some(({ leading }) => leading.includes(word));
}

/** Marks the sentences of a scanned page that may have begun on the page before, or go on in the next. */
export function markPageEdges(document: DocumentBuilder, language: Language): void {
  const first = document.blocks[0];
  const last = document.blocks.at(-1);
  if (first?.kind === "paragraph") first.text = document.mark("page break") + first.text;
  if (last?.kind === "paragraph" && (!endsSentence(last.text) || endsInTitle(last.text, language))) {
    last.text += document.mark("page break");
  }
}
