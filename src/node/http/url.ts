import { UsageError } from "../../core/errors.js";

/** A URL for messages: without the user name, the password and the query, which can all hold secrets. */
export function redactUrl(url: string | URL): string {
  const text = String(url);
  if (!URL.canParse(text) || !text.includes("//")) {
    return text.replace(/^([a-z\d]+:\/\/)?.*@/is, "$1").replace(/\?.*/s, "?…");
  }
  const { protocol, host, pathname, search } = new URL(text);
  return `${protocol}//${host}${pathname}${search ? "?…" : ""}`;
}

export function parseHttpUrl(url: string | URL, base?: URL): URL {
  const parsed = URL.canParse(String(url), base?.href) ? new URL(url, base) : undefined;
  if (parsed?.protocol === "http:" || parsed?.protocol === "https:") return parsed;
  throw new UsageError(`${redactUrl(url)} is not a web address. It must start with https:// or http://.`);
}
