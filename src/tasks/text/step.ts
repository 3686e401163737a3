import { loadLanguage } from "../../core/languages/index.js";
import { concatBytes, encodeUtf8 } from "../../core/base/bytes.js";
import { type ArticleFormat, articleText, formatArticle } from "../../formats/output/article-formats.js";
import type { Article, ArticleText } from "../../core/types.js";
import { ledgerWikiName, wikiName } from "../../core/languages/wikis.js";
import { articleKeys } from "../run/identity.js";
import type { Step } from "../run/task.js";
import { createShaper, type Shaping } from "./shape.js";

export interface TextConfig {
  shaping: Shaping;
  /** Without one, articles come back as objects. */
  format?: ArticleFormat;
}

export interface TextBatch {
  articles: ArticleText[];
  /** Formatted articles, end to end, with each one's size and keys. */
  bytes: Uint8Array;
  entries: { size: number; keys: number[] }[];
}

const UNDETERMINED = "und";

function languageOfArticle({ site, url }: Article): string {
  const code = /^(\w+?)wik[a-z]+$/.exec(wikiName(site?.wiki ?? url) ?? "")?.[1];
  return site?.language ?? code?.replaceAll("_", "-") ?? UNDETERMINED;
}

/** The per-article step of `text`. */
export function createStep({ shaping, format }: TextConfig): Step<TextBatch> {
  const shapers = new Map<string, ReturnType<typeof createShaper>>();
  return () => {
    const articles: ArticleText[] = [];
    const entries: TextBatch["entries"] = [];
    const parts: Uint8Array[] = [];
    return {
      async add(article) {
        const language = shaping.language ?? languageOfArticle(article);
        if (!shapers.has(language))
          shapers.set(
            language,
            loadLanguage(language).then(() => createShaper(language, shaping)),
          );
        const blocks = await (await shapers.get(language)!)(article);
        if (blocks.length === 0) return;
        if (!format) {
          articles.push(articleText(article, blocks, shaping));
          return;
        }
        const bytes = encodeUtf8(formatArticle(format, article, blocks, shaping));
        parts.push(bytes);
        entries.push({ size: bytes.length, keys: articleKeys(article, ledgerWikiName(language)) });
      },
      finish: () => ({ articles, entries, bytes: concatBytes(parts) }),
    };
  };
}
