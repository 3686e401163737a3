import { unquoteCell } from "../input/text-file.js";
import { hasKey, KeySet, type SharedKeys } from "../key-set.js";
import { namespaceNumber } from "../loaders/mediawiki-site.js";
import { UsageError } from "../errors.js";
import type { Article } from "../types.js";
import { titleKey } from "./identity.js";

/** Which articles a run reads. Plain data, for the threads. */
export interface ArticleFilter {
  /** By number or by name. */
  namespaces: (number | string)[];
  /** Also Wikisource's scanned pages, whatever their namespace. */
  scans?: boolean;
  titles?: SharedKeys;
}

/** A title counts as written and as a spreadsheet's cell, since real titles have quotes too. */
export function titleSet(titles: string[]): SharedKeys {
  return KeySet.of(titles.flatMap((title) => [titleKey(title), titleKey(unquoteCell(title))])).table;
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

export function createFilter({ namespaces, scans, titles }: ArticleFilter): (article: Article) => boolean {
  return (article) => {
    const inNamespace =
      (scans && article.markup === "proofread") ||
      namespaces.some(
        (wanted) => (wanted === 0 ? 0 : numberOf(wanted, article)) === (article.namespace ?? 0),
      );
    return inNamespace && (!titles || hasKey(titles, titleKey(article.title ?? "")));
  };
}
