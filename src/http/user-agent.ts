import { createRequire } from "node:module";
import { UsageError } from "../errors.js";

const WIKIMEDIA_HOST =
  /(^|\.)(wiki(pedia|media|source|books|news|quote|versity|voyage|data)|wiktionary|mediawiki)\.org\.?$/;

const { version } = createRequire(import.meta.url)("../../package.json") as { version: string };

/** Names the tool and its operator. Wikimedia's own hosts require both. */
export function userAgent(hostname: string, contact: string | undefined): string {
  // A header is one line of ASCII.
  const operator = contact
    ?.trim()
    .replace(/\s+/g, " ")
    .replace(/[^ -~]+/g, (text) => encodeURIComponent(Buffer.from(text).toString()));
  if (operator) return `Sayable/${version} (${operator})`;
  if (!WIKIMEDIA_HOST.test(hostname)) return `Sayable/${version}`;
  throw new UsageError(
    `${hostname} asks everyone who downloads for a way to reach them. ` +
      "Give your e-mail address or your user page's URL with --contact, or set SAYABLE_CONTACT.",
  );
}
