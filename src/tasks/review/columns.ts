import { UsageError } from "../../core/errors.js";
import { SHEET_VERSION, VERSION_HEADING } from "./sheet-format.js";
import type { Table } from "./table.js";
import { type Question, readAnswer } from "./verdicts.js";
import { GOOD, HEADINGS, plain } from "./vocabulary.js";

export interface VerdictColumn {
  index: number;
  /** Who the heading names. Empty if nobody. */
  reviewer: string;
  question: Question;
  /** The columns of this reviewer's kinds and comments. */
  comments: number[];
}

export interface Columns {
  sentence: number;
  /** -1 where the sheet has none. */
  number: number;
  /** For sheets with a row for each verdict: the column that says whose it is, or -1. */
  person: number;
  verdicts: VerdictColumn[];
  /** Headings of columns that hold some verdicts, but mostly other things. */
  doubtful: string[];
}

const { comment, verdict, asksIfGood, asksIfBad } = HEADINGS;
const ROLE_WORDS = new RegExp(
  [comment, verdict, asksIfGood, asksIfBad, /\b(is|it|this|the|sentence|has|of|or|yes|no|y\/n)\b/]
    .map(({ source }) => `(?<!\\p{L})(?:${source})(?!\\p{L})`)
    .join("|"),
  "giu",
);

/** "Reviewer 2 verdict: OK? (yes/no)" names "Reviewer 2", and "Comment (Ada)" names "Ada". */
function reviewerIn(heading: string): string {
  return heading
    .normalize("NFKC")
    .replaceAll("_", " ")
    .replace(/\([^)]*[/=][^)]*\)/g, "")
    .replace(ROLE_WORDS, "")
    .replace(/[\s:?()/,]+/g, " ")
    .replace(/^[\s–-]+|[\s–-]+$/g, "");
}

function questionOf(heading: string, cells: string[]): Question {
  const good = asksIfGood.test(heading.replace("not ok", ""));
  const bad = asksIfBad.test(heading);
  const negated = /\b(no|without) (error|mistake|problem)|error.free/.test(heading);
  if (bad && !good && !negated) return { yes: "error", x: "error" };
  const besideOk = cells.some((cell) => GOOD.has(plain(cell)));
  return { yes: good !== bad ? "ok" : undefined, x: besideOk ? "error" : undefined };
}

function requireKnownVersion({ name, headings }: Table): void {
  for (const heading of headings) {
    const version = Number(VERSION_HEADING.exec(plain(heading))?.[1]);
    if (version > SHEET_VERSION) {
      throw new UsageError(
        `${name}: a newer Sayable made this sheet (v${version}). Update Sayable to score it.`,
      );
    }
  }
}

type Role = "sentence" | "number" | "person" | "verdict" | "comment" | "other" | "unknown";

function roleOf(heading: string, cells: string[]): Role {
  const answers = cells.filter((cell) => readAnswer(cell, { yes: "ok", x: "ok" }));
  const holdsVerdicts = answers.length * 2 > cells.length;
  if (VERSION_HEADING.test(heading)) return "other";
  if (HEADINGS.sentence.test(heading)) return "sentence";
  if (HEADINGS.number.test(heading)) return "number";
  if (HEADINGS.person.test(heading) && !holdsVerdicts) return "person";
  if (/\bverdict/.test(heading)) return "verdict";
  if (comment.test(heading)) return "comment";
  if (HEADINGS.unrelated.test(heading)) return "other";
  if ([verdict, asksIfGood, asksIfBad, HEADINGS.reviewer].some((words) => words.test(heading)))
    return "verdict";
  // A column headed by a name is known by what it holds.
  if (heading !== "" && holdsVerdicts) return "verdict";
  return answers.length > 0 && heading !== "" ? "unknown" : "other";
}

/** A comment column belongs to the reviewer whom it names; if it is the only one, to all; else to its neighbour. */
function attachComments(verdicts: VerdictColumn[], comments: number[], headings: string[]): void {
  for (const index of comments) {
    const name = plain(reviewerIn(headings[index]!));
    const named = verdicts.filter(({ reviewer }) => name !== "" && plain(reviewer) === name);
    const isShared = comments.every(
      (other) => other === index || plain(headings[other]!) !== plain(headings[index]!),
    );
    const neighbour = verdicts.findLast((column) => column.index < index) ?? verdicts[0]!;
    const owners = named.length > 0 ? named : isShared ? verdicts : [neighbour];
    const isKind = /\b(kind|type|category)/.test(plain(headings[index]!));
    for (const owner of owners) owner.comments[isKind ? "unshift" : "push"](index);
  }
}

/** Finds what each column is for, in our sheets and in those made by hand. */
export function findColumns(table: Table): Columns {
  requireKnownVersion(table);
  const { name, headings, rows } = table;
  const filled = (index: number) => rows.map(({ cells }) => cells[index] ?? "").filter(Boolean);
  const roles = headings.map((heading, index) => roleOf(plain(heading), filled(index)));
  const withRole = (role: Role) => roles.flatMap((each, index) => (each === role ? [index] : []));
  const found = withRole("verdict").map((index): VerdictColumn => {
    const question = questionOf(plain(headings[index]!), filled(index));
    return { index, reviewer: reviewerIn(headings[index]!), question, comments: [] };
  });
  if (found.length === 0) {
    throw new UsageError(
      `${name}: found no column of verdicts. Head each reviewer's column "OK?" or "Error?".`,
    );
  }
  // Beside an "OK?" column, "Error" describes what is wrong, and is no second reviewer.
  const describes = (column: VerdictColumn) =>
    column.question.yes === "error" &&
    found.some((other) => other.question.yes !== "error" && other.reviewer === column.reviewer);
  const verdicts = found.filter((column) => !describes(column));
  attachComments(
    verdicts,
    [...withRole("comment"), ...found.filter(describes).map(({ index }) => index)],
    headings,
  );
  const person = verdicts.length === 1 ? roles.indexOf("person") : -1;
  const doubtful = withRole("unknown").map((index) => headings[index]!);
  return { doubtful, sentence: roles.indexOf("sentence"), number: roles.indexOf("number"), person, verdicts };
}
