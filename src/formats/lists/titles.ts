import { percentDecoded } from "../../node/http/url.js";
import { TITLES } from "./entry-kinds.js";
import { listFiles, readListFile } from "./list.js";

/**
 * The entries of a list of titles, as they are written: titles, addresses or `[[links]]`.
 * Those of a plain list keep their quotation marks, since real titles have some too.
 */
export async function readTitleList(path: string): Promise<string[]> {
  const titles: string[] = [];
  for await (const content of listFiles([path])) {
    for await (const { entries } of readListFile(content, { kind: TITLES }))
      for (const { text } of entries) titles.push(linkTarget(text));
  }
  return titles;
}

/** Such a link may stand in a wiki's bulleted list, and have a label. */
export const linkTarget = (entry: string) =>
  /^[*#:"\s]*\[\[:?([^\]|#]+)[^\]]*\]\]/.exec(entry)?.[1]?.trim() ?? entry;

export { percentDecoded };

/** The title or the page id that a page's address names. */
export function pageOfAddress(entry: string): { title?: string; id?: string } | undefined {
  const address = /^(https?:\/\/|[\w-]+\.(m\.)?wik\w+\.org\/)/i.exec(entry);
  const url = address && URL.parse(entry.includes("://") ? entry : `https://${entry}`);
  if (!url) return undefined;
  const path = /^\/[\w-]+\/(.+)/.exec(url.pathname)?.[1];
  const id = url.searchParams.get("curid");
  return id ? { id } : { title: url.searchParams.get("title") ?? (path && percentDecoded(path)) };
}
