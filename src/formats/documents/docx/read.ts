import type { Article } from "../../../core/types.js";
import type { WholeFile } from "../../loader.js";
import { officeNamespace, relationshipsOf, targetOf } from "../../office-package.js";
import { childOf, elementsOf, textNamed, xmlMember } from "../../xml.js";
import { articlesOfBody } from "../office/articles.js";
import { sizeGuard } from "../office/body.js";
import { DocxReader } from "./body.js";
import { DocxStyles } from "./styles.js";

const NAMESPACES = {
  ...officeNamespace("wordprocessingml", "main", "w"),
  ...officeNamespace("officeDocument", "math", "m"),
  ...officeNamespace("officeDocument", "relationships", "r"),
  ...officeNamespace("drawingml", "wordprocessingDrawing", "wp"),
  "http://schemas.openxmlformats.org/markup-compatibility/2006": "mc",
  "http://purl.org/dc/elements/1.1/": "dc",
};

/** The parts with text beside the body, by the type of their relationship. */
const ASIDES = new Map([
  ["footnotes", "note"],
  ["endnotes", "note"],
  ["comments", "comment"],
  ["header", "header or footer"],
  ["footer", "header or footer"],
]);
const MAX_ASIDES = 500;

export async function* readDocx(file: WholeFile): AsyncGenerator<Article> {
  const guard = sizeGuard();
  const part = (path: string | undefined) => xmlMember(file, path, NAMESPACES, guard);
  // What is only counted must not cost the document.
  const optionalPart = (path: string | undefined) => part(path).catch(() => undefined);
  const parts = await relationshipsOf(file, "");
  const main = targetOf(parts, "officeDocument") ?? "word/document.xml";
  const relationships = await relationshipsOf(file, main);
  const styles = new DocxStyles(await part(targetOf(relationships, "styles") ?? "word/styles.xml"));
  const reader = new DocxReader(styles, new Map(relationships.map(({ id, target }) => [id, target])));
  const blocks = await part(main).then((root) => {
    const body = childOf(root, "w:body");
    if (!body)
      throw new Error(
        `its part ${main} ${root ? "holds no Word document" : "is missing"}. Save it again as DOCX`,
      );
    return reader.story(body);
  });
  for (const { type, target } of relationships.filter(({ type }) => ASIDES.has(type)).slice(0, MAX_ASIDES)) {
    const root = await optionalPart(target);
    const stories = !root ? [] : type.endsWith("s") ? elementsOf(root) : [root];
    for (const story of stories)
      reader.asides.push({ reason: ASIDES.get(type)!, blocks: reader.story(story) });
  }
  const properties = await optionalPart(targetOf(parts, "core-properties") ?? "docProps/core.xml");
  const facts = { title: textNamed(properties, "dc:title"), author: textNamed(properties, "dc:creator") };
  const addresses = relationships.filter(({ type }) => type === "hyperlink").map(({ target }) => target);
  yield* articlesOfBody(
    file,
    { blocks, asides: reader.asides, links: reader.links.concat(addresses) },
    facts,
  );
  if (reader.hasUnreadFile)
    throw new Error(
      "a part of its text is in another format. Open it in a word processor, and save it again",
    );
}
