// Books, word processors' files, web pages and subtitles. Each is read whole, and is not under the cap.
import type { FileLoader } from "../loader.js";
import { looksLikeMarkdown, looksLikeSubtitles, looksLikeWebPage, looksWrapped } from "./looks.js";

const epub: FileLoader = {
  name: "epub",
  capped: false,
  detect: (_, { members }) => members?.includes("META-INF/container.xml") ?? false,
  async *read(file) {
    yield* (await import("./epub.js")).readEpub(file);
  },
};

const docx: FileLoader = {
  name: "docx",
  capped: false,
  detect: (_, { members }) => members?.some((name) => /^word\/document\d?\.xml$/.test(name)) ?? false,
  read: async (file) => [await (await import("./office.js")).readDocx(file)],
};

const odt: FileLoader = {
  name: "odt",
  capped: false,
  // Sheets and slides have the same members. The type stands first in the file, unpacked.
  detect: (head, { name, members }) =>
    (members?.includes("content.xml") ?? false) &&
    (head.slice(0, 200).includes("opendocument.text") || /\.o[dt]t$/i.test(name)),
  read: async (file) => [await (await import("./office.js")).readOdt(file)],
};

const subtitles: FileLoader = {
  name: "subtitles",
  capped: false,
  detect: looksLikeSubtitles,
  async *read(file) {
    yield* (await import("./texts.js")).readSubtitles(file);
  },
};

const webPage: FileLoader = {
  name: "web-page",
  capped: false,
  insteadOf: "html",
  detect: looksLikeWebPage,
  async *read(file) {
    yield* (await import("./texts.js")).readWebPage(file);
  },
};

const markdown: FileLoader = {
  name: "markdown",
  capped: false,
  insteadOf: "html",
  detect: (head, { name }) => looksLikeMarkdown(head, name),
  read: async (file) => [(await import("./texts.js")).readMarkdown(file)],
};

const wrapped: FileLoader = {
  name: "wrapped",
  capped: false,
  note: () => "its lines are joined into paragraphs; if each is a sentence, add --from lines",
  detect: (head, { name }) => looksWrapped(head, name),
  async *read(file) {
    yield* (await import("./texts.js")).readWrapped(file);
  },
};

export const DOCUMENT_LOADERS: FileLoader[] = [epub, docx, odt, subtitles, webPage, markdown, wrapped];
