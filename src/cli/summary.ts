// What a run says of its rules and its result.
import { dirname, isAbsolute, relative } from "node:path";
import type { Locale } from "../core/languages/locales.js";
import { SHIPPED_RULES } from "../core/rules/files/files.js";
import type { Rules } from "../core/rules/rules.js";
import { type Counts, ranked, type Stats, UNCHECKED, UNUSED_TITLES } from "../tasks/extract/stats.js";
import { counted, grouped } from "./terminal.js";

const NAMED = 5;

function fromHere(path: string): string {
  const near = isAbsolute(path) ? relative(".", path) : path;
  return near.startsWith("..") ? path : near;
}

/** One line, and one for each of the user's own lists, which may have been misread. `verbose` names every file. */
export function describeRules(rules: Rules, verbose = false): string {
  const { files, lists = [], drafted, dictionary, lexicon } = rules;
  const isShipped = (path: string) => [dirname(path), dirname(dirname(path))].includes(SHIPPED_RULES);
  const own = files[0] === undefined || drafted ? undefined : fromHere(files[0]);
  const origin = drafted ? "drafted from the text" : own && isShipped(files[0]!) ? "Sayable's own" : own;
  const additions = [dictionary && "a dictionary", lexicon && "a stored lexicon"].filter(Boolean);
  return [
    verbose
      ? `Rules: ${[...(drafted ? [origin] : []), ...files].join(", ")}`
      : `Rules: ${origin ?? "the defaults"}${additions.length > 0 ? `, with ${additions.join(" and ")}` : ""}`,
    ...lists
      .filter(({ path }) => verbose || !isShipped(path))
      .map(({ path, entries }) => `List: ${counted(entries, "word")} of ${fromHere(path)}`),
  ].join("\n");
}

function table(heading: string, counts: Counts, titleOf: (key: string) => string | undefined): string[] {
  const top = ranked(counts, NAMED);
  if (top.length === 0) return [];
  const width = grouped(top[0]![1]).length;
  const row = ([key, count]: [string, number]) => {
    const title = titleOf(key) ?? key;
    return `    ${grouped(count).padStart(width)}  ${title}${title === key ? "" : ` (${key})`}`;
  };
  return [`  ${heading}:`, ...top.map(row)];
}

function inline(heading: string, counts: Counts): string[] {
  const top = ranked(counts, NAMED).map(([name, count]) => `${name} ${grouped(count)}`);
  return top.length > 0 ? [`  ${heading}: ${top.join(", ")}`] : [];
}

function whatWasRead({ articles, documents = 0 }: Stats, unit: string): string {
  if (documents === 0) return counted(articles, unit);
  const others = articles > documents ? ` and ${counted(articles - documents, unit)}` : "";
  return counted(documents, "document") + others;
}

export async function describeFigures(stats: Stats, isLines: boolean, rules?: Rules): Promise<string[]> {
  const { reasonFor } = await import("../core/rules/reasons.js");
  const seconds = (performance.now() / 1000).toFixed(1);
  const { [UNCHECKED]: unchecked, ...good } = stats.unused;
  const read = whatWasRead(stats, isLines ? "line" : "article");
  return [
    `${counted(stats.emitted, "sentence")} of ${grouped(stats.sentences)}, from ${read}, in ${seconds} s.`,
    ...table("Rejected most", stats.rejected, (rule) => reasonFor(rule, rules).title),
    ...table("Good but not taken", good, (reason) => UNUSED_TITLES[reason]),
    isLines && good.over_cap
      ? "  Rows that name a Wikipedia article keep the cap of three all the same."
      : [],
    unchecked
      ? `  Left unchecked, as they were not needed: ${grouped(unchecked)}. With --stats, all are checked.`
      : [],
    ...inline("Templates that cost most", stats.templates),
    ...inline("Why text is missing", stats.holes),
  ].flat();
}

function distanceTo({ name, isOpen, opensAt }: Locale, sentences: number): string {
  const short = opensAt - sentences;
  const goal = grouped(opensAt);
  if (isOpen) {
    const distance = short > 0 ? `${grouped(short)} more than this` : "which this reaches";
    return `${name} is open on Common Voice already. For scale: opening takes ${goal} sentences, ${distance}.`;
  }
  return `${name} opens on Common Voice at ${goal} sentences: ${short > 0 ? `${grouped(short)} to go` : "this is enough"}.`;
}

/** How far a result is from the number that opens its locale. */
export async function describeGoal(language: string, sentences: number): Promise<string[]> {
  const { listLocales, localesOf } = await import("../core/languages/locales.js");
  const locales = await localesOf(language);
  if (locales.length === 1) return [distanceTo(locales[0]!, sentences)];
  if (locales.length > 1) {
    const codes = locales.map(({ code }) => code).join(", ");
    const highest = locales.reduce((most, next) => (next.opensAt > most.opensAt ? next : most));
    return [
      distanceTo(
        { ...highest, name: `Each of ${codes}`, isOpen: locales.every(({ isOpen }) => isOpen) },
        sentences,
      ),
    ];
  }
  const all = await listLocales();
  const meant = all.find(({ name, ownName = "", otherNames }) =>
    [name, ownName, ...otherNames].some((known) => known.toLowerCase() === language.toLowerCase()),
  );
  if (meant)
    return [`"${language}" is no code of Common Voice's. For ${meant.name}, write: -l ${meant.code}`];
  const least = Math.min(...all.map(({ opensAt }) => opensAt));
  const short = sentences < least ? `: ${grouped(least - sentences)} more` : "";
  return [
    `Common Voice has no locale "${language}" yet. A new one needs at least ${least} sentences${short}.`,
  ];
}
