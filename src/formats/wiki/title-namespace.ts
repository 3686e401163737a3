import { languageOf } from "../../core/languages/index.js";
import { wikiName } from "../../core/languages/wikis.js";
import { namespaceOfTitle } from "./mediawiki-site.js";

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
  const {
    file_namespace: files,
    template_namespace: templates,
    category_namespace: categories,
  } = languageOf(language).markup;
  const isAmong = (names: string[]) => names.some((name) => name.toLowerCase() === prefix.toLowerCase());
  return isAmong(files) ? 6 : isAmong(templates) ? 10 : isAmong(categories) ? 14 : undefined;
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
