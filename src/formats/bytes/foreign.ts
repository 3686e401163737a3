import { decodeLatin1 } from "../../core/base/bytes.js";

/* eslint-disable no-control-regex -- files are known by their first bytes */
/** A kind of file that Sayable does not read as text. */
interface ForeignFormat {
  what: string;
  cure: string;
  /** Of the first bytes, read as Latin-1. */
  start: RegExp;
  /** Of a zip's entries. */
  member?: RegExp;
}

const ZIP = /^PK(\x03\x04|\x05\x06)/;
const UNPACK = "Unpack it, or pipe it in and give - as the input";
const calibre = (extension: string) => `Convert it with Calibre: ebook-convert FILE.${extension} FILE.epub`;
const SAVE_AS_TEXT = "Save or copy its text as plain text (UTF-8)";

const FORMATS: ForeignFormat[] = [
  { what: "a PDF", start: /^%PDF/, cure: "Name the file itself as an input, without --from" },
  {
    what: "rich text (RTF)",
    start: /^\{\\rt/,
    cure: "Open it in a word processor, and save it as DOCX or ODT",
  },
  {
    what: "an old Word or Excel file",
    start: /^\xd0\xcf\x11\xe0/,
    cure: "Open it, and save it as DOCX or XLSX, without a password",
  },
  { what: "a Kindle book", start: /^[^]{60}BOOKMOBI/, cure: calibre("mobi") },
  { what: "a FictionBook", start: /^[^<]{0,8}(<\?xml[^>]*>\s*)?<FictionBook/, cure: calibre("fb2") },
  { what: "a DjVu scan", start: /^AT&TFORM/, cure: "Convert it with djvutxt FILE.djvu FILE.txt" },
  {
    what: "a TeX source",
    start: /^\\documentclass\b/m,
    cure: "Convert it with pandoc FILE.tex -o FILE.docx",
  },
  {
    what: "a web archive or an e-mail",
    start: /^(From|MIME-Version): [^]*^Content-Type: multipart\//im,
    cure: "Open it, and save it as HTML or as plain text (UTF-8)",
  },
  {
    what: "a flat OpenDocument file",
    start: /^<\?xml[^>]*>\s*<office:document\s/,
    cure: "Save it as ODT or XLSX",
  },
  {
    what: "a picture",
    start: /^(\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\0)/,
    cure: "Text in it needs OCR first, as by tesseract",
  },
  {
    what: "sound or a film",
    start: /^(ID3[\x02-\x04]|OggS\0|RIFF.{4}(WAVE|AVI )|\0.{3}ftyp|\x1aE\xdf\xa3)/s,
    cure: "Give its subtitles or its transcript",
  },
  { what: "packed with 7z", start: /^7z\xbc\xaf/, cure: UNPACK },
  { what: "packed with xz", start: /^\xfd7zX/, cure: UNPACK },
  { what: "packed with zstd", start: /^\(\xb5\/\xfd/, cure: UNPACK },
  { what: "packed with RAR", start: /^Rar!\x1a/, cure: UNPACK },
  { what: "a slide show", start: /^PK.*opendocument\.presentation/s, cure: SAVE_AS_TEXT },
  { what: "a slide show", start: ZIP, member: /^ppt\//, cure: SAVE_AS_TEXT },
  { what: "a file of Pages or Numbers", start: ZIP, member: /\.iwa$/, cure: "Export it as DOCX or XLSX" },
  { what: "a Word file", start: ZIP, member: /^word\//, cure: SAVE_AS_TEXT },
  { what: "a zip archive", start: ZIP, cure: "Unpack it, and name the folder" },
];

const startOf = (head: Uint8Array) => decodeLatin1(head, 0, 512);

export const isZip = (head: Uint8Array) => ZIP.test(startOf(head));

export function foreignFormat(head: Uint8Array, members: string[] = []): ForeignFormat | undefined {
  const text = startOf(head);
  return FORMATS.find(
    ({ start, member }) => start.test(text) && (!member || members.some((name) => member.test(name))),
  );
}

/** Whether a file's first bytes show that no encoding makes it text that Sayable reads. */
export const isBinary = (head: Uint8Array) =>
  startOf(head).startsWith("PAR1") || foreignFormat(head) !== undefined;
