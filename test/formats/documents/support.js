import { HOLE } from "../../../dist/core/holes.js";
import { parseDocument } from "../../../dist/formats/documents/parse/index.js";
import { createSegmenter } from "../../../dist/core/segment/index.js";

/** The sentences of a document's prose that have no hole. */
export async function wholeSentences(markup, text, language = "en") {
  const split = await createSegmenter(language);
  const { blocks } = await parseDocument(markup, text, language);
  return blocks
    .filter(({ kind, apparatus }) => kind === "paragraph" && !apparatus)
    .flatMap((block) => split(block.text))
    .filter((sentence) => !sentence.includes(HOLE));
}
