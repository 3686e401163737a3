// From the body of a word processor's file to its prose, or to the rows of its tables.
import { UsageError } from "../../../core/errors.js";
import { endsSentence } from "../../../core/languages/sentence-end.js";
import type { Article } from "../../../core/types.js";
import type { WholeFile } from "../../loader.js";
import {
  ILLUSTRATION,
  joinedRuns,
  LINE_BREAK,
  NOTE_MARK,
  RAISED,
  type Run,
  SYMBOL,
  TAB,
  textOfRuns,
} from "../../runs.js";
import { namesItsSource } from "../../tables/rows.js";
import { articlesOfSheets, chooseSheets, MAX_COLUMNS, RowMaker, type Sheet } from "../../tables/workbook.js";
import { articleOf, type DocumentFacts } from "../article.js";
import { ProseBuilder } from "../prose/builder.js";
import { writeRaised } from "../prose/raised.js";
import { endBlock, isBetweenSentences, writeUnread } from "../prose/unread.js";
import {
  type BodyBlock,
  type Body,
  leftOutAs,
  type BodyParagraph,
  paragraphsOf,
  type BodyTable,
} from "./body.js";
import { searchOf } from "../../tables/column.js";

function writeRun(prose: ProseBuilder, { text, look }: Run): void {
  if (look === undefined) prose.write(text);
  else if (look === NOTE_MARK) prose.note();
  else if (look === LINE_BREAK) prose.lineBreak();
  else if (look === RAISED) writeRaised(prose, text);
  else if (look !== TAB) writeUnread(prose, look, text);
  // Within a sentence, a tab sets columns.
  else prose.write(isBetweenSentences(prose) || /^[-–—]$/.test(prose.tail) ? " " : ` ${prose.mark(TAB)}`);
}

/** Such as "12.", "(b)", "1.2" or a bullet. A dash may open a dialogue, and stays. */
const LIST_MARK =
  /^(?:\(?(?:\p{Nd}{1,6}(?:\.\p{Nd}+)*[.)।]?|(?:\p{L}|[ivx]{2,4})[.)])|[*·o\p{So}•◦‣\p{Co}])$/iu;

/** Without a number or a bullet that was typed before a tab. */
function withoutTypedNumber(runs: Run[]): Run[] {
  const tab = runs.findIndex(({ look }, at) => look === TAB && runs[at - 1]?.look !== TAB && at > 0);
  if (tab < 0) return runs;
  const before = runs.slice(0, tab).filter(({ look }) => look !== TAB);
  const isBullet = before.length === 1 && before[0]!.look === SYMBOL && before[0]!.text.length <= 1;
  const isPlain = before.every(({ look }) => look === undefined);
  return isBullet || (isPlain && LIST_MARK.test(textOfRuns(before).trim())) ? runs.slice(tab + 1) : runs;
}

const isUnread = ({ look }: Run) => look !== undefined && ![NOTE_MARK, LINE_BREAK, TAB].includes(look);

function writeParagraph(prose: ProseBuilder, paragraph: BodyParagraph): void {
  const runs = withoutTypedNumber(joinedRuns(paragraph.runs));
  const isBlank = runs.every(({ text, look }) => look !== undefined || text.trim() === "");
  const reason = paragraph.leftOut ?? (isBlank ? runs.find(isUnread)?.look : undefined);
  if (reason !== undefined) return prose.leaveOut(reason, textOfRuns(runs));
  for (const run of runs) writeRun(prose, run);
  endBlock(prose, paragraph.kind, paragraph.level);
}

const NEW_LINE: Run = { text: "", look: LINE_BREAK };

/** In a cell, a tab parts as a line's end does. A note's mark may be all that parts two words. */
function inCell(run: Run, at: number, runs: Run[]): Run | [] {
  if (run.look === TAB || run.look === ILLUSTRATION) return NEW_LINE;
  if (run.look !== NOTE_MARK) return run;
  return /^\p{L}/u.test(runs[at + 1]?.text ?? "") ? { text: "", look: "footnote within a word" } : [];
}

