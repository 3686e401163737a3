import { includedText } from "../../../src/core/markup/preprocessor/inclusion.js";
import { storeOfFile, templateFileOf } from "../../../src/node/templates/file.js";

/** A store of templates, given by their names without the prefix. */
export async function storeOf(templates) {
  const lines = Object.entries(templates).map(
    ([name, text]) => `${JSON.stringify([`Template:${name}`, includedText(text)])}\n`,
  );
  let content = "";
  for await (const text of templateFileOf(lines, {})) content += text;
  return storeOfFile("memory", Buffer.from(content));
}

const escaped = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

/** A dump of pages by title, of which those with a colon are templates. */
export function dumpOf(pages, { wiki = "enwiki", prefix = "Template" } = {}) {
  const body = Object.entries(pages).map(
    ([title, text], at) =>
      `<page><title>${title}</title><ns>${title.includes(":") ? 10 : 0}</ns><id>${at + 1}</id>` +
      `${text.startsWith("#REDIRECT") ? "<redirect/>" : ""}<revision><text>${escaped(text)}</text></revision></page>\n`,
  );
  const site = `<dbname>${wiki}</dbname><namespaces><namespace key="10">${prefix}</namespace></namespaces>`;
  return `<mediawiki><siteinfo>${site}</siteinfo>\n${body.join("")}</mediawiki>\n`;
}
