import { Parser } from "htmlparser2";
import { apparatusTest } from "../apparatus.js";
import { citedSourceMarker } from "../cited-sources.js";
import { DocumentBuilder } from "../document-builder.js";
import { type LinkedDocument, LinkIndex } from "../links.js";
import { listed, NameTable } from "../names.js";
import { namespacesOf, templateKey } from "../namespaces.js";
import type { MarkupSettings } from "../settings.js";
import { ProseReader } from "./prose-reader.js";
import type { Attributes } from "./roles.js";

/** The parser's time for a tag grows with the depth, so a page is read only until it nests this deep. */
const MAX_DEPTH = 500;

/** Where a whole page has its article, between the skin's menus: in today's skins, and in older ones. */
const CONTENT_IDS = ["mw-content-text", "bodyContent"];

/** Makes a function that turns a rendered page, or its article alone, into the blocks that a reader sees. */
export function createHtmlParser(
  language: string,
  settings: MarkupSettings = {},
): (html: string, needsLinks?: boolean) => LinkedDocument {
  const isApparatus = apparatusTest(language, settings);
  const excludes = exclusionTest(language, settings);
  const markCitedSources = citedSourceMarker(language);

  return (html, needsLinks) => {
    const document = new DocumentBuilder(isApparatus, markCitedSources);
    const links = needsLinks ? new LinkIndex() : undefined;
    const reader = new ProseReader(document, links);
    const contentId = CONTENT_IDS.find((id) => html.includes(` id="${id}"`) || html.includes(` id='${id}'`));
    let depth = 0;
    /** The depth outside the article, while within it. */
    let articleDepth = contentId ? Infinity : -1;

    const parser: Parser = new Parser({
      onopentag(tag, attributes) {
        const classes = attributes.class?.split(/\s+/) ?? [];
        if (excludes(attributes, classes)) document.excluded = true;
        if (depth > articleDepth) reader.enter(tag, attributes, classes);
        else if (attributes.id === contentId) articleDepth = depth;
        if (++depth > MAX_DEPTH || document.excluded) parser.pause();
      },
      onclosetag() {
        if (--depth > articleDepth) reader.leave();
        else if (depth === articleDepth) articleDepth = Infinity;
      },
      ontext(text) {
        if (depth > articleDepth) reader.write(text);
      },
    });
    parser.write(html);
    const cutShort = depth > 0;
    parser.end();
    reader.endBlock();
    if (cutShort) document.interrupt(document.mark("page cut short"));
    return { ...document.finish(), ...(links && { links }) };
  };
}

const PAGE_PROPERTIES = new Set(["mw:PageProp/disambiguation", "mw:PageProp/redirect"]);
const IDS = new Set(listed("disambigbox, disambig, homonymie, Vorlage_Begriffsklaerung"));
const CLASSES = new Set(listed("redirectMsg, dmbox-disambig, mw-disambiguation"));

/** The templates that Parsoid names in `data-mw`: as a call's target, or in the wikitext of an argument. */
const TEMPLATE_NAME = /"target":\s*\{\s*"wt":\s*"([^"]+)"|\{\{([^|{}"]+)/g;

export type ExclusionTest = (attributes: Attributes, classes: string[]) => boolean;

/** Tells the elements that make a page a redirect, a disambiguation page or one with an unwanted template. */
function exclusionTest(language: string, settings: MarkupSettings): ExclusionTest {
  const namespaces = namespacesOf(language);
  const keys = (settings.excluding_templates ?? []).map((name) => templateKey(name, namespaces));
  const unwanted = new NameTable<true>().add(keys, true);
  const holdsUnwanted = (data: string) =>
    [...data.matchAll(TEMPLATE_NAME)].some(([, target, nested]) =>
      unwanted.get(templateKey((target ?? nested)!.replaceAll("\\n", " "), namespaces)),
    );

  return ({ property, rel, id, "data-mw": data }, classes) =>
    PAGE_PROPERTIES.has(property ?? rel ?? "") ||
    IDS.has(id ?? "") ||
    classes.some((name) => CLASSES.has(name)) ||
    (keys.length > 0 && data !== undefined && holdsUnwanted(data));
}
