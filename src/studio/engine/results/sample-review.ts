// The random sample's sheets. They are read for each step, so that what a spreadsheet added meanwhile stays.
import { equalBytes } from "../../../core/base/bytes.js";
import { messageOf, UsageError } from "../../../core/errors.js";
import type { Sentence } from "../../../core/types.js";
import { wholeBytes } from "../../../formats/bytes/limits.js";
import { groupsOf } from "../../../formats/output/stored.js";
import { unguarded } from "../../../formats/tables/table.js";
import { directionOf } from "../../../tasks/report/examples.js";
import { type Ballot, readBallots } from "../../../tasks/review/ballots.js";
import { type Columns, findColumns } from "../../../tasks/review/columns.js";
import { sampleSheet } from "../../../tasks/review/sample.js";
import { type ReviewScore, scoreReview } from "../../../tasks/review/score.js";
import { sheetText } from "../../../formats/output/sheet.js";
import { readTable, type Row, type SheetFile, type Table } from "../../../tasks/review/table.js";
import { readAnswer } from "../../../tasks/review/verdicts.js";
import type { ReviewAnswer, ReviewItem, ReviewState, UnclearCell } from "../../protocol.js";
import { WORDING } from "../../wording.js";
import type { StudioFiles } from "../host.js";
import { nameOfPath } from "../stored/json-file.js";
import type { StoredRun } from "../stored/model.js";
import { safeName } from "../texts/shelf.js";
import { asChunks } from "../../../formats/bytes/chunks.js";

const OWN_SHEET = "review.csv";
const LARGEST_SHEET = 20e6;
/** Not judged. Left empty, such a cell would make `review score` ask whether its sentence is good. */
const UNJUDGED = "skip";
const KIND = new RegExp(`^(${Object.keys(WORDING.review.kinds).join("|")})(?:; |$)`);

interface Sheet {
  path: string;
  table: Table;
  columns: Columns;
}

const textOf = ({ columns }: Sheet, { cells }: Row) => unguarded(cells[columns.sentence] ?? "");
const rowsOf = (sheet: Sheet) => sheet.table.rows.filter((row) => textOf(sheet, row));

const fileOf = (name: string, bytes: Uint8Array): SheetFile => ({ name, read: () => asChunks(bytes) });

async function sheetOf(path: string, file: SheetFile): Promise<Sheet> {
  const table = await readTable(file);
  return { path, table, columns: findColumns(table) };
}

function itemsOf(sheet: Sheet, reviewer: number): ReviewItem[] {
  const { verdicts } = sheet.columns;
  const { index, question, comments } = verdicts[reviewer] ?? verdicts[0]!;
  return rowsOf(sheet).map((row) => {
    const text = textOf(sheet, row);
    const verdict = readAnswer(row.cells[index] ?? "", question)?.verdict;
    const remark = row.cells[comments[0] ?? -1] ?? "";
    return {
      text,
      direction: directionOf(text),
      verdict: verdict === "skip" ? undefined : verdict,
      kind: KIND.exec(remark)?.[1],
      comment: remark.replace(KIND, "") || undefined,
    };
  });
}

/** Whether a ballot only repeats answers that went out with the sheet. */
function isCopyOf(own: Ballot[], { reviewer, votes }: Ballot): boolean {
  const given = own.find((ballot) => ballot.reviewer === reviewer)?.votes ?? [];
  const verdicts = new Map(given.map(({ sentence, verdict }) => [sentence, verdict]));
  return votes.every(({ sentence, verdict }) => verdicts.get(sentence) === verdict);
}

export class SampleSheets {
  readonly path: string;
  private readonly returned: string;

  constructor(
    private readonly files: StudioFiles,
    private readonly run: StoredRun,
  ) {
    this.path = `${run.folder}/${OWN_SHEET}`;
    this.returned = `${run.folder}/sheets`;
  }

  async draw(sentences: AsyncIterable<Sentence>, seed: number): Promise<void> {
    await this.files.write(this.path, (await sampleSheet(groupsOf(sentences), { seed })).csv);
  }

