import { HOLE, holesIn } from "../../../src/core/holes.js";
import { createSegmenter } from "../../../src/core/segment/index.js";
import { parseMarkdown } from "../../../src/formats/documents/markdown/read.js";
import { ProseBuilder } from "../../../src/formats/documents/prose/builder.js";
import { parseSubtitles } from "../../../src/formats/documents/subtitles/read.js";
import { parseWebPages } from "../../../src/formats/documents/web-page/read.js";
import { parseWrappedText } from "../../../src/formats/documents/wrapped/read.js";
import { openWholeFile } from "../../../src/formats/whole-file.js";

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

/** The whole sentences, the causes of the holes in the others, and what is left out as `reason: text`. */
export async function readWith(loader, content, settings = {}) {
  const split = await createSegmenter(settings.language ?? "en");
  const file = await openWholeFile(Buffer.from(content), {
    name: "file",
    language: "en",
    uncapped: true,
    ...settings,
  });
  const found = { sentences: [], holes: [], leftOut: [], articles: [] };
  for await (const article of await loader.read(file)) {
    const {
      blocks,
      holes,
      leftOut = [],
    } = article.document ?? { blocks: [{ kind: "paragraph", text: article.text }], holes: [] };
    for (const sentence of blocks.flatMap(({ kind, apparatus, text }) =>
      kind === "paragraph" && !apparatus ? split(text) : [],
    )) {
      if (sentence.includes(HOLE)) found.holes.push(...holesIn(sentence, holes));
      else found.sentences.push(sentence);
    }
    found.leftOut.push(...leftOut.map(({ reason, text }) => `${reason}: ${text}`));
    found.articles.push(article);
  }
  return found;
}
