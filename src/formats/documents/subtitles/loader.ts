import type { FileLoader } from "../../loader.js";

const looksLikeSubtitles = (head: string) =>
  /^\s*(?:WEBVTT(?:\s|$)|(?:\d+\s+)?[\d:]{3,10}[.,]\d+(?: *--> *\d|,\d+:\d\d:\d\d\.\d{3}\r?\n))/.test(head);

export const subtitles: FileLoader = {
  name: "subtitles",
  capped: false,
  detect: looksLikeSubtitles,
  async *read(file) {
    yield* (await import("./read.js")).readSubtitles(file);
  },
};
