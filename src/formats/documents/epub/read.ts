import type { Article } from "../../../core/types.js";
import type { WholeFile } from "../../loader.js";
import { findAll, linkedMember, textNamed, textOf, type XmlElement, xmlMember } from "../../xml.js";
import { articleOf, isWordProcessor } from "../article.js";
import { ProseBuilder } from "../prose/builder.js";
import { createPageParser, ownText, type WebPage, textIn } from "../web-page/page.js";
import { PageReader } from "../web-page/prose.js";
import { Styler, type StyleSheet } from "../web-page/style-sheets.js";

const NAMESPACES = {
  "urn:oasis:names:tc:opendocument:xmlns:container": "",
  "http://www.idpf.org/2007/opf": "",
  "http://openebook.org/namespaces/oeb-package/1.0/": "",
  "http://www.w3.org/2001/04/xmlenc#": "",
  "http://purl.org/dc/elements/1.1/": "dc",
};

/** In EPUB 2's guide. One that points into a file says nothing of the rest of that file. */
const NO_PROSE = /^(?:toc|cover|title-page|copyright-page|colophon|index|notes|loi|lot|bibliography)$/;
const LONGEST_FRONT_PAGE = 10_000;
const MAX_CHAPTERS = 3000;
const MAX_STYLE_SHEETS = 1000;

interface Chapter {
  path: string;
  /** The guide calls it a title page or the like. */
  isFront: boolean;
  /** The book's own reading order passes it by. */
  isAside: boolean;
}

/** In reading order, each once. */
function chaptersOf(description: XmlElement, from: string): Chapter[] {
  const attributesOf = (name: string) => findAll(description, name).map(({ attributes }) => attributes);
  const manifest = new Map(attributesOf("item").map((item) => [item.id, item]));
  const front = new Set(
    attributesOf("reference").flatMap(({ type = "", href }) => (NO_PROSE.test(type) ? href : [])),
  );
  const chapters = new Map<string, Chapter>();
  for (const { idref, linear } of attributesOf("itemref")) {
    const named = manifest.get(idref);
    // A picture or a drawing may name a page that stands in for it.
    const item =
      named?.["media-type"]?.includes("html") === false ? manifest.get(named.fallback ?? "") : named;
    const { href, properties = "", "media-type": type = "html" } = item ?? {};
    if (!href || !type.includes("html")) continue;
    const path = linkedMember(from, href);
    const isAside = linear === "no" || /\bnav\b/.test(properties);
    if (!chapters.has(path)) chapters.set(path, { path, isFront: front.has(href), isAside });
  }
  if (chapters.size > MAX_CHAPTERS) throw new Error(`it has over ${MAX_CHAPTERS} chapters. Save it in parts`);
  return [...chapters.values()];
}

/** Gives the style sheets of a chapter. Each of the book's is read once. */
function styleSheetFinder(
  file: WholeFile,
  styler: Styler,
): (page: WebPage, path: string) => Promise<StyleSheet[]> {
  const known = new Map<string, StyleSheet>();
  const all = file.members.filter((name) => /\.css$/i.test(name));

  async function add(path: string, media: string | undefined, found: Set<StyleSheet>, seen: Set<string>) {
    const key = `${media} ${path}`;
    if (seen.has(key)) return;
    seen.add(key);
    if (known.size > MAX_STYLE_SHEETS) throw new Error(`it has over ${MAX_STYLE_SHEETS} style sheets`);
    // Its rules are in ASCII, so letters of an old encoding do no harm.
    if (!known.has(key))
      known.set(key, styler.sheetOf(new TextDecoder().decode(await file.memberBytes(path)), media));
    for (const link of known.get(key)!.imports) await add(linkedMember(path, link), media, found, seen);
    found.add(known.get(key)!);
  }

  return async ({ metadata }, path) => {
    const [found, seen] = [new Set<StyleSheet>(), new Set<string>()];
    const isLink = ({ attributes: { rel = "", href } }: WebPage["root"]) =>
      href && /^\s*stylesheet\s*$/i.test(rel);
    // XML has another way to name a sheet, so in doubt all of them hold.
    if (!metadata.some(isLink)) for (const name of all) await add(name, undefined, found, seen);
    for (const element of metadata) {
      const { href = "", media } = element.attributes;
      if (isLink(element)) await add(linkedMember(path, href), media, found, seen);
      if (element.name !== "style") continue;
      const sheet = styler.sheetOf(ownText(element), media);
      for (const link of sheet.imports) await add(linkedMember(path, link), media, found, seen);
      found.add(sheet);
    }
    return [...found];
  };
}

export async function* readEpub(file: WholeFile): AsyncGenerator<Article> {
  const part = (name: string) => xmlMember(file, name, NAMESPACES);
  const [root] = findAll(await part("META-INF/container.xml"), "rootfile");
  const descriptionPath = linkedMember("", root?.attributes["full-path"] ?? "content.opf");
  const description = await part(descriptionPath);
  if (!description) throw new Error(`its part ${descriptionPath} is missing`);
  const chapters = chaptersOf(description, descriptionPath);
  const encrypted = findAll(await part("META-INF/encryption.xml"), "CipherReference");
  const locked = new Set(encrypted.map(({ attributes }) => linkedMember("", attributes.URI ?? "")));
  if (chapters.some(({ path }) => locked.has(path)))
    throw new Error("the book is locked by its seller (DRM)");

  const prose = new ProseBuilder(file.language);
  const parsePage = createPageParser();
  const styler = new Styler();
  const styleSheetsOf = styleSheetFinder(file, styler);
  const sources = ["dc:source", "dc:identifier", "dc:rights"].flatMap((name) =>
    findAll(description, name).map((element) => `<${name}>${textOf(element).trim()}</${name}>`),
  );
  let missing: string | undefined;
  for (const { path, isFront, isAside } of chapters) {
    await file.breathe();
    const html = await file.member(path);
    if (html === undefined) {
      if (!isAside) missing ??= path;
      prose.leaveOut("missing chapter");
      continue;
    }
    sources.push(html);
    const page = parsePage(html);
    if (isAside || (isFront && html.length <= LONGEST_FRONT_PAGE)) {
      for (const line of textIn(page.root).split("\n")) prose.count("front or back matter", line);
    } else {
      const sheets = await styleSheetsOf(page, path);
      new PageReader(page, prose, {
        stylesOf: (element) => styler.stylesOf(element, sheets),
        isChapter: true,
      }).read();
    }
  }
  const author = findAll(description, "dc:creator").map(textOf).join(", ");
  yield articleOf(file, prose, {
    title: textNamed(description, "dc:title"),
    author,
    source: sources.join("\n"),
    isPrivate: findAll(description, "meta").some(
      ({ attributes: { name, content = "" } }) => name === "generator" && isWordProcessor(content),
    ),
  });
  if (missing) throw new Error(`its chapter ${missing} is missing`);
}