function runsOfCell(blocks: BodyBlock[]): Run[] {
  return [...paragraphsOf(blocks)].flatMap(({ runs, leftOut }, index) => [
    ...(index > 0 ? [NEW_LINE] : []),
    ...(leftOut
      ? [{ text: textOfRuns(runs), look: leftOut }]
      : withoutTypedNumber(joinedRuns(runs)).flatMap(inCell)),
  ]);
}

export function sheetsOf(blocks: BodyBlock[]): Sheet[] {
  const maker = new RowMaker();
  const tables = blocks.filter((block): block is BodyTable => "rows" in block);
  return tables.map(({ name, rows, isHidden, hiddenColumns }, index) => ({
    name: name ?? `table ${index + 1}`,
    isHidden,
    hiddenColumns,
    rows: rows.flatMap(({ number, cells, ...facts }) => {
      let last: { cell?: BodyBlock[]; runs?: Run[] } = {};
      const content = cells.slice(0, MAX_COLUMNS).map((cell) => {
        if (cell !== last.cell) last = { cell, runs: cell && runsOfCell(cell) };
        return last.runs;
      });
      const row = maker.make(number, content);
      return row ? [Object.assign(row, facts)] : [];
    }),
  }));
}

const isSentence = (block: BodyBlock) =>
  "runs" in block &&
  !block.leftOut &&
  block.kind !== "heading" &&
  endsSentence(textOfRuns(block.runs).trimEnd());

/** Of a document's paragraphs that end as sentences do. Tables that hold fewer are beside its text. */
const TABLES_SHARE = 0.8;

/** The tables are read if the user names a column, or if they are what the document is for. */
function sheetsToRead(file: WholeFile, blocks: BodyBlock[]): { sheets: Sheet[]; doubt?: Error } {
  if (file.column !== undefined) return { sheets: sheetsOf(blocks) };
  const all = [...paragraphsOf(blocks)].filter(isSentence).length;
  if (all === 0 || all - blocks.filter(isSentence).length < TABLES_SHARE * all) return { sheets: [] };
  const sheets = sheetsOf(blocks);
  try {
    chooseSheets(sheets, searchOf(file));
    return { sheets };
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    // It costs this file, and does not stop the run.
    return { sheets: [], doubt: new Error(error.message.slice(file.name.length + 2, -1)) };
  }
}

export function* articlesOfBody(file: WholeFile, body: Body, facts: DocumentFacts): Generator<Article> {
  const { sheets, doubt } = sheetsToRead(file, body.blocks);
  // What stands around a chosen column may be in another language.
  const readsOnlyTables = sheets.length > 0 && (file.column !== undefined || !body.blocks.some(isSentence));
  const prose = new ProseBuilder(file.language);
  for (const block of body.blocks) {
    if ("rows" in block) prose.leaveOut("table");
    if ("rows" in block && sheets.length > 0) continue;
    const reason = "rows" in block ? "table" : readsOnlyTables ? "text outside the tables" : undefined;
    if (reason === undefined) writeParagraph(prose, block as BodyParagraph);
    else for (const { runs } of leftOutAs(reason, [block])) prose.count(reason, textOfRuns(runs));
  }
  for (const { reason, blocks } of body.asides)
    for (const { runs } of paragraphsOf(blocks)) prose.count(reason, textOfRuns(runs));
  const rowLinks = new Set(
    sheets.flatMap(({ rows }) => rows.filter(namesItsSource).flatMap(({ links = [] }) => links)),
  );
  const links = body.links.filter((link) => !rowLinks.has(link) || link.includes("#"));
  const source = [...paragraphsOf(body.blocks)]
    .map(({ runs }) => textOfRuns(runs))
    .concat(links.map((link) => `<a href="${link}">`))
    .join("\n");
  yield articleOf(file, prose, { ...facts, source, isPrivate: true });
  yield* articlesOfSheets(sheets, searchOf(file));
  if (doubt) throw doubt;
}
