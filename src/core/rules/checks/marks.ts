import { escapePattern } from "../../base/pattern.js";
import { anyOf } from "../patterns.js";
import { defineCheck } from "./check.js";
import { matching, offenceAt, type Test } from "./offence.js";

const QUOTES = "\"“”«»'‘’‹›」』》";
/** French sets one between a mark and its closing quote. */
const SPACES = " \u00a0\u202f";
const CLOSING = `(?:[${SPACES}]?[${QUOTES}])*`;

/** A hyphen joins words, a comma has a space after it, and a quote belongs to a word, once. */
const STRAY = String.raw` -|-[-.?!]|[,;:،](?![\s${QUOTES}\d]|$)| " |"„|„"|«"|"«`;

function endTest(marks: string[]): Test {
  const isClosing = (character: string) => (QUOTES + SPACES).includes(character);
  function find(sentence: string) {
    let end = sentence.length;
    while (end > 0 && isClosing(sentence[end - 1]!)) end--;
    if (marks.some((mark) => sentence.endsWith(mark, end))) return undefined;
    return offenceAt(
      sentence,
      sentence.length - ([...sentence.slice(-2)].at(-1)?.length ?? 0),
      sentence.length,
    );
  }
  return { rule: "end_marks", find };
}

export const marks = defineCheck({
  keys: {
    end_marks: { type: "text" },
    reject_inner_stops: { type: "flag", default: false },
    reject_stray_marks: { type: "flag", default: false },
    allow_open_hyphens: { type: "flag", default: false },
  },
  reasons: {
    end_marks: {
      title: "Does not end as a sentence does",
      about:
        "A sentence ends in one of these marks, perhaps inside a quote. Other text is often a caption or cut off.",
      offence: "characters",
    },
    reject_inner_stops: {
      title: "A closing mark inside the sentence",
      about: "This is an abbreviation, an initial, or two sentences that were not split.",
    },
    reject_stray_marks: {
      title: "A mark out of place",
      about:
        "A hyphen that joins nothing, a comma without its space or a quote apart from its words is often a slip.",
      offence: "patterns",
    },
  },
  create({ end_marks: written, reject_inner_stops, reject_stray_marks, allow_open_hyphens }) {
    const ends = [...(written || ".?!").replace(/\s/g, "")];
    const innerStop = `(?:${ends.map(escapePattern).join("|")})(?!${CLOSING}$)`;
    return [
      written && endTest(ends),
      reject_inner_stops && ends.length && matching("reject_inner_stops", new RegExp(innerStop)),
      reject_stray_marks &&
        matching("reject_stray_marks", new RegExp(allow_open_hyphens ? STRAY : `${STRAY}|-[ ,]`)),
    ];
  },
});

export const lineBreak = defineCheck({
  keys: {},
  reasons: {
    line_break: {
      title: "Contains a line break",
      about: "A sentence must fit on one line. This is always checked.",
    },
  },
  create: () => [matching("line_break", /[\n\r]/)],
});

export const whitespace = defineCheck({
  keys: { broken_whitespace: { type: "list", default: [] } },
  reasons: {
    broken_whitespace: {
      title: "A misplaced space",
      about: "A doubled or misplaced space often shows where a word was lost.",
      offence: "patterns",
    },
  },
  create: ({ broken_whitespace: entries }) => [
    entries.length && matching("broken_whitespace", anyOf(entries)),
  ],
});
