import type { FileLoader } from "../../loader.js";
import { MEDIAWIKI_MARKS } from "../wikipedia.js";

/** One whole page that no wiki made. Bare fragments are what Wikipedia's API gives, so they stay under the cap. */
function looksLikeWebPage(head: string): boolean {
  const isWhole = /^\s*</.test(head) && /<(?:!doctype\s+html|html|body)[\s>]/i.test(head);
  return isWhole && (head.match(/^<html[\s>]/gim)?.length ?? 0) < 2 && !MEDIAWIKI_MARKS.test(head);
}

export const webPage: FileLoader = {
  name: "web-page",
  capped: false,
  insteadOf: "html",
  detect: looksLikeWebPage,
  async *read(file) {
    yield* (await import("./read.js")).readWebPage(file);
  },
};