  /** Changes when a sheet does. */
  async stamp(): Promise<string> {
    const found = await Promise.all((await this.paths()).map((path) => this.files.stat(path)));
    return JSON.stringify([found, this.run.blank]);
  }

  /** A sentence is bad if any reviewer says so. Cells that are unclear hide no other answer. */
  async votes(): Promise<Map<string, "good" | "bad">> {
    const sheets = await this.sheets();
    const rows = sheets[0]?.path === this.path ? rowsOf(sheets[0]) : [];
    const own = new Map(rows.map((row) => [row.cells[sheets[0]!.columns.number], textOf(sheets[0]!, row)]));
    const texts = new Set(own.values());
    const votes = new Map<string, "good" | "bad">();
    for (const { table } of sheets) {
      for (const vote of readBallots(table, this.run.blank).ballots.flatMap(({ votes }) => votes)) {
        if (votes.get(vote.sentence) !== "bad")
          votes.set(vote.sentence, vote.verdict === "ok" ? "good" : "bad");
        // The reviewer or an old encoding may have changed the text, and then the number tells which is meant.
        const meant = texts.has(vote.sentence) ? undefined : own.get(vote.number);
        if (meant && vote.verdict === "error") votes.set(meant, "bad");
      }
    }
    return votes;
  }

  /** As `review score` gives it for these sheets. None until somebody has judged a sentence. */
  async score(): Promise<ReviewScore | undefined> {
    const { blank } = this.run;
    const read = (await this.sheets()).map(({ table }) => readBallots(table, blank));
    if (read.every(({ ballots, problems }) => ballots.length + problems.length === 0)) return undefined;
    const sheets = await Promise.all((await this.paths()).map((path) => this.fileAt(path)));
    return scoreReview({ sheets, blank });
  }

  async state(reviewer: number): Promise<ReviewState> {
    const own = await this.open(this.path);
    const state: ReviewState = {
      path: this.path,
      reviewers: own.columns.verdicts.length,
      items: itemsOf(own, reviewer),
      sheets: await this.files.list(this.returned),
      blank: this.run.blank,
      unclear: [],
    };
    try {
      for (const sheet of await this.sheets()) this.addQuestions(sheet, state);
      const score = state.asksBlank || state.unclear.length > 0 ? undefined : await this.score();
      state.rate = score && {
        sentences: score.sentences,
        errorRate: score.errorRate,
        interval: score.interval,
      };
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      state.problem = messageOf(error);
    }
    return state;
  }

  /** What the reviewer wrote beside the kind of error stays. */
  async answer({ reviewer, text, verdict, kind }: ReviewAnswer): Promise<void> {
    const sheet = await this.open(this.path);
    const { index, comments } = sheet.columns.verdicts[reviewer] ?? sheet.columns.verdicts[0]!;
    const rows = rowsOf(sheet);
    const cells = rows.find((row) => textOf(sheet, row) === text)?.cells;
    if (!cells) throw new UsageError(WORDING.server.sheetChanged);
    if (rows.every((row) => !row.cells[index])) for (const row of rows) row.cells[index] = UNJUDGED;
    cells[index] = verdict ?? UNJUDGED;
    const [remark] = comments;
    if (remark !== undefined)
      cells[remark] = [kind, cells[remark]?.replace(KIND, "")].filter(Boolean).join("; ");
    await this.save(sheet);
  }

  /** The reviewer's own words move to the comment, if there is a column for it. */
  async decide({ sheet: name, row, column, said }: UnclearCell, verdict: string): Promise<void> {
    const sheet = (await this.sheets()).find(({ table }) => table.name === name);
    const cells = sheet?.table.rows.find(({ number }) => number === row)?.cells;
    const reviewer = sheet?.columns.verdicts.find(({ index }) => index === column);
    if (!cells || !reviewer || (cells[column] && cells[column] !== said))
      throw new UsageError(WORDING.server.sheetChanged);
    const [remark] = reviewer.comments;
    if (remark !== undefined) cells[remark] = [cells[remark], cells[column]].filter(Boolean).join("; ");
    cells[column] = verdict;
    await this.save(sheet);
  }

