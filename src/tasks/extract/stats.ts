export type Counts = Record<string, number>;

/** In `unused`, the sentences that a run which stops early did not check to the end. */
export const UNCHECKED = "unchecked";

/** Why good sentences were not taken, by their name in `Stats.unused`. */
export const UNUSED_TITLES: Record<string, string> = {
  over_cap: "Its article had already given its share",
  short_article: "Its article has three sentences or fewer",
  article_used: "Its article was used before",
  duplicate: "Is a repeat, or is excluded",
  formula: "Would be run as a formula by a spreadsheet",
  verdict: "Was rejected by a reader, or not seen",
  over_limit: "The run had reached its --limit",
  [UNCHECKED]: "Was not needed, and so not checked to the end",
};

/** Every sentence is counted once: `sentences` = `emitted` + all `rejected` + all `unused`. */
export interface Stats {
  /** Of `extractLines`, lines and documents. */
  articles: number;
  /** How many of those were documents, if any were. */
  documents?: number;
  sentences: number;
  emitted: number;
  /** Damaged records. */
  skipped: number;
  /** By the first rule that failed. */
  rejected: Counts;
  /** Good sentences that were not taken: `short_article`, `article_used`, `over_cap`, `duplicate`, `formula`, `over_limit`. */
  unused: Counts;
  /** Sentences lost to each template that we cannot expand. */
  templates: Counts;
  /** Sentences lost to holes of other kinds, such as `<math>`. */
  holes: Counts;
}

// No prototype: a template may be called "constructor".
const counts = () => Object.create(null) as Counts;

export function emptyStats(): Stats {
  const totals = { articles: 0, sentences: 0, emitted: 0, skipped: 0 };
  return { ...totals, rejected: counts(), unused: counts(), templates: counts(), holes: counts() };
}

export function count(into: Counts, name: string, amount = 1): void {
  if (amount > 0) into[name] = (into[name] ?? 0) + amount;
}

/** Most frequent first. */
export function ranked(from: Counts, limit = Infinity): [string, number][] {
  return Object.entries(from)
    .sort(([a, first], [b, second]) => second - first || (a < b ? -1 : 1))
    .slice(0, limit);
}

export function addStats(into: Stats, more: Stats): void {
  for (const total of ["articles", "sentences", "emitted", "skipped"] as const) into[total] += more[total];
  if (more.documents) into.documents = (into.documents ?? 0) + more.documents;
  for (const table of ["rejected", "unused", "templates", "holes"] as const) {
    for (const name in more[table]) count(into[table], name, more[table][name]);
  }
}

/** With each table in order, and only the `limit` costliest templates and holes. */
export function rankedStats(stats: Stats, limit: number): Stats {
  const top = (table: Counts, most?: number) => Object.fromEntries(ranked(table, most));
  const { rejected, unused, templates, holes } = stats;
  return {
    ...stats,
    rejected: top(rejected),
    unused: top(unused),
    templates: top(templates, limit),
    holes: top(holes, limit),
  };
}

const TEMPLATES_IN_FILE = 100;

/** The content of a `--stats` file. */
export const statsJson = (stats: Stats) =>
  `${JSON.stringify(rankedStats(stats, TEMPLATES_IN_FILE), null, 2)}\n`;
