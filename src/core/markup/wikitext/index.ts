import type { Site } from "../../types.js";
import { apparatusTest } from "../apparatus.js";
import { citedSourceMarker } from "../cited-sources.js";
import { DocumentBuilder } from "../document-builder.js";
import { GAP, partAtNotes } from "../gaps.js";
import type { LinkedDocument } from "../links.js";
import type { MarkupSettings } from "../settings.js";
import { holdsExcludingTemplate, isRedirect } from "./exclusion.js";
import { LineReader } from "./lines.js";
import { indexOfLinks, withoutLinkMarks } from "./output.js";
import { type PageScanner, scanLines } from "./page-scanner.js";
import type { PageOptions } from "./scanner.js";
import { WikitextSource } from "./source.js";
import { markPageEdges, wordJoiner } from "./transcription.js";
import { WikiDialect } from "./wiki.js";

export type WikitextParser = (text: string | Uint8Array, options?: PageOptions) => LinkedDocument;

const plainScanner =
  (wiki: WikiDialect): PageScanner =>
  (source, options, document) =>
    scanLines(source, wiki, options, document);

/** Makes a function that turns a page's wikitext, as a string or as UTF-8, into the blocks that a reader sees. */
export function createWikitextParser(
  language: string,
  site?: Site,
  settings: MarkupSettings = {},
  createScanner = plainScanner,
): WikitextParser {
  const wiki = new WikiDialect(language, site, settings);
  const scan = createScanner(wiki);
  const isApparatus = apparatusTest(language, settings);
  const markCitedSources = citedSourceMarker(language);

  return (text, { proofread = false, transcribed = proofread, needsItems = true, needsLinks, page } = {}) => {
    const source = new WikitextSource(text);
    const document = new DocumentBuilder(isApparatus, markCitedSources);
    document.excluded =
      isRedirect(source, wiki) ||
      (!!settings.excluding_templates?.length && holdsExcludingTemplate(source, wiki));
    if (document.excluded) return document.finish();

    const scanned = scan(source, { proofread, transcribed, needsItems, needsLinks, page }, document);
    // A transcription has its footnotes where the printer set them, also within words.
    const doubt = () => (transcribed ? GAP : document.mark("footnote within a word"));
    const lines = scanned.map((line) => partAtNotes(needsLinks ? withoutLinkMarks(line) : line, doubt));
    const rejoin = transcribed
      ? wordJoiner(lines.join("\n"), wiki.wordPart, () => document.mark("line-end hyphen"))
      : undefined;
    new LineReader(document, proofread || needsItems, rejoin).read(lines);
    if (proofread) markPageEdges(document, wiki.language);
    return needsLinks ? { ...document.finish(), links: indexOfLinks(scanned) } : document.finish();
  };
}
