import { unquoteCell } from "../input/text-file.js";
import { looksLikeJson } from "./json.js";
import type { StreamLoader } from "./loader.js";
import { textOf } from "./record.js";

const MARKED_UP = /^\s*<(\?xml|!doctype|html)|^(%PDF|\{\\rtf)/i;

/** A sheet of one column: the quotes and the empty columns are the spreadsheet's, not the sentence's. */
const fromSheet = (line: string) => unquoteCell(line.replace(/[,;\s]+$/, ""));

/** Text with a sentence or a paragraph on each line. It has no articles, and so no cap. */
export const lines: StreamLoader<{ isSheet: boolean }> = {
  name: "lines",
  detect: (head) => !head.includes("\0") && !looksLikeJson(head) && !MARKED_UP.test(head),
  prepare: (_, inputName) => ({ isSheet: /\.[ct]sv$/i.test(inputName) }),
  lacksEndMarks: true,
  *parse(record, { isSheet }) {
    for (const line of textOf(record).split("\r")) {
      const text = isSheet ? fromSheet(line) : line;
      if (text.trim() !== "") yield { text };
    }
  },
};
