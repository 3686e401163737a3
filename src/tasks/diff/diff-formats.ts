import { visible } from "../report/examples.js";
import type { DiffSide, RuleChange, RuleDiff } from "./diff.js";

const total = (changes: RuleChange[]) => changes.reduce((sum, { count }) => sum + count, 0);
const signed = (number: number) => (number > 0 ? `+${number}` : String(number));
const oneLine = (text: string) => text.replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, " ");
const filesOf = ({ files }: DiffSide) => files.join(", ") || "the default rules";

const measures = ({ before, after }: RuleDiff) => [
  { name: "Sentences that pass", from: before.passing, to: after.passing },
  { name: "Sentences extracted", from: before.emitted, to: after.emitted },
];

const sections = ({ gained, lost }: RuleDiff) => [
  { heading: `Gained: ${total(gained)}`, column: "kept out before by", sign: "+", changes: gained },
  { heading: `Lost: ${total(lost)}`, column: "kept out now by", sign: "-", changes: lost },
];

/** A line that names what the rule found, if it found anything short. */
const causesOf = ({ causes }: RuleChange, lead: string, show: (text: string) => string) =>
  causes.length > 0
    ? [lead + causes.map(({ text, count }) => `${show(visible(text))} (${count})`).join(", ")]
    : [];

function asText(diff: RuleDiff): string[] {
  return [
    `Before: ${filesOf(diff.before)}`,
    `After: ${filesOf(diff.after)}`,
    `Changed keys: ${diff.changedKeys.join(", ") || "none"}`,
    `Articles: ${diff.articles}`,
    ...measures(diff).map(({ name, from, to }) => `${name}: ${from} -> ${to} (${signed(to - from)})`),
    ...sections(diff).flatMap(({ heading, column, sign, changes }) => [
      "",
      changes.length > 0 ? `${heading}, ${column}` : heading,
      ...changes.flatMap((change) => [
        `  ${change.rule}: ${change.count}`,
        ...change.examples.map(({ text }) => `    ${sign} ${oneLine(text)}`),
        ...causesOf(change, "    Because of: ", (text) => `"${oneLine(text)}"`),
      ]),
    ]),
  ];
}

/** In a code span nothing becomes markup, a link or a mention. */
function code(text: string): string {
  const longest = Math.max(0, ...(text.match(/`+/g) ?? []).map((run) => run.length));
  const [fence, pad] = ["`".repeat(longest + 1), longest > 0 ? " " : ""];
  return fence + pad + oneLine(text) + pad + fence;
}

function asMarkdown(diff: RuleDiff): string[] {
  return [
    `### Rule changes for ${code(diff.language)}`,
    "",
    `Articles: ${diff.articles}. Changed keys: ${diff.changedKeys.map(code).join(", ") || "none"}.`,
    ...(diff.before.files.length === 0
      ? ["", "There was no rule file before, so the default rules stand in for it."]
      : []),
    "",
    "| | before | after | change |",
    "| --- | ---: | ---: | ---: |",
    ...measures(diff).map(({ name, from, to }) => `| ${name} | ${from} | ${to} | ${signed(to - from)} |`),
    ...sections(diff).flatMap(({ heading, column, changes }) => [
      "",
      `#### ${heading}`,
      ...(changes.length > 0 ? [""] : []),
      ...changes.flatMap((change) => [
        `- ${change.count} ${column} ${code(change.rule)}`,
        ...causesOf(change, "  - Because of: ", code),
        ...change.examples.map(
          ({ text, title }) => `  - ${code(text)}${title ? ` from ${code(title)}` : ""}`,
        ),
      ]),
    ]),
  ];
}

const FORMATS = {
  txt: asText,
  markdown: asMarkdown,
  json: (diff: RuleDiff) => [JSON.stringify(diff, null, 2)],
};

export type DiffFormat = keyof typeof FORMATS;
export const DIFF_FORMATS = Object.keys(FORMATS);

export const formatDiff = (diff: RuleDiff, format: DiffFormat = "txt") =>
  `${FORMATS[format](diff).join("\n")}\n`;
