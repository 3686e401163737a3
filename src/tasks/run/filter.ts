import { hasKey, type SharedKeys } from "../../core/base/key-set.js";
import { namespaceNumber } from "../../formats/wiki/namespaces.js";
import { UsageError } from "../../core/errors.js";
import { keyOf } from "../../core/base/hash.js";
import type { Article } from "../../core/types.js";
import { normalTitle } from "../../core/languages/wikis.js";
import { listedKeys } from "./title-list.js";

/** Which articles a run reads. Plain data, for the threads. */
export interface ArticleFilter {
  /** By number or by name. */
  namespaces: (number | string)[];
  /** Also Wikisource's scanned pages, whatever their namespace. */
  scans?: boolean;
  titles?: SharedKeys;
  /** The `memberKeys` of the pages in the wanted categories, and in the unwanted ones. */
  inCategories?: SharedKeys;
  outsideCategories?: SharedKeys;
  /** Otherwise members are known only by their page ids. */
  membersHaveTitles?: boolean;
}

export const memberKeys = {
  id: (id: string) => keyOf(`id ${id}`),
  /** The title is without its namespace's prefix. */
  title: (namespace: number, title: string) => keyOf(`title ${namespace} ${normalTitle(title)}`),
};

function memberKey({ id, title = "", namespace = 0 }: Article, membersHaveTitles = false): number {
  if (id && id !== "0") return memberKeys.id(id);
  if (membersHaveTitles) return memberKeys.title(namespace, namespace ? title.replace(/^[^:]*:/, "") : title);
  throw new UsageError(
    `"${title}" has no page id, so its categories cannot be looked up. Also name the wiki's …-page.sql.gz with --sql.`,
  );
}

function fitsCategories(article: Article, filter: ArticleFilter): boolean {
  const { inCategories, outsideCategories, membersHaveTitles } = filter;
  if (!inCategories && !outsideCategories) return true;
  const key = memberKey(article, membersHaveTitles);
  return (
    (!inCategories || hasKey(inCategories, key)) && !(outsideCategories && hasKey(outsideCategories, key))
  );
}

function numberOf(namespace: number | string, { site }: Article): number {
  const number = /^-?\d+$/.test(String(namespace))
    ? Number(namespace)
    : namespaceNumber(String(namespace), site);
  if (number !== undefined) return number;
  throw new UsageError(
    `This wiki has no namespace "${namespace}". Check the name after --namespaces, or give its number.`,
  );
}

/** `onListed` hears the key of each listed title that is met. */
export function createFilter(
  filter: ArticleFilter,
): (article: Article, onListed?: (key: number) => void) => boolean {
  const { namespaces, scans, titles } = filter;
  return (article, onListed) => {
    const inNamespace =
      (scans && article.markup === "proofread") ||
      namespaces.some(
        (wanted) => (wanted === 0 ? 0 : numberOf(wanted, article)) === (article.namespace ?? 0),
      );
    if (!inNamespace) return false;
    const keys = titles && listedKeys(titles, article);
    keys?.forEach((key) => onListed?.(key));
    return keys?.length !== 0 && fitsCategories(article, filter);
  };
}
