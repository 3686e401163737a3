import { decodeUtf8 } from "../base/bytes.js";
import { UsageError } from "../errors.js";
import { wikiName } from "../languages/wikis.js";
import { withApparatus } from "../markup/apparatus.js";
import type { LinkedDocument } from "../markup/links.js";
import { parsePlain } from "../markup/plain.js";
import type { TemplateStore } from "../markup/preprocessor/store.js";
import type { MarkupSettings } from "../markup/settings.js";
import type { WikitextParser } from "../markup/wikitext/index.js";
import type { Article, Site } from "../types.js";

export interface DocumentOptions {
  /** Read every page as Wikisource's. */
  wikisource?: boolean;
  needsItems?: boolean;
  needsLinks?: boolean;
  /** The wiki's own templates, to expand those that no table knows. */
  templates?: TemplateStore;
}

export const decodedText = ({ text }: Article) => (typeof text === "string" ? text : decodeUtf8(text));

export const isTranscribed = ({ markup, site, url }: Article) =>
  markup === "proofread" || (wikiName(site?.wiki ?? url)?.endsWith("wikisource") ?? false);

/** One name means different things on two wikis, so another's templates would put wrong words in. */
function requireSameWiki({ path, wiki }: TemplateStore, site: Site | undefined): void {
  const other = wikiName(site?.wiki);
  if (wiki === undefined || other === undefined || other === wiki) return;
  throw new UsageError(
    `${path}: these are the templates of ${wiki}, but the input is from ${other}. ` +
      "After --templates, name a file for each wiki.",
  );
}

async function loadWikitextParser(
  language: string,
  site: Site | undefined,
  settings: MarkupSettings,
  templates: TemplateStore | undefined,
): Promise<WikitextParser> {
  const { createWikitextParser } = await import("../markup/wikitext/index.js");
  if (!templates) return createWikitextParser(language, site, settings);
  requireSameWiki(templates, site);
  const { createExpandingScanner } = await import("../markup/wikitext/expansions/index.js");
  return createWikitextParser(language, site, settings, (wiki) =>
    createExpandingScanner(templates, wiki, site),
  );
}

/** Takes the markup off articles. A parser is loaded when the first article needs it. */
export function createDocumentReader(
  language: string,
  settings: MarkupSettings,
  { wikisource = false, needsItems = false, needsLinks = false, templates }: DocumentOptions = {},
): (article: Article) => Promise<LinkedDocument> {
  let parseHtml: ((html: string, needsLinks: boolean) => LinkedDocument) | undefined;
  const wikitextParsers = new Map<string, WikitextParser>();

  return async (article) => {
    const { markup = "plain", site } = article;
    if (article.document) return withApparatus(article.document, settings);
    if (markup === "plain") return parsePlain(decodedText(article));
    if (markup === "html") {
      parseHtml ??= (await import("../markup/html/index.js")).createHtmlParser(language, settings);
      return parseHtml(decodedText(article), needsLinks);
    }
    const wiki = `${site?.wiki} ${site?.language} ${site?.namespaces?.[6]} ${site?.namespaces?.[14]}`;
    let parse = wikitextParsers.get(wiki);
    if (!parse)
      wikitextParsers.set(wiki, (parse = await loadWikitextParser(language, site, settings, templates)));
    return parse(article.text, {
      proofread: markup === "proofread",
      transcribed: wikisource || isTranscribed(article),
      needsItems,
      needsLinks,
      page: article,
    });
  };
}
