import { fileName } from "../../core/base/file-name.js";
import { type Counts, ranked, type Stats, UNUSED_TITLES } from "../extract/stats.js";
import type { OffenceKind } from "../../core/rules/checks/check.js";
import { reasonFor } from "../../core/rules/reasons.js";
import type { Rules } from "../../core/rules/rules.js";
import type { RuleSettings } from "../../core/rules/settings.js";
import { CAP, type GivenSentences } from "../cap.js";
import { bar, lengthCharts } from "./charts.js";
import { chooseExamples, codePoint, exampleList, visible } from "./examples.js";
import { type Findings, type Lengths, type ReportExample, textOfExample } from "./findings.js";
import { type HtmlContent, figure, Html, markup, percentOf } from "./html.js";
import { STYLE } from "./style.js";
import type { Tally } from "./tally.js";

const SHOWN = { output: 30, aRule: 4, costs: 15, settingLength: 120 };

export interface ReportedRun {
  /** Hears of the rejected sentences that the page shows, for what is published beside it. */
  given?: GivenSentences;
  rules: Rules;
  seed: number;
  stats: Stats;
  findings: Findings;
  output: { sample: ReportExample[]; lengths: Lengths };
  offences: Record<OffenceKind, Tally>;
}

interface Section {
  id: string;
  title: string;
  lead?: string;
  body: HtmlContent;
}

type ShowExamples = (candidates: ReportExample[] | undefined) => HtmlContent;

const total = (counts: Counts) => Object.values(counts).reduce((sum, amount) => sum + amount, 0);

function funnel({ stats }: ReportedRun): Html {
  const { sentences, emitted, articles, skipped } = stats;
  const step = (label: string, amount: number) => bar({ label, amount, scale: sentences, whole: sentences });
  const unused = ranked(stats.unused).map(
    ([reason, amount]) => markup`<li><b>${figure(amount)}</b>: ${UNUSED_TITLES[reason] ?? reason}</li>`,
  );
  return markup`<p>Articles or lines read: <b>${figure(articles)}</b>.${skipped > 0 && markup` Records skipped: <b>${figure(skipped)}</b>.`}</p>
${step("Sentences found", sentences)}
${step("With no text missing", sentences - (stats.rejected.hole ?? 0))}
${step("Passed every rule", sentences - total(stats.rejected))}
<div class="kept">${step("In the output", emitted)}</div>
${unused.length > 0 && markup`<p>Good sentences that were not taken:</p><ul>${unused}</ul>`}`;
}

function setting(rule: string, settings: RuleSettings): HtmlContent {
  const value = settings[rule as keyof RuleSettings];
  if (value === undefined) return false;
  const text = JSON.stringify(value);
  if (text.length > SHOWN.settingLength) return false;
  return markup`<p class="note">In the rule file: <code>${rule} = <bdo dir="ltr">${text}</bdo></code></p>`;
}

function ruleChart(
  run: ReportedRun,
  counts: Counts,
  examples: Findings["sole"],
  show: ShowExamples,
): HtmlContent {
  const rows = ranked(counts);
  if (rows.length === 0) return markup`<p>None.</p>`;
  return rows.map(([rule, amount], index) => {
    const { title, about } = reasonFor(rule, run.rules);
    const label = markup`${title} <code>${rule}</code>`;
    return markup`<details${index === 0 && " open"}><summary>${bar({ label, amount, scale: rows[0]![1], whole: run.stats.sentences })}</summary>
<p>${about}</p>${setting(rule, run.rules.settings)}${show(examples[rule])}</details>\n`;
  });
}

function costChart(
  title: string,
  rows: [string, number][],
  name: (text: string) => HtmlContent,
  exact = true,
): HtmlContent {
  if (rows.length === 0) return false;
  const bars = rows.map(([text, amount]) => bar({ label: name(text), amount, scale: rows[0]![1] }));
  return markup`<div><h3>${title}${!exact && markup` <small>at least</small>`}</h3>${bars}</div>\n`;
}

