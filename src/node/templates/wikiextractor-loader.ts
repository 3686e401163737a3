import { type BufferLoader } from "../threads/additions.js";
import { TEMPLATE_NAMESPACE } from "../../formats/wiki/namespaces.js";
import { element, unescapeText } from "../../formats/wiki/mediawiki-xml.js";

/** WikiExtractor indents the closing tag, which would add spaces to every template. */
const TEXT = /<text>([^<]*?)(?: {3})?<\/text>/;

/** The file that WikiExtractor's own `--templates` writes: pages without revisions. */
const wikiextractorTemplates: BufferLoader = {
  name: "wikiextractor-templates",
  detect: (head) => /^\s*<page>\s*<title>[^<]*<\/title>\s*<ns>10<\/ns>\s*<text>/.test(head),
  nextRecord: (bytes, from) => bytes.indexOf("<page>", from + 1),
  *parse(record) {
    const page = record.toString().replaceAll("\r\n", "\n");
    if (page.trim() === "") return;
    const text = TEXT.exec(page)?.[1];
    if (text === undefined) throw new Error("the page is cut short");
    yield {
      title: element(page, "title"),
      namespace: TEMPLATE_NAMESPACE,
      markup: "wikitext",
      text: unescapeText(text),
    };
  },
};

export default wikiextractorTemplates;
