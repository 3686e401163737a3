import type { Article } from "../../../core/types.js";
import type { WholeFile } from "../../loader.js";
import type { Zip } from "../../packing/zip.js";
import type { Sheet } from "../../tables/workbook.js";
import { childOf, elementsOf, findAll, type TakeElement, textNamed, xmlMember } from "../../xml.js";
import { articlesOfBody, sheetsOf } from "../office/articles.js";
import { type Body, sizeGuard } from "../office/body.js";
import { OpenDocumentReader } from "./body.js";
import { stylesOf } from "./styles.js";

const oasis = (name: string, prefix = name) => ({
  [`urn:oasis:names:tc:opendocument:xmlns:${name}:1.0`]: prefix,
});

const NAMESPACES = {
  ...oasis("office"),
  ...oasis("text"),
  ...oasis("table"),
  ...oasis("style"),
  ...oasis("meta"),
  ...oasis("datastyle", "number"),
  ...oasis("drawing", "draw"),
  ...oasis("svg-compatible", "svg"),
  ...oasis("xsl-fo-compatible", "fo"),
  "urn:org:documentfoundation:names:experimental:office:xmlns:loext:1.0": "loext",
  "urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0": "calcext",
  "urn:openoffice:names:experimental:ooo-ms-interop:xmlns:field:1.0": "field",
  "http://purl.org/dc/elements/1.1/": "dc",
  "http://www.w3.org/1999/xlink": "xlink",
};

const BODIES = ["office:text", "office:spreadsheet"];

/** The body of an OpenDocument text or spreadsheet. */
async function readOpenDocument(zip: Pick<Zip, "member">, guard?: TakeElement): Promise<Body> {
  if ((await zip.member("META-INF/manifest.xml"))?.includes(":encryption-data"))
    throw new Error("it has a password. Save it without one");
  const content = await xmlMember(zip, "content.xml", NAMESPACES, guard);
  const [body] = elementsOf(childOf(content, "office:body") ?? content).filter(({ name }) =>
    BODIES.includes(name),
  );
  if (!body) throw new Error("its part content.xml is missing, or holds no document");
  const styles = await xmlMember(zip, "styles.xml", NAMESPACES);
  const reader = new OpenDocumentReader(stylesOf([styles, content]), body);
  const blocks = reader.blocks(body);
  for (const page of findAll(styles, "style:master-page"))
    for (const part of elementsOf(page))
      reader.asides.push({ reason: "header or footer", blocks: reader.blocks(part) });
  return { blocks, asides: reader.asides, links: reader.links };
}

export async function* readOdt(file: WholeFile): AsyncGenerator<Article> {
  const body = await readOpenDocument(file, sizeGuard());
  const properties = await xmlMember(file, "meta.xml", NAMESPACES).catch(() => undefined);
  // Here dc:creator is whoever saved the file last.
  const author = textNamed(properties, "meta:initial-creator") || textNamed(properties, "dc:creator");
  yield* articlesOfBody(file, body, { title: textNamed(properties, "dc:title"), author });
}

export const readOds = async (zip: Pick<Zip, "member">): Promise<Sheet[]> =>
  sheetsOf((await readOpenDocument(zip)).blocks);
