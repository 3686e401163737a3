// What an element is to the prose of a page or an e-book, by its tag, its names and its styles.
import { HIDDEN, isSymbolFont, LOWERED, PICTURE, STRUCK, SYMBOL } from "../../runs.js";
import type { PageElement } from "./page.js";
import type { Styles } from "./style-sheets.js";
import { box, type ElementRole, hole, isBlock, ROLE_OF_TAG } from "./tags.js";

/** Classes, ids, ARIA roles and EPUB's types. Only whole names count: `has-sidebar` may wrap the whole page. */
const anyName = (names: string) =>
  new RegExp(`(?:^| )(?:${names.trim().split(/\s+/).join("|")})(?: |$)`, "i");

const MARK_NAMES = anyName(String.raw`
  (?:doc-)?(?:noteref|pagebreak|backlink) fnanchor footnote-?(?:ref|anchor|link)\S* page-?(?:num|no|number)
  msocomanchor x-ebookmaker-pageno linenum sd(?:foot|end)noteanc notemark`);
/** In a Bible, where the element holds only a number. */
const VERSE_NUMBER_NAMES = anyName("v vn verse (?:verse|chapter)[-_]?(?:num|no|number)");

const NO_PROSE_NAMES: [reason: string, names: RegExp][] = [
  [
    "menu",
    anyName(String.raw`(?:(?:site|main|page|top)[-_]?)?(?:nav|navbar|navigation|menu|sidebar)(?:-(?:inner|widgets?|links|area))?
      breadcrumbs? complementary search share sharedaddy related(?:-posts)? widget-area ads? advert\w*`),
  ],
  [
    "header or footer",
    anyName(String.raw`(?:(?:site|main|page|top)[-_]?)?footer(?:-(?:inner|widgets?|links|area))? site-header masthead
      banner contentinfo byline author-(?:bio|box) (?:entry|post)-meta Mso(?:Title|Subtitle|Header|Footer)`),
  ],
  [
    "form",
    anyName(String.raw`(?:alert)?dialog modal newsletter cookies?(?:[-_]?(?:banner|notice|consent|bar))?`),
  ],
  [
    "note",
    anyName(String.raw`Mso(?:Footnote|Endnote|Comment)Text sd(?:foot|end)note\d+ note tr?note trans?-?note fn references
      (?:doc-)?(?:foot|end|rear|side|margin)notes? (?:doc-)?bibliography`),
  ],
  ["table of contents", anyName(String.raw`MsoToc\d (?:doc-)?(?:toc|index|pagelist) landmarks loi`)],
  ["caption", anyName("MsoCaption (?:wp-|image-)?caption fig(?:center|left|right|ure) illustration")],
  [
    "title page or licence",
    anyName(
      `(?:doc-)?colophon (?:half)?title-?page imprint licen[cs]e copyright(?:-page)? pg-?(?:boilerplate|header|footer)`,
    ),
  ],
  [
    "verse",
    anyName(String.raw`(?:z3998:)?(?:poem|poetry|verse|song|hymn) poetry-container stanza lg-container\S*`),
  ],
];

/** What the usual style sheets do, which a page that was saved alone does not hold. */
const STRUCK_NAMES = anyName(
  String.raw`strike(?:-?(?:through|out|d))? struck(?:-?out)? crossed-?out deleted \S*line-?through`,
);
const HIDDEN_NAMES = anyName(
  String.raw`(?:is-)?hidden hide d-none invisible (?:no-?|display-?)(?:display|none) popup tooltip-?(?:text|content) sr-only visually-?hidden screen-reader-text`,
);
const SHOWN_ON_SOME_SCREENS = /(?:^| )(?:(?:sm|md|lg|xl):|d-(?:sm|md|lg|xl)-)/;
const ICON_NAMES = anyName(
  String.raw`img fa[bdlrs]? (?:fa|bi|mdi|ion|glyphicon|dashicons|genericon|material-(?:icons|symbols))(?:-\S+)? (?:\S*[-_])?(?:icons?|emoji)(?:[-_]\S*)?`,
);

