// A plugin with one loader and one check.
import { defineCheck, holeMark } from "sayable/core";

const HEADER = "FIELD NOTES";
const UNHEARD = "???";

/**
 * The transcripts of an old program: in Windows-1252, with a paragraph a line, and ??? for what was not heard.
 * @type {import("sayable").FileLoader}
 */
const fieldNotes = {
  name: "field-notes",
  capped: false,
  raw: true,
  detect: (head) => head.startsWith(HEADER),
  *read(file) {
    const [, ...lines] = new TextDecoder("windows-1252").decode(file.bytes).split(/\r\n?|\n/);
    const blocks = lines
      .filter((line) => line.trim() !== "")
      // The mark's number is the place of its cause in `holes`.
      .map((line) => ({ kind: "paragraph", text: line.trim().replaceAll(UNHEARD, holeMark(0)) }));
    yield { text: lines.join("\n"), document: { blocks, holes: ["unheard words"] } };
  },
};

const commas = defineCheck({
  keys: { max_commas: { type: "count", default: 2 } },
  reasons: {
    max_commas: {
      title: "Too many commas",
      about: "Readers lose their way in a sentence of many parts.",
    },
  },
  create: ({ max_commas }) => [
    {
      rule: "max_commas",
      find(sentence) {
        const surplus = [...sentence.matchAll(/,/g)].slice(max_commas);
        if (surplus.length === 0) return undefined;
        return { match: ",", spans: surplus.map(({ index }) => [index, index + 1]) };
      },
    },
  ],
});

export default { loaders: [fieldNotes], checks: [commas] };
