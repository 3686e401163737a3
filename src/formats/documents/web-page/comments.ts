// How a page marks what its readers wrote below an article.
import { type PageElement, type PageNode, textIn } from "./page.js";
import { firstElement, idOf } from "./roles.js";

export const COMMENT = "reader's comment";

/** Blogs and news sites name them in the template's language, which is not always the page's. */
const SURE_WORD =
  /^(?:(?:user|reader|leser|wp|fb)?[ck]omm?ent(?:s|list|box|body|text|area|form|are?|aires?|arios?|i|o|arze|ar[iy]{2})?|cmts?|reacties?|yorum(?:lar)?|disqus|isso|remark42|wpdiscuz|giscus|utterances|guestbook)$/;
/** In a book, these name parts of its own text. */
const LIKELY_WORD =
  /^(?:repl(?:y|ies)|respond|responses|respuestas|reactions|feedback|discussion|talkback|reviews)$/;
/** A name such as `has-comments` or `tag-comment` says something of the article itself. */
const OF_THE_ARTICLE =
  /^(?:has|with|without|no|allow|open|closed|enabled?|disabled?|tag|category|type|format|tone)$/;

function namesComments(name: string, isChapter: boolean): boolean {
  const words =
    name
      .replace(/([a-z])([A-Z])/g, "$1 $2")
      .toLowerCase()
      .match(/[a-z]+(?:42)?/g) ?? [];
  // A long id repeats a heading, and `section-comment` is a newspaper's page of opinions.
  if (words.length > 4 || name === "section-comment" || words.some((word) => OF_THE_ARTICLE.test(word)))
    return false;
  return words.some((word) => SURE_WORD.test(word) || (!isChapter && LIKELY_WORD.test(word)));
}

export function holdsComments(element: PageElement, isChapter: boolean): boolean {
  const { name, attributes, holdsTitle, holdsMain } = element;
  if (/(?:^|\/)(?:User)?Comments?$/i.test(attributes.itemtype ?? attributes.itemprop ?? "")) return true;
  if (holdsTitle || holdsMain || /^(?:html|body|main|h\d|a|sup)$/.test(name)) return false;
  const { class: classes = "", role, "aria-label": label, "data-testid": testId } = attributes;
  const id = /omm?ent/i.test(attributes.id ?? "") && !isChapter ? attributes.id : idOf(element);
  const names = [...classes.slice(0, 1000).split(/\s+/), id, role, label, testId, name.includes("-") && name];
  return names.some((written) => written && namesComments(written.slice(0, 100), isChapter));
}

const HEADING =
  /^(?:\d+ (?:comments?|responses?|replies|thoughts? on|kommentare?|commentaires?|comentarios?)\b|(?:readers?'?’? )?(?:comments|kommentare|commentaires|comentarios|comentários|commenti|reacties|комментарии)(?: ?\(\d+\))?:?$|leave a (?:reply|comment))/i;

/** The heading that a node is, or that it only wraps. */
export function headingIn(node: PageNode): PageElement | undefined {
  if (typeof node === "string") return undefined;
  if (/^h[1-6]$/.test(node.name)) return node;
  const first = firstElement(node);
  const isAlone = node.children.every(
    (child) => child === first || (typeof child === "string" && !child.trim()),
  );
  return isAlone && first && /^h[1-6]$/.test(first.name) ? first : undefined;
}

export const headsComments = (heading: PageElement) =>
  heading.name !== "h1" && HEADING.test(textIn(heading).trim());
