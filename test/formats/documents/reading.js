import { HOLE } from "../../../src/core/holes.js";
import { createSegmenter } from "../../../src/core/segment/index.js";
import { openWholeFile } from "../../../src/formats/whole-file.js";

/** What a loader makes of a file: its articles, their sentences that have no hole, and the prose that it left out. */
export async function readWith(loader, content, { language = "en", column } = {}) {
  const file = await openWholeFile(Buffer.from(content), { name: "input", language, column, uncapped: true });
  const articles = [];
  for await (const article of await loader.read(file)) articles.push(article);
  const split = await createSegmenter(language);
  const sentences = articles
    .flatMap(({ document }) => document.blocks)
    .filter(({ kind, apparatus }) => kind === "paragraph" && !apparatus)
    .flatMap(({ text }) => split(text))
    .filter((text) => !text.includes(HOLE));
  return { articles, sentences, leftOut: articles.flatMap(({ document }) => document.leftOut ?? []) };
}
