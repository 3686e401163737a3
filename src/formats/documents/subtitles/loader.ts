import type { FileLoader } from "../../loader.js";

/** WebVTT; SRT, also in whole seconds; SBV; SubStation. A title or a comment may stand above the last three. */
const FIRST_CUE =
  /^WEBVTT(?:\s|$)|^(?:.{1,200}[\r\n]+){0,5}? *(?:(?:\d+ +)?(?:[\d:]{3,10}[.,]\d+|\d+:\d\d:\d\d(?::\d+)?)(?: *--> *\d|(?<=:.{5,6}) -> \d+:|,\d+:\d\d:\d\d\.\d{3}\r?\n)|\[Script Info\]|\[Events\]\s+Format:)/i;

export const subtitles: FileLoader = {
  name: "subtitles",
  capped: false,
  detect: (head) => FIRST_CUE.test(head.trimStart().slice(0, 2000)),
  async *read(file) {
    yield* (await import("./read.js")).readSubtitles(file);
  },
};