  async bringBack(name: string, chunks: AsyncIterable<Uint8Array>): Promise<void> {
    const bytes = await wholeBytes(chunks, LARGEST_SHEET);
    if ("damage" in bytes) throw new UsageError(WORDING.server.sheetTooLarge(name));
    for (const path of await this.paths()) if (equalBytes((await this.files.read(path))!, bytes)) return;
    const own = await this.open(this.path);
    const sheet = await sheetOf(await this.freePath(safeName(name)), fileOf(name, bytes));
    const { ballots, problems } = readBallots(sheet.table, "skip");
    if (ballots.length + problems.length === 0) throw new UsageError(WORDING.server.sheetEmpty(name));
    const known = new Set(rowsOf(own).map((row) => textOf(own, row)));
    if (
      !sheet.table.oldEncoding &&
      !rowsOf(sheet).some((row) => known.has(textOf(sheet, row)) || textOf(sheet, row).includes("??"))
    )
      throw new UsageError(WORDING.server.sheetOfOther(name));
    // Answers that went out with the sheet would count as another reviewer's as soon as their owner goes on.
    const given = readBallots(own.table, "skip").ballots;
    const copies = ballots.length > 1 ? ballots.filter((ballot) => isCopyOf(given, ballot)) : [];
    if (copies.length === 0) return this.files.write(sheet.path, bytes);
    for (const { reviewer, index, comments } of sheet.columns.verdicts)
      if (copies.some((ballot) => ballot.reviewer === reviewer))
        for (const { cells } of sheet.table.rows) for (const at of [index, ...comments]) cells[at] = "";
    await this.save(sheet);
  }

  async remove(name: string): Promise<void> {
    if ((await this.files.list(this.returned)).includes(name))
      await this.files.remove(`${this.returned}/${name}`);
  }

  private addQuestions(sheet: Sheet, state: ReviewState): void {
    for (const { cell } of readBallots(sheet.table, this.run.blank).problems) {
      state.asksBlank ||= !cell;
      if (!cell) continue;
      const row = sheet.table.rows.find(({ number }) => number === cell.row)!;
      const { comments } = sheet.columns.verdicts.find(({ index }) => index === cell.column)!;
      const said = [cell.column, ...comments].map((index) => row.cells[index]).find(Boolean)!;
      state.unclear.push({ ...cell, sheet: sheet.table.name, text: textOf(sheet, row), said });
    }
  }

  /** Two reviewers may well send the sheet back under one name. */
  private async freePath(name: string): Promise<string> {
    const stemOf = (file: string) => file.replace(/\.\w+$/, "").toLowerCase();
    const taken = [OWN_SHEET, ...(await this.files.list(this.returned))].map(stemOf);
    let free = name;
    for (let count = 2; taken.includes(stemOf(free)); count++)
      free = name.replace(/(\.\w+)?$/, ` (${count})$&`);
    return `${this.returned}/${free}`;
  }

  /** The page's own sheet first. */
  private async paths(): Promise<string[]> {
    const returned = (await this.files.list(this.returned)).map((name) => `${this.returned}/${name}`);
    return (await this.files.stat(this.path)) ? [this.path, ...returned] : returned;
  }

  private async fileAt(path: string): Promise<SheetFile> {
    return fileOf(nameOfPath(path), (await this.files.read(path)) ?? new Uint8Array());
  }

  private async open(path: string): Promise<Sheet> {
    return sheetOf(path, await this.fileAt(path));
  }

  private async sheets(): Promise<Sheet[]> {
    return Promise.all((await this.paths()).map((path) => this.open(path)));
  }

  /** A workbook becomes CSV. */
  private async save({ path, table: { headings, rows } }: Sheet): Promise<void> {
    const width = Math.max(headings.length, ...rows.map(({ cells }) => cells.length));
    const all = [headings, ...rows.map(({ cells }) => cells)];
    const target = path.replace(/(\.\w+)?$/, ".csv");
    const filled = all.map((cells) => Array.from({ length: width }, (_, index) => cells[index] ?? ""));
    await this.files.write(target, sheetText(filled, ","));
    if (target.toLowerCase() !== path.toLowerCase()) await this.files.remove(path);
  }
}
