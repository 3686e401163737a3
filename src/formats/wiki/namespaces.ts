import type { Markup, Site } from "../../core/types.js";
import { languageOf } from "../../core/languages/index.js";
import { wikiName } from "../../core/languages/wikis.js";

/** Its redirects are read too, since a template may be called by any of its names. */
export const TEMPLATE_NAMESPACE = 10;

const CANONICAL_NAMESPACES = new Map(
  Object.entries({
    main: 0,
    talk: 1,
    user: 2,
    project: 4,
    wikipedia: 4,
    file: 6,
    image: 6,
    mediawiki: 8,
    template: 10,
    help: 12,
    category: 14,
    portal: 100,
    module: 828,
  }),
);

/** A namespace's number, from its local or its English name. */
export function namespaceNumber(name: string, site: Site | undefined): number | undefined {
  const wanted = name.toLowerCase().replaceAll("_", " ").trim();
  const local = Object.entries(site?.namespaces ?? {}).find(([, known]) => known.toLowerCase() === wanted);
  if (local) return Number(local[0]);
  const subject = CANONICAL_NAMESPACES.get(wanted.replace(/ talk$/, ""));
  return subject === undefined ? undefined : subject + Number(wanted.endsWith(" talk"));
}

/** For formats that give a page's namespace only as the prefix of its title. */
export function namespaceOfTitle(title: string | undefined, site?: Site): number {
  const prefix = /^([^:]+):/.exec(title ?? "")?.[1];
  return (prefix && namespaceNumber(prefix, site)) || 0;
}

/** None for a content model that is not prose, such as CSS, JSON or Lua. */
export function markupOfModel(model = "wikitext"): Markup | undefined {
  return model === "wikitext" ? "wikitext" : model === "proofread-page" ? "proofread" : undefined;
}

/** Stands for a namespace whose name is not known. No wiki has this number. */
const SOME_OTHER_NAMESPACE = -100;

/**
 * MediaWiki writes no space after a namespace's colon, and an article's title nearly always has one. A namespace
 * is a word or a few, longer than in "Re:Zero" or "EU:n". Scripts without spaces show nothing of this.
 */
const NAMESPACE_PREFIX =
  /^[\p{Lu}\p{Lo}\u10d0-\u10ff][\p{Ll}\p{Lo}\p{M}\u200c]{2,}(Wiki)?([ -][\p{L}\p{M}\u200c]+){0,2}:[^\s:]/u;
const UNSPACED = /^[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/u;
/** Wikisource keeps its text in the pages of scans, which WikiExtractor's users have always taken as articles. */
const SCANNED_PAGE = /\.(djvu|pdf|tiff?)\/\d+$/i;

function localNumber(prefix: string, language: string): number | undefined {
  const { file, template, category } = languageOf(language).namespaces;
  const isAmong = (names: string[]) => names.some((name) => name.toLowerCase() === prefix.toLowerCase());
  return isAmong(file) ? 6 : isAmong(template) ? 10 : isAmong(category) ? 14 : undefined;
}

/** For formats that name neither a page's namespace nor those of its wiki. */
export function guessNamespace(title = "", url?: string, defaultLanguage?: string): number {
  if (!title.includes(":") || SCANNED_PAGE.test(title)) return 0;
  const prefix = title.slice(0, title.indexOf(":"));
  const language = /^(\w+?)wik/.exec(wikiName(url) ?? "")?.[1] ?? defaultLanguage;
  const known = namespaceOfTitle(title) || (language && localNumber(prefix, language));
  if (known) return known;
  return NAMESPACE_PREFIX.test(title) && !UNSPACED.test(title) ? SOME_OTHER_NAMESPACE : 0;
}
