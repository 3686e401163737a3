import { decodeLatin1 } from "../core/base/bytes.js";
import { ArticlesRefused, type ReadSettings, type WholeFile } from "./loader.js";
import { recordText, withNewlines } from "./bytes/encoding.js";
import { isZip } from "./bytes/foreign.js";

export interface FileFacts extends ReadSettings {
  name: string;
  /** The run takes every sentence. */
  uncapped: boolean;
}

export const isPdf = (head: Uint8Array) => /^%PDF-\d/.test(decodeLatin1(head, 0, 6));

/** Files that are no text, and may be large for their pictures and fonts. */
export const isContainer = (head: Uint8Array) => isZip(head) || isPdf(head);

export const refusalOfArticle = (name: string, what: string) =>
  new ArticlesRefused(
    `${name}: this is ${what}, of which only three sentences may be used. ` +
      "Give its wiki's dump, or the page as HTML, to: sayable extract",
  );

/** `bytes` are unpacked, and UTF-8 if they are text. */
export async function openWholeFile(
  bytes: Uint8Array,
  { uncapped, ...facts }: FileFacts,
  breathe = () => Promise.resolve(),
): Promise<WholeFile> {
  const zip = isZip(bytes) ? await (await import("./packing/zip.js")).openZip(bytes) : undefined;
  return {
    ...facts,
    bytes,
    breathe,
    members: zip?.members ?? [],
    member: async (name) => zip?.member(name),
    memberBytes: async (name) => zip?.memberBytes(name),
    text: () => withNewlines(recordText(bytes)),
    requireCap(what) {
      if (uncapped) throw refusalOfArticle(facts.name, what);
    },
  };
}
