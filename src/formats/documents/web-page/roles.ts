import { isHiddenStyle } from "../../../core/markup/elements.js";

type PageAttributes = Record<string, string | undefined>;

/**
 * What an element is to the prose of an ordinary page or an e-book. The content of the last three is not read:
 * nobody would read `unseen` out, while a `hole` is a part of its sentence and a `box` stands between blocks.
 */
export type PageRole =
  "inline" | "block" | "heading" | "item" | "break" | "raised" | "link" | "unseen" | "hole" | "box";

const TAGS: [PageRole, string][] = [
  ["block", "html body main article section div p blockquote center details form hr ul ol dl hgroup header"],
  ["heading", "h1 h2 h3 h4 h5 h6"],
  ["item", "li dd"],
  ["break", "br"],
  ["raised", "sup"],
  ["link", "a"],
  ["unseen", "head title script style noscript template del rt rp rtc"],
  ["hole", "img svg math code tt kbd samp sub s strike q button input select textarea label object embed"],
  ["box", "table pre nav footer aside figure figcaption address dialog menu summary dt fieldset"],
  ["box", "iframe audio video canvas"],
];
const ROLE_OF_TAG = new Map(
  TAGS.flatMap(([role, tags]) => tags.split(" ").map((tag) => [tag, role] as const)),
);

const anyName = (names: string) =>
  new RegExp(`(?:^| )(?:${names.trim().split(/\s+/).join("|")})(?: |$)`, "i");

const UNSEEN_NAMES = anyName(String.raw`
  (?:doc-)?(?:noteref|pagebreak|backlink) fnanchor footnote-?(?:ref|anchor|link)\S* page-?(?:num|no|number)
  msocomanchor x-ebookmaker-pageno linenum sr-only visually-?hidden screen-reader-text`);

/** Classes, ids, ARIA roles and EPUB's types. Only whole names count: `has-sidebar` may wrap the whole page. */
const NO_PROSE_NAMES = anyName(String.raw`
  (?:(?:site|main|page|top)[-_]?)?(?:nav|navbar|navigation|menu|footer|sidebar)(?:-(?:inner|widgets?|links|area))?
  site-header masthead breadcrumbs?
  banner contentinfo complementary search (?:alert)?dialog cookies?(?:[-_]?(?:banner|notice|consent|bar))?
  comments?(?:[-_]?(?:list|area|body|content|section|respond))? respond disqus_thread
  share sharedaddy related(?:-posts)? ads? advert\w* byline (?:entry|post)-meta
  Mso(?:Title|Subtitle|Caption|Toc\d|Header|Footer|(?:Footnote|Endnote|Comment)Text) sd(?:foot|end)note\d+
  (?:doc-)?(?:foot|end|rear|side|margin)notes? note tr?note trans?-?note fn references
  (?:doc-)?(?:toc|index|colophon|bibliography|pagelist) landmarks loi (?:half)?title-?page imprint
  (?:wp-|image-)?caption fig(?:center|left|right|ure) illustration
  licen[cs]e copyright(?:-page)? pg-?(?:boilerplate|header|footer)
  (?:z3998:)?(?:poem|poetry|verse|song|hymn) poetry-container stanza lg-container\S*`);

/** Looks that make an inline text no plain word of its sentence. */
const NO_WORD = /line-through|display *: *none|vertical-align *: *(?:super|sub)/i;

/** The classes that a style sheet gives such looks. Google Docs and Calibre say it in no other way. */
export function markedClassesIn(css: string): string[] {
  return css.split("}").flatMap((rule) => {
    const [declarations = "", selectors = ""] = rule.split("{").reverse();
    if (!NO_WORD.test(declarations)) return [];
    return selectors.split(",").flatMap((selector) => /^\w*\.([\w-]+)$/.exec(selector.trim())?.[1] ?? []);
  });
}

function roleByLooks(attributes: PageAttributes, markedClasses: Set<string>): PageRole {
  const { style = "", class: classes = "", "aria-hidden": isUnspoken } = attributes;
  const isMarked = NO_WORD.test(style) || classes.split(/\s+/).some((name) => markedClasses.has(name));
  return isMarked || isUnspoken === "true" ? "hole" : "inline";
}

export function pageRoleOf(tag: string, attributes: PageAttributes, markedClasses: Set<string>): PageRole {
  const role = ROLE_OF_TAG.get(tag) ?? roleByLooks(attributes, markedClasses);
  if (attributes.hidden !== undefined || isHiddenStyle(attributes.style ?? "")) return "unseen";
  if (role === "unseen" || tag === "html" || tag === "main") return role;
  // A body's classes describe the page's layout, and a heading's id repeats its words.
  const own = tag === "body" || role === "heading" ? [] : [attributes.class, attributes.id];
  const names = [...own, attributes.role, attributes["epub:type"]].join(" ").replace(/\s+/g, " ");
  if (UNSEEN_NAMES.test(names)) return "unseen";
  if (!NO_PROSE_NAMES.test(names) || role === "link" || role === "raised") return role;
  return role === "inline" || role === "hole" ? "hole" : "box";
}
