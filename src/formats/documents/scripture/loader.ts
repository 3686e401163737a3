import type { FileLoader } from "../../loader.js";

/** Toolbox's files have backslashes too, and an `\id` of their own. */
const BOOK = /^\\id [1-4A-Z][A-Z\d]{2}\s/m;
const TOOLBOX = /^\\(?:_sh|tx|lx|ref) /m;
const VERSE = /(?:^|\s)\\v \d/;

export const usfm: FileLoader = {
  name: "usfm",
  capped: false,
  detect: (head) => /^\s*\\/.test(head) && (VERSE.test(head) || (BOOK.test(head) && !TOOLBOX.test(head))),
  async *read(file) {
    yield* (await import("./read.js")).readUsfm(file);
  },
};

export const usx: FileLoader = {
  name: "usx",
  capped: false,
  detect: (head) => /^\s*(?:<[?!][^>]*>\s*)*<usx[\s>]/.test(head),
  async *read(file) {
    yield* (await import("./read.js")).readUsx(file);
  },
};
