import type { FileLoader } from "../../loader.js";

/** WebVTT; SRT, also in whole seconds; SBV; SubStation. */
const FIRST_CUE =
  /^\s*(?:WEBVTT(?:\s|$)|(?:\d+\s+)?(?:[\d:]{3,10}[.,]\d+|\d+:\d\d:\d\d(?::\d+)?)(?: *--> *\d|,\d+:\d\d:\d\d\.\d{3}\r?\n)|\[Script Info\])/i;

export const subtitles: FileLoader = {
  name: "subtitles",
  capped: false,
  detect: (head) => FIRST_CUE.test(head),
  async *read(file) {
    yield* (await import("./read.js")).readSubtitles(file);
  },
};