const may = (styles: Styles | undefined, property: string, pattern: RegExp) => {
  const found = styles?.get(property);
  return (
    found !== undefined && (pattern.test(found.value) || found.others.some((value) => pattern.test(value)))
  );
};

const always = (styles: Styles | undefined, property: string, pattern: RegExp) => {
  const found = styles?.get(property);
  return (
    found !== undefined && pattern.test(found.value) && found.others.every((value) => pattern.test(value))
  );
};

/** Whether a style sheet puts words, or within a line any sign, before or after an element's own. */
export function addsText(styles: Styles | undefined, part: "before" | "after", isInline: boolean): boolean {
  if (always(styles, `${part} display`, /^none$/)) return false;
  // Before a block, a sign or a counter is a bullet. An escaped character may be any letter.
  const words =
    /^(?!none|normal)(?:[^"']*attr\(|[^"']*(?:["'][^"']*["'][^"']*)*?["'][^"'\\]*\p{L}[^"']*["'])/u;
  const anything = /^(?!$|none|normal|initial|unset|no-|(["'])(?:\s|\\(?:a0?|0*20|0*a0|200b)\b)*\1$)/;
  return may(styles, `${part} content`, isInline ? anything : words);
}

const showsPicture = (styles: Styles | undefined) =>
  ["", "before ", "after "].some(
    (part) => may(styles, `${part}background`, /url\(/) || may(styles, `${part}mask`, /url\(/),
  );

/** An empty element that only marks a place has an id, or no class that a style sheet could fill. */
function isIcon(element: PageElement, styles: Styles | undefined): boolean {
  const {
    class: classes = "",
    role = "",
    id,
    name,
    face,
    "aria-label": label,
    "data-icon": icon,
  } = element.attributes;
  const isEmpty = element.children.every((child) => typeof child === "string" && /^[ \n\t]*$/.test(child));
  if (may(styles, "font-family", /./) || may(styles, "font", /[a-z]{4}/) || isSymbolFont(face)) return true;
  if (ICON_NAMES.test(`${classes} ${role}`) && !/(?:^| )(?:has|with)-icon/.test(classes)) return true;
  if (!isEmpty) return false;
  const isStyled = element.children.length === 0 && classes !== "" && id === undefined && name === undefined;
  const isFilledByScript = Object.keys(element.attributes).some((key) => /^data-(?!page)/.test(key));
  return (
    isStyled ||
    (isFilledByScript && element.children.length === 0) ||
    showsPicture(styles) ||
    (label ?? icon) !== undefined ||
    element.attributes.style?.includes("url(") === true
  );
}

function inlineRole(role: ElementRole, element: PageElement, styles: Styles | undefined): ElementRole {
  const isUnseen =
    may(styles, "display", /^none$/) ||
    may(styles, "visibility", /hidden|collapse/) ||
    may(styles, "opacity", /^0(?:\.0*)?%?$/) ||
    may(styles, "font", /^0/) ||
    may(styles, "unseen", /./);
  if (isUnseen) return hole(HIDDEN);
  if (element.holdsBlocks) return role.kind === "unknown" ? { kind: "block" } : role;
  if (element.attributes["aria-hidden"] === "true" || isIcon(element, styles)) return hole(SYMBOL);
  if (may(styles, "content", /url\(/)) return hole(PICTURE);
  if (role.kind === "unknown") return role;
  if (may(styles, "vertical-align", /^sub$/)) return hole(LOWERED);
  if (may(styles, "vertical-align", /^super$/) && role.kind === "inline") return { kind: "raised" };
  const isShifted = may(styles, "vertical-align", /top|^[.\d]*[1-9]/) || may(styles, "top", /./);
  if (isShifted && role.kind === "inline" && /^[\d*†‡]+$/.test(soleText(element))) return { kind: "raised" };
  if (may(styles, "float", /left|right|start|end/) || may(styles, "position", /absolute|fixed/))
    return { kind: "moved" };
  return role.kind === "inline" && may(styles, "display", /^(?:block|flex|grid|list-item|table)/)
    ? { kind: "line" }
    : role;
}

export const firstElement = (parent: PageElement | undefined) =>
  parent?.children.find((child) => typeof child !== "string");
const soleText = ({ children: [only, other] }: PageElement) =>
  typeof only === "string" && !other ? only : "";
const lettersOf = (text: string) => text.slice(0, 200).toLowerCase().replace(/\P{L}/gu, "");

/** Nothing, if it only repeats the heading: converters name a section so, and a chapter may be called "Song". */
export function idOf(element: PageElement): string | undefined {
  const { id } = element.attributes;
  const heading = id ? firstElement(element) : undefined;
  const isHeaded = heading && /^h[1-6]$/.test(heading.name);
  return isHeaded && lettersOf(soleText(heading)) === lettersOf(id!) ? undefined : id;
}

/** How LibreOffice marks a page's header, and Google Docs a note or a comment. */
function reasonInExport(div: PageElement): string | undefined {
  const { title, type = title } = div.attributes;
  if (type && /^(?:header|footer)$/i.test(type)) return "header or footer";
  const target = firstElement(firstElement(div))?.attributes.href ?? "";
  return target.startsWith("#cmnt_ref") ? "comment" : target.startsWith("#ftnt_ref") ? "note" : undefined;
}

/** `tag` is the element's own, or one that it is read as. */
export function roleOfElement(tag: string, element: PageElement, styles: Styles | undefined): ElementRole {
  const { attributes, holdsBlocks } = element;
  // Word wraps names of places and people in tags of its own.
  const role: ElementRole = ROLE_OF_TAG.get(tag) ?? { kind: /^st\d:/.test(tag) ? "inline" : "unknown" };
  // Without its end tag, the head holds the page.
  if (role.kind === "nothing") return tag === "head" && holdsBlocks ? { kind: "block" } : role;
  // Scripts show a page that starts hidden, and a body's classes describe its layout.
  if (tag === "html" || tag === "body") return role;
  const unread = (reason: string) => (isBlock(role) || holdsBlocks ? box(reason) : hole(reason));
  const classes = attributes.class?.replace(/\s+/g, " ") ?? "";
  // A heading's id repeats its words.
  const own = role.kind === "heading" || tag === "main" ? [] : [classes, idOf(element)];
  const names = [...own, attributes.role, attributes["epub:type"]].filter(Boolean).join(" ").slice(0, 1000);
  if (names && MARK_NAMES.test(names) && !holdsBlocks) return { kind: "mark" };
  if (!holdsBlocks && VERSE_NUMBER_NAMES.test(classes) && /^\s*\p{Nd}[\p{Nd}\s–-]*$/u.test(soleText(element)))
    return { kind: "mark" };
  // Word's own number or bullet of a list's item.
  if (attributes.style?.includes("mso-list:Ignore")) return { kind: "nothing" };
  const exported = tag === "div" && reasonInExport(element);
  if (exported) return box(exported);
  const isHiddenByName =
    HIDDEN_NAMES.test(classes) &&
    !styles?.has("display") &&
    !(isBlock(role) && SHOWN_ON_SOME_SCREENS.test(classes));
  if (attributes.hidden !== undefined || isHiddenByName) return unread(HIDDEN);
  if (always(styles, "display", /^none$/) || always(styles, "visibility", /hidden|collapse/))
    return unread(HIDDEN);
  if (may(styles, "text-decoration", /line-through/) || STRUCK_NAMES.test(classes)) return unread(STRUCK);
  if (role.kind === "hole") return holdsBlocks && tag !== "script" ? box(role.reason) : role;
  if (isBlock(role) && !holdsBlocks && may(styles, "font-family", /symbol|dings/)) return box(SYMBOL);
  if (role.kind !== "link" && role.kind !== "raised" && !element.holdsMain) {
    const [reason] = (names && NO_PROSE_NAMES.find(([, pattern]) => pattern.test(names))) || [];
    if (reason) return unread(reason);
  }
  if (role.kind === "break") return role;
  return isBlock(role) ? role : inlineRole(role, element, styles);
}
