import { UsageError } from "../../core/errors.js";
import { unguarded } from "../../formats/tables/table.js";
import { type Columns, findColumns, type VerdictColumn } from "./columns.js";
import type { Row, Table } from "./table.js";
import { readAnswer, type ReviewerVerdict } from "./verdicts.js";
import { HEADINGS, plain } from "./vocabulary.js";

const PROBLEMS_NAMED = 20;

/** What an empty verdict cell means: a good sentence, or one that was not judged. */
export type Blank = "ok" | "skip";

export interface Vote {
  row: number;
  /** The sheet's own number for the sentence, or empty. */
  number: string;
  sentence: string;
  verdict: ReviewerVerdict;
  comment: string;
}

/** One reviewer's verdicts in one sheet. */
export interface Ballot {
  table: Table;
  reviewer: string;
  votes: Vote[];
}

/** What keeps a sheet from being scored. */
export interface SheetProblem {
  text: string;
  /** An unclear cell, by its row's number and its column's index. Without one, it is the blanks that are unclear. */
  cell?: { row: number; column: number };
}

/** Stops with all that must be corrected, so that one round of edits is enough. */
export function refuse(problems: string[]): void {
  if (problems.length === 0) return;
  const more = problems.length > PROBLEMS_NAMED ? [`… and ${problems.length - PROBLEMS_NAMED} more.`] : [];
  throw new UsageError([...problems.slice(0, PROBLEMS_NAMED), ...more].join("\n"));
}

function readColumn(table: Table, columns: Columns, column: VerdictColumn, rows: Row[], blank?: Blank) {
  const heading = table.headings[column.index]!;
  const votes: Vote[] = [];
  const problems: SheetProblem[] = [];
  const ownComments = column.comments.filter((index) =>
    columns.verdicts.every((other) => other === column || !other.comments.includes(index)),
  );
  const hasBegun = rows.some(({ cells }) => [column.index, ...ownComments].some((index) => cells[index]));
  let blanks = 0;
  for (const { number: row, cells } of hasBegun ? rows : []) {
    const place = `${table.name}, row ${row}, column "${heading}"`;
    const unclear = (why: string) =>
      problems.push({ text: `${place}: ${why}`, cell: { row, column: column.index } });
    const cell = cells[column.index] ?? "";
    const comments = column.comments.map((index) => cells[index]);
    if (cell === "" && ownComments.some((index) => cells[index])) {
      unclear("there is a comment but no verdict. Write ok, error or skip.");
      continue;
    }
    if (cell === "") blanks++;
    const answer = cell === "" ? { verdict: blank ?? "skip", remark: "" } : readAnswer(cell, column.question);
    if (!answer) {
      const orAsk = /^[01]$/.test(cell)
        ? `, or say what 1 means by heading the column "OK?" or "Error?"`
        : "";
      unclear(`"${cell.slice(0, 60)}" is not a clear verdict. Write ok, error or skip${orAsk}.`);
    } else if (answer.verdict !== "skip") {
      const number = plain(cells[columns.number] ?? "").replace(/[.,]0*$/, "");
      const sentence = unguarded(cells[columns.sentence]!);
      const comment = [answer.remark, ...comments].filter(Boolean).join("; ");
      votes.push({ row, number, sentence, verdict: answer.verdict, comment });
    }
  }
  if (!blank && blanks > 0 && votes.length > 0 && votes.every(({ verdict }) => verdict === "error")) {
    problems.push({
      text: `${table.name}, column "${heading}": only errors are marked. If the blank rows are good sentences, add --blank ok; if they were not read, add --blank skip.`,
    });
  }
  return { votes, problems };
}

/** Rows without a sentence are notes or totals, and a pasted sheet brings its header along. */
function sentenceRows({ name, rows }: Table, columns: Columns): Row[] {
  const hasSentence = ({ cells }: Row) => Boolean(cells[columns.sentence]);
  const hasVerdict = ({ cells }: Row) => columns.verdicts.some(({ index }) => cells[index]);
  refuse(
    rows
      .filter((row) => !hasSentence(row) && hasVerdict(row) && /^\d+$/.test(row.cells[columns.number] ?? ""))
      .map(
        ({ number }) => `${name}, row ${number}: a verdict has no sentence. Put it back, or delete the row.`,
      ),
  );
  const isFurniture = (text: string) =>
    HEADINGS.sentence.test(text) || /^(total|sum|average|error rate):?$/.test(text);
  return rows.filter((row) => hasSentence(row) && !isFurniture(plain(row.cells[columns.sentence]!)));
}

/** The ballots of the reviewers who have begun, and the cells that are unclear. */
export function readBallots(
  table: Table,
  blank?: Blank,
  onNotice?: (message: string) => void,
): { ballots: Ballot[]; problems: SheetProblem[] } {
  const columns = findColumns(table);
  for (const heading of columns.doubtful) {
    onNotice?.(
      `${table.name}: column "${heading}" is not read. If it is a reviewer's, add "OK?" to its heading.`,
    );
  }
  const byPerson = new Map<string, Row[]>();
  for (const row of sentenceRows(table, columns)) {
    const person = plain(row.cells[columns.person] ?? "");
    if (!byPerson.has(person)) byPerson.set(person, []);
    byPerson.get(person)!.push(row);
  }
  const read = [...byPerson.values()].flatMap((rows) =>
    columns.verdicts.map((column) => ({
      reviewer: rows[0]!.cells[columns.person] || column.reviewer,
      ...readColumn(table, columns, column, rows, blank),
    })),
  );
  return {
    ballots: read
      .filter(({ votes }) => votes.length > 0)
      .map(({ reviewer, votes }) => ({ table, reviewer, votes })),
    problems: read.flatMap(({ problems }) => problems),
  };
}
