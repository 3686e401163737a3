import type { Site } from "../../../types.js";
import { DocumentBuilder } from "../../document-builder.js";
import { Preprocessor } from "../../preprocessor/index.js";
import type { TemplateStore } from "../../preprocessor/store.js";
import { type PageScanner, scanLines } from "../page-scanner.js";
import { WikitextSource } from "../source.js";
import type { WikiDialect } from "../wiki.js";
import { type NextCall, placeExpansions } from "./placing.js";
import { shownBy } from "./shown.js";

const TEMPLATE_NAME = /^[^|:]*/;
/** More is a box, or a template that doubles itself and stops short of MediaWiki's limit. */
const LONGEST_PROSE = 20_000;

/**
 * Scans pages with the wiki's own templates. Each call in the prose is preprocessed and then scanned apart from
 * its page, so that an unclosed table or bracket in a template can spoil nothing. One that fails stays a hole.
 */
export function createExpandingScanner(store: TemplateStore, wiki: WikiDialect, site?: Site): PageScanner {
  const preprocessor = new Preprocessor(store, wiki, site);

  return (source, options, document) => {
    const { page = {}, needsItems = true } = options;
    const calls: [start: number, end: number][] = [];
    const lines = scanLines(source, wiki, options, document, calls);
    const expand = preprocessor.forPage(page, wiki.templatesFor(options).lookUp);
    const unused = new DocumentBuilder(
      () => false,
      (raw) => raw,
    );
    let next = 0;
    const nextCall: NextCall = (isNeeded) => {
      const place = calls[next++]!;
      if (!isNeeded) return undefined;
      const call = source.decode(...place);
      const wikitext = expand(call);
      if (wikitext === undefined || wikitext.length > LONGEST_PROSE) return undefined;
      const shown = scanLines(new WikitextSource(wikitext), wiki, options, unused);
      return shownBy(wikitext, shown, `${call.replace(TEMPLATE_NAME, "")} ${page.title ?? ""}`);
    };
    return lines.map((line) => placeExpansions(line, nextCall, needsItems));
  };
}
