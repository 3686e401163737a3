import type { Document, DocumentMarkup, Markup } from "../../../core/types.js";
import type { MarkupSettings } from "../../../core/markup/settings.js";
import type { Manuscript } from "./manuscript.js";

type Reader = (text: string, manuscript: Manuscript) => void;

const READERS: Record<DocumentMarkup, () => Promise<Reader>> = {
  wrapped: async () => (await import("./wrapped.js")).parseWrappedText,
  markdown: async () => (await import("./markdown.js")).parseMarkdown,
  "web-page": async () => (await import("./web-page.js")).parseWebPages,
  docx: async () => (await import("./docx.js")).parseDocx,
  odt: async () => (await import("./odt.js")).parseOdt,
  subtitles: async () => (await import("./subtitles.js")).parseSubtitles,
};

export const isDocumentMarkup = (markup: Markup): markup is DocumentMarkup => Object.hasOwn(READERS, markup);

/** The blocks of a book, a web page or a film's subtitles. Only the parser of this one markup is loaded. */
export async function parseDocument(
  markup: DocumentMarkup,
  text: string,
  language: string,
  settings: MarkupSettings = {},
): Promise<Document> {
  const manuscript = new (await import("./manuscript.js")).Manuscript(language, settings);
  (await READERS[markup]())(text, manuscript);
  return manuscript.finish();
}
