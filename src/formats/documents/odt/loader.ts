import type { FileHints, FileLoader } from "../../loader.js";

/** Texts, sheets and slides have the same members. The type stands first in the file, unpacked. */
export function isOpenDocument(
  head: string,
  { name, members = [] }: FileHints,
  type: string,
  ending: RegExp,
): boolean {
  if (!members.includes("content.xml") && !members.includes("encrypted-package")) return false;
  return /opendocument\.([a-z]+)/.exec(head.slice(0, 200))?.[1]?.startsWith(type) ?? ending.test(name);
}

export const odt: FileLoader = {
  name: "odt",
  capped: false,
  detect: (head, file) => isOpenDocument(head, file, "text", /\.o[dt]t$/i),
  async *read(file) {
    yield* (await import("./read.js")).readOdt(file);
  },
};
