import { HOLE } from "../../../dist/core/holes.js";
import { createSegmenter } from "../../../dist/core/segment/index.js";
import { parseMarkdown } from "../../../dist/formats/documents/markdown/read.js";
import { ProseBuilder } from "../../../dist/formats/documents/prose/builder.js";
import { parseSubtitles } from "../../../dist/formats/documents/subtitles/read.js";
import { parseWebPages } from "../../../dist/formats/documents/web-page/read.js";
import { parseWrappedText } from "../../../dist/formats/documents/wrapped/read.js";

const PARSERS = {
  markdown: parseMarkdown,
  subtitles: parseSubtitles,
  wrapped: parseWrappedText,
  "web-page": (pages, prose) => parseWebPages([pages].flat(), prose),
};

/** The sentences of a document's prose that have no hole. */
export async function wholeSentences(format, text, language = "en") {
  const split = await createSegmenter(language);
  const prose = new ProseBuilder(language);
  PARSERS[format](text, prose);
  return prose
    .finish()
    .blocks.filter(({ kind, apparatus }) => kind === "paragraph" && !apparatus)
    .flatMap((block) => split(block.text))
    .filter((sentence) => !sentence.includes(HOLE));
}