function costs({ stats, offences }: ReportedRun): HtmlContent {
  const text = (offence: string) => markup`<bdi>${visible(offence)}</bdi>`;
  const character = (offence: string) =>
    markup`${text(offence)} <code>${[...offence].map(codePoint).join(" ")}</code>`;
  const offending = (title: string, tally: Tally, name: typeof text) =>
    costChart(title, tally.top(SHOWN.costs), name, tally.exact);
  const charts = [
    offending("Characters", offences.characters, character),
    offending("Words", offences.words, text),
    offending("Text that patterns found", offences.patterns, text),
    costChart("Templates", ranked(stats.templates, SHOWN.costs), text),
    costChart("Other missing text", ranked(stats.holes, SHOWN.costs), text),
  ].filter(Boolean);
  return charts.length > 0 ? markup`<div class="columns">${charts}</div>` : markup`<p>None.</p>`;
}

function formulas({ rules }: ReportedRun): Section[] {
  const rows = (rules.lexicon?.formulas ?? []).map(({ text, count }): [string, number] => [text, count]);
  if (rows.length === 0) return [];
  return [
    {
      id: "formulas",
      title: "The commonest formulas",
      lead: "Frames that the learnt text fills in again and again. A few sentences of each pass: max_per_formula says about how many.",
      body: costChart("Sentences of each frame", rows, (text) => markup`<bdi>${text}</bdi>`),
    },
  ];
}

function examplesOf({ stats, findings, output, rules, given }: ReportedRun): ShowExamples {
  const wishes = (counts: Counts, lists: Findings["sole"]) =>
    ranked(counts).map(([rule]) => ({ candidates: lists[rule] ?? [], size: SHOWN.aRule }));
  const sample = chooseExamples([{ candidates: output.sample, size: SHOWN.output }], () => CAP);
  const rejected = chooseExamples(
    [...wishes(stats.rejected, findings.rejected), ...wishes(findings.soleCounts, findings.sole)],
    ({ room = 0 }) => room,
  );
  for (const example of [...rejected.values()].flat())
    given?.give(example.keys, textOfExample(example), Infinity);
  return (candidates = []) =>
    exampleList(sample.get(candidates) ?? rejected.get(candidates) ?? [], rules.language);
}

function sections(run: ReportedRun): Section[] {
  const { stats, findings, output } = run;
  const show = examplesOf(run);
  return [
    { id: "funnel", title: "From input to output", body: funnel(run) },
    {
      id: "rejected",
      title: "Rejections by rule",
      lead: "A sentence counts under the first rule that it fails. Open a rule to see random examples, with the offending text marked.",
      body: ruleChart(run, stats.rejected, findings.rejected, show),
    },
    {
      id: "sole",
      title: "Kept out by one rule only",
      lead: "These sentences would pass without that one rule. If the examples read well, the rule may be too strict.",
      body: ruleChart(run, findings.soleCounts, findings.sole, show),
    },
    {
      id: "costs",
      title: "What costs most",
      lead: "Sentences lost to each. A character, word or pattern counts where it is the first offence against the only rule that fails.",
      body: costs(run),
    },
    ...formulas(run),
    { id: "lengths", title: "Lengths", body: lengthCharts(findings.lengths, output.lengths) },
    {
      id: "sample",
      title: "A random sample of the output",
      body: output.sample.length > 0 ? show(output.sample) : markup`<p>None.</p>`,
    },
  ];
}

export function page(run: ReportedRun): string {
  const { rules, seed, stats, findings } = run;
  const all = sections(run);
  const files = [...new Set(rules.files.map(fileName))].join(", ");
  const partial =
    findings.articles < stats.articles &&
    markup`<p class="warning">This run was begun without a report. Examples, lengths and the counts for single rules, characters and words cover only its last ${figure(findings.articles)} of ${figure(stats.articles)} articles.</p>`;
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>Sayable report: ${rules.language}</title>
<style>${new Html(STYLE)}</style>
</head>
<body>
<header>
<h1>Sayable report: ${rules.language}</h1>
<p class="result"><b>${figure(stats.emitted)}</b> of ${figure(stats.sentences)} sentences came out (${percentOf(stats.emitted, stats.sentences)}).</p>
<p class="note">${files && markup`Rules: <bdi>${files}</bdi>. `}Seed: ${seed}.</p>${partial}
<nav>${all.map(({ id, title }) => markup`<a href="#${id}">${title}</a> `)}</nav>
</header>
<main>
${all.map(({ id, title, lead, body }) => markup`<section id="${id}"><h2>${title}</h2>${lead && markup`<p class="note">${lead}</p>`}\n${body}</section>\n`)}</main>
<footer class="note">No article gives more than three sentences to this page and the output together, unless the run asked for more. The sentences belong to their authors, and keep their source's licence.</footer>
</body>
</html>
`.source;
}
