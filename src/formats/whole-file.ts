import { UsageError } from "../core/errors.js";
import { recordText, withNewlines } from "./bytes/encoding.js";
import { isZip } from "./bytes/foreign.js";
import type { ReadSettings, WholeFile } from "./loader.js";

export interface FileFacts extends ReadSettings {
  name: string;
  /** The run takes every sentence. */
  uncapped: boolean;
}

/** `bytes` are unpacked, and UTF-8 if they are text. */
export async function openWholeFile(
  bytes: Uint8Array,
  { uncapped, ...facts }: FileFacts,
): Promise<WholeFile> {
  const zip = isZip(bytes) ? await (await import("./packing/zip.js")).openZip(bytes) : undefined;
  return {
    ...facts,
    bytes,
    members: zip?.members ?? [],
    member: async (name) => zip?.member(name),
    memberBytes: async (name) => zip?.memberBytes(name),
    text: () => withNewlines(recordText(bytes)),
    requireCap(what) {
      if (!uncapped) return;
      throw new UsageError(
        `${facts.name}: this is ${what}, of which only three sentences may be used. ` +
          "Give its wiki's dump, or the page as HTML, to: sayable extract",
      );
    },
  };
}
