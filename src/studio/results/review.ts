import { UsageError } from "../../core/errors.js";
import { localSources } from "../../node/input/files.js";
import { unguarded } from "../../formats/tables/table.js";
import { writeFileAtomic } from "../../node/output/atomic-file.js";
import { directionOf } from "../../tasks/report/examples.js";
import { findColumns } from "../../tasks/review/columns.js";
import { type ReviewScore, scoreReview } from "../../tasks/review/score.js";
import { sheetText } from "../../formats/output/sheet.js";
import { readTable } from "../../tasks/review/table.js";
import { readAnswer } from "../../tasks/review/verdicts.js";
import type { ReviewAnswer, ReviewItem, ReviewState } from "../protocol.js";
import { WORDING } from "../wording.js";

/** Not judged. Left empty, such a cell would make `review score` ask whether its sentence is good. */
const UNJUDGED = "skip";

/** The file is read for each step, so that what a spreadsheet added meanwhile stays. */
async function openSheet(path: string) {
  const [source] = await localSources(path);
  const table = await readTable(source!);
  const columns = findColumns(table);
  const rows = table.rows.map(({ cells }) => table.headings.map((_, index) => cells[index] ?? ""));
  const textOf = (cells: string[]) => unguarded(cells[columns.sentence]!);
  function itemsOf(reviewer: number): ReviewItem[] {
    const column = columns.verdicts[reviewer];
    if (!column) throw new UsageError(WORDING.server.sheetChanged);
    return rows.filter(textOf).map((cells) => {
      const verdict = readAnswer(cells[column.index]!, column.question)?.verdict;
      return {
        text: textOf(cells),
        direction: directionOf(textOf(cells)),
        verdict: verdict === "skip" ? undefined : verdict,
        kind: cells[column.comments[0] ?? -1] || undefined,
      };
    });
  }
  return { headings: table.headings, rows, reviewers: columns.verdicts, textOf, itemsOf };
}

type Sheet = Awaited<ReturnType<typeof openSheet>>;

/** None until somebody has judged a sentence. */
export async function scoreOfSheet(path: string, opened?: Sheet): Promise<ReviewScore | undefined> {
  const { reviewers, itemsOf } = opened ?? (await openSheet(path));
  const hasBegun = reviewers.some((_, reviewer) => itemsOf(reviewer).some(({ verdict }) => verdict));
  return hasBegun ? scoreReview({ sheets: await localSources(path), blank: "skip" }) : undefined;
}

export async function readReview(path: string, reviewer: number): Promise<Omit<ReviewState, "path">> {
  const sheet = await openSheet(path);
  const score = await scoreOfSheet(path, sheet);
  return {
    reviewers: sheet.reviewers.length,
    items: sheet.itemsOf(reviewer),
    rate: score && { sentences: score.sentences, errorRate: score.errorRate, interval: score.interval },
  };
}

export async function writeAnswer(
  path: string,
  { reviewer, text, verdict, kind }: ReviewAnswer,
): Promise<void> {
  const { headings, rows, reviewers, textOf } = await openSheet(path);
  const column = reviewers[reviewer];
  const row = rows.find((cells) => textOf(cells) === text);
  if (!column || !row) throw new UsageError(WORDING.server.sheetChanged);
  for (const cells of rows.filter(textOf)) cells[column.index] ||= UNJUDGED;
  row[column.index] = verdict ?? UNJUDGED;
  if (column.comments[0] !== undefined) row[column.comments[0]] = kind ?? "";
  await writeFileAtomic(path, sheetText([headings, ...rows], ","));
}
