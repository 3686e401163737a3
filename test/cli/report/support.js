// The report's note taker is loaded by URL, also on worker threads, so these tests use the built code.
import { extract } from "../../../dist/node/extract/extract.js";
import { loadRules } from "../../../dist/node/rule-files/load.js";
import { Report } from "../../../dist/tasks/report/index.js";

/** Runs an extraction with a report. `prepare` may wrap the report's methods first. */
export async function reportOn(inputs, { language = "en", settings = {}, prepare, ...options } = {}) {
  const rules = await loadRules(language, settings);
  const report = new Report({ rules, seed: options.seed });
  prepare?.(report);
  const run = extract({ language, rules, inputs, observer: report, ...options });
  const output = [];
  for await (const { text } of run) output.push(text);
  return { html: report.html(run.stats), report, rules, stats: run.stats, output };
}

/** A word of letters for each number, as digits would fail a rule. */
export const wordFor = (number) => `z${String(number).replace(/\d/g, (digit) => "abcdefghij"[digit])}z`;

/** An article that passes and fails in several ways, with its own word in every sentence. */
export function article(number, more) {
  const word = wordFor(number);
  const text = [
    ...["wide", "cold", "deep", "calm"].map((quality) => `The ${word} lake is ${quality}.`),
    `The ${word} lake has 25 islands.`,
    `The ${word} lake is {{depth|9}} deep.`,
    `The ${word} lake is a café.`,
    `The ${word} lake has 3 cafés.`,
    `The ${word} lake is ${"very ".repeat(12)}old.`,
  ].join(" ");
  return { id: String(number + 1), title: `Lake ${number}`, markup: "wikitext", text, ...more };
}

export const SETTINGS = { disallowed_symbols: ["é"] };
