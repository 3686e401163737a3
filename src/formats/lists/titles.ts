/** Such a link may stand in a wiki's bulleted list, and have a label. */
export const linkTarget = (entry: string) =>
  /^[*#:"\s]*\[\[:?([^\]|#]+)[^\]]*\]\]/.exec(entry)?.[1]?.trim() ?? entry;

/** Undoes percent-encoding. A text that was never encoded, such as `100%`, stays as it is. */
export function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** The title or the page id that a page's address names. */
export function pageOfAddress(entry: string): { title?: string; id?: string } | undefined {
  const address = /^(https?:\/\/|[\w-]+\.(m\.)?wik\w+\.org\/)/i.exec(entry);
  const url = address && URL.parse(entry.includes("://") ? entry : `https://${entry}`);
  if (!url) return undefined;
  const path = /^\/[\w-]+\/(.+)/.exec(url.pathname)?.[1];
  const id = url.searchParams.get("curid");
  return id ? { id } : { title: url.searchParams.get("title") ?? (path && percentDecoded(path)) };
}
