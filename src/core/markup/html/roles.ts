import { isHiddenStyle, TAGS_OF_HOLES } from "../elements.js";
import { listed } from "../names.js";

export type Attributes = Record<string, string | undefined>;

/** What an element is to the prose. The content of `hidden`, `hole` and `box` elements is not read. */
export type Role =
  "inline" | "container" | "heading" | "list" | "item" | "raised" | "hidden" | "hole" | "box";

const TAGS: [Role, string][] = [
  ["container", "p, div, section, article, main, body, blockquote, center, br, hr, details"],
  ["heading", "h1, h2, h3, h4, h5, h6"],
  ["list", "ul, ol, dl"],
  ["item", "li, dt, dd"],
  ["hole", `${TAGS_OF_HOLES}, img, svg`],
  ["raised", "sup"],
  ["box", "table, pre"],
  [
    "hidden",
    `head, title, script, style, noscript, template, nav, header, footer, aside, form, button, select, textarea,
    figure, figcaption, caption, audio, video, map, iframe, rt, rp, rtc, summary`,
  ],
];

const CLASSES: [Role, string][] = [
  [
    "hole",
    "mwe-math-element, texhtml, mwe-math-fallback-image-inline, sfrac, frac, chemf, ext-phonos, error",
  ],
  ["box", "mw-highlight, poem, gallery, quotebox, equation-box, templatequotecite"],
  [
    "hidden",
    `reference, mw-ref, references, reflist, refbegin, mw-references-wrap, mw-cite-backlink, mw-ext-cite-error,
    cite_virgule, need_ref_tag, Inline-Template, infobox, infobox_v2, infobox_v3, sinottico, taxobox,
    navbox, vertical-navbox, navbar, NavFrame, sidebar, side-box, sistersitebox, portal, portalbox, catlinks,
    hatnote, dablink, rellink, homonymie, hauptartikel, sieheauch, shortdescription, mw-editsection,
    editsection, thumb, thumbcaption, floatright, floatleft, toc, mw-toc, noprint, metadata, ambox,
    mbox-small, bandeau-container, bandeau-portail, mw-empty-elt, mw-indicators, mw-jump-link, printfooter,
    sortkey, sr-only, mw-hidden, flagicon, geo-nondefault, geo-multi-punct, mw-kartographer-container,
    navigation-not-searchable, navigation-only, asbox, authority-control, mw-authority-control`,
  ],
];

const HIDDEN_IDS = new Set(
  listed("toc, coordinates, siteSub, contentSub, jump-to-nav, catlinks, normdaten, sous_titre_h1"),
);
const HIDDEN_ARIA_ROLES = new Set(listed("note, navigation, banner, contentinfo, search"));

const byName = (table: [Role, string][]) =>
  new Map(table.flatMap(([role, names]) => listed(names).map((name) => [name, role] as const)));
const ROLE_OF_TAG = byName(TAGS);
const ROLE_OF_CLASS = byName(CLASSES);

export const hasHiddenClass = (classes: string[]) =>
  classes.some((name) => ROLE_OF_CLASS.get(name) === "hidden");

export function roleOf(tag: string, attributes: Attributes, classes: string[]): Role {
  const { style, id, role, hidden } = attributes;
  if (hidden !== undefined || (style && isHiddenStyle(style))) return "hidden";
  if ((id && HIDDEN_IDS.has(id)) || (role && HIDDEN_ARIA_ROLES.has(role))) return "hidden";
  if (tag === "body" || tag === "html") return "container";
  if (tag === "a" && classes.includes("autonumber")) return "hole";
  if (hasHiddenClass(classes)) return "hidden";
  return classes.map((name) => ROLE_OF_CLASS.get(name)).find(Boolean) ?? ROLE_OF_TAG.get(tag) ?? "inline";
}

export function causeOf(tag: string, classes: string[]): string {
  if (tag === "img") return "inline image";
  if (tag === "a") return "external link";
  if (tag === "table") return "table";
  return classes.some((name) => /math|texhtml|frac/.test(name)) ? "<math>" : `<${tag}>`;
}
