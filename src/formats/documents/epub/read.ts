import { posix } from "node:path";
import { unescape } from "node:querystring";
import { Parser } from "htmlparser2";
import type { Article } from "../../../core/types.js";
import type { WholeFile } from "../../loader.js";
import { articleOf, requiredMember, textsOfElement } from "../article.js";
import { ProseBuilder } from "../prose/builder.js";
import { parseWebPages } from "../web-page/read.js";

type XmlAttributes = Record<string, string | undefined>;

/** The attributes of each element of this name, whatever its prefix. */
function elementsNamed(xml: string, name: string): XmlAttributes[] {
  const found: XmlAttributes[] = [];
  const onopentag = (tag: string, attributes: XmlAttributes) =>
    tag.split(":").at(-1) === name && found.push(attributes);
  new Parser({ onopentag }, { xmlMode: true }).end(xml);
  return found;
}

/** In EPUB 2's guide. One that points into a file says nothing of the rest of that file. */
const NO_PROSE = /^(?:toc|cover|title-page|copyright-page|colophon|index|notes|loi|lot|bibliography)$/;
const LONGEST_FRONT_PAGE = 10_000;

/** The members that hold the book's own text, in reading order, each once. */
function spineOf(description: string, folder: string): { path: string; isFront: boolean }[] {
  const manifest = new Map(elementsNamed(description, "item").map((item) => [item.id, item]));
  const guide = elementsNamed(description, "reference").filter(({ type = "" }) => NO_PROSE.test(type));
  const front = new Set(guide.map(({ href }) => href));
  const linear = elementsNamed(description, "itemref").filter((reference) => reference.linear !== "no");
  return [...new Set(linear.map(({ idref }) => manifest.get(idref)))].flatMap((item) => {
    const { href, properties = "", "media-type": type = "html" } = item ?? {};
    if (!href || !type.includes("html") || /\bnav\b/.test(properties)) return [];
    return [{ path: posix.join(folder, unescape(href)), isFront: front.has(href) }];
  });
}

/** As elements, since they may strike out or hide words. */
async function styleSheetsOf(file: WholeFile): Promise<string[]> {
  const sheets: string[] = [];
  for (const name of file.members.filter((member) => /\.css$/i.test(member))) {
    // One that is locked or in an old encoding must not cost the book.
    const css = await file.member(name).catch(() => "");
    sheets.push(`<style>${css!.replaceAll("<", "")}</style>`);
  }
  return sheets;
}

export async function* readEpub(file: WholeFile): AsyncGenerator<Article> {
  const [root] = elementsNamed(await requiredMember(file, "META-INF/container.xml"), "rootfile");
  const descriptionPath = root?.["full-path"] ?? "content.opf";
  const description = await requiredMember(file, descriptionPath);
  const spine = spineOf(description, posix.dirname(descriptionPath));
  const encryption = elementsNamed((await file.member("META-INF/encryption.xml")) ?? "", "CipherReference");
  const locked = new Set(encryption.map(({ URI = "" }) => unescape(URI)));
  if (spine.some(({ path }) => locked.has(path))) throw new Error("the book is locked by its seller (DRM)");

  const chapters = await styleSheetsOf(file);
  const missing: string[] = [];
  for (const { path, isFront } of spine) {
    const chapter = await file.member(path);
    if (chapter === undefined) missing.push(path);
    else if (!isFront || chapter.length > LONGEST_FRONT_PAGE) chapters.push(chapter);
  }
  const [title] = textsOfElement(description, "dc:title");
  const author = textsOfElement(description, "dc:creator").join(", ");
  const prose = new ProseBuilder(file.language);
  parseWebPages(chapters, prose);
  yield articleOf(file, prose, { title, author, source: [...chapters, description].join("\n") });
  if (missing.length > 0) throw new Error(`its chapter ${missing[0]} is missing`);
}
