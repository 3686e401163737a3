// Writes PDFs in Courier, whose letters are all 0.6 em wide, so that a test can place text by counting.
import { deflateSync } from "node:zlib";

const HEIGHT = 842;
export const MARGIN = 72;
export const PITCH = 12;
export const LETTER = 6;

const FONTS = { body: "Courier", bold: "Courier-Bold", italic: "Courier-Oblique", symbol: "Symbol" };
const WINDOWS_CODES = { "•": 0x95, "“": 0x93, "”": 0x94, "’": 0x92, "—": 0x97 };
const hexOf = (text) =>
  [...text]
    .map((letter) => (WINDOWS_CODES[letter] ?? letter.charCodeAt(0)).toString(16).padStart(2, "0"))
    .join("");

/** `y` is the baseline, from the top of the page. `before` is any operators, such as a colour. */
export const textAt = (x, y, text, { font = "body", size = 10, before = "" } = {}) =>
  `q ${before} BT /${font} ${size} Tf ${x} ${HEIGHT - y} Td <${hexOf(text)}> Tj ET Q\n`;

export const linesAt = (x, y, lines, style) =>
  lines.map((line, at) => textAt(x, y + at * PITCH, line, style)).join("");

export const boxAt = (x, y, width, height) => `${x} ${HEIGHT - y - height} ${width} ${height} re f\n`;

export const wrap = (text, width) => text.match(new RegExp(`\\S.{0,${width - 1}}(?= |$)`, "g")) ?? [];

/**
 * Each page is its operators. `fonts` adds dictionaries by name, `annotations` go on the first page, and `objects`
 * are numbered from 3 on.
 */
export function pdfOf(
  pages,
  { fonts = {}, annotations = "", info = "", catalog = "", objects = [], trailer = "" } = {},
) {
  const standard = Object.entries(FONTS).map(([name, base]) => [
    name,
    `/BaseFont/${base}${name === "symbol" ? "" : "/Encoding/WinAnsiEncoding"}`,
  ]);
  const named = [...standard, ...Object.entries(fonts)].map(
    ([name, entries]) => `/${name}<</Type/Font/Subtype/Type1${entries}>>`,
  );
  const first = 3 + objects.length;
  const bodies = [
    `<</Type/Catalog/Pages 2 0 R${catalog}>>`,
    `<</Type/Pages/Count ${pages.length}/Kids[${pages.map((_, at) => `${first + 2 + 2 * at} 0 R`).join(" ")}]>>`,
    ...objects,
    `<<${info}>>`,
    `<</Font<<${named.join("")}>>/Properties<</layer 3 0 R>>>>`,
    ...pages.flatMap((operators, at) => [
      `<</Type/Page/Parent 2 0 R/MediaBox[0 0 595 ${HEIGHT}]/Resources ${first + 1} 0 R/Contents ${first + 3 + 2 * at} 0 R/Annots[${at ? "" : annotations}]>>`,
      streamOf(operators),
    ]),
  ];
  let file = "%PDF-1.5\n%\xe2\xe3\xcf\xd3\n";
  const places = bodies.map((body, at) => {
    const place = file.length;
    file += `${at + 1} 0 obj\n${body}\nendobj\n`;
    return `${String(place).padStart(10, "0")} 00000 n \n`;
  });
  const size = bodies.length + 1;
  const end = `xref\n0 ${size}\n0000000000 65535 f \n${places.join("")}trailer\n<</Size ${size}/Root 1 0 R/Info ${first} 0 R${trailer}>>`;
  return Buffer.from(`${file}${end}\nstartxref\n${file.length}\n%%EOF\n`, "latin1");
}

export function streamOf(content) {
  const packed = deflateSync(content).toString("latin1");
  return `<</Length ${packed.length}/Filter/FlateDecode>>\nstream\n${packed}\nendstream`;
}

/** The pages of a book with indented paragraphs, a running header and page numbers. */
export function typeset(paragraphs, { columns = 1, rows = 56 } = {}) {
  const width = columns === 1 ? 75 : Math.floor(78 / columns) - 3;
  const lines = paragraphs.flatMap((text) =>
    wrap(`__${text}`, width).map((line) => line.replace(/^__/, "  ")),
  );
  return Array.from({ length: Math.max(1, Math.ceil(lines.length / (columns * rows))) }, (_, page) => {
    const body = Array.from({ length: columns }, (_, column) => {
      const start = (page * columns + column) * rows;
      return linesAt(MARGIN + column * (width + 3) * LETTER, 90, lines.slice(start, start + rows));
    });
    return (
      textAt(MARGIN, 50, "Tales from the Marsh", { size: 9 }) +
      body.join("") +
      textAt(295, 800, `${page + 1}`)
    );
  });
}
