// From the body of a word processor's file to its prose, or to the rows of its tables.
import { UsageError } from "../../../core/errors.js";
import { endsSentence } from "../../../core/languages/sentence-end.js";
import type { Article } from "../../../core/types.js";
import type { WholeFile } from "../../loader.js";
import { joinedRuns, LINE_BREAK, NOTE_MARK, RAISED, type Run, TAB, textOfRuns } from "../../runs.js";
import { searchOf } from "../../tables/sheets.js";
import { articlesOfSheets, chooseSheets, MAX_COLUMNS, RowMaker, type Sheet } from "../../tables/workbook.js";
import { articleOf, type DocumentFacts } from "../article.js";
import { ProseBuilder } from "../prose/builder.js";
import { writeRaised } from "../prose/raised.js";
import { writeUnread } from "../prose/unread.js";
import { type Block, type Body, leftOutAs, type Paragraph, paragraphsOf, type Table } from "./body.js";

function writeRun(prose: ProseBuilder, { text, look }: Run): void {
  if (look === undefined) prose.write(text);
  else if (look === NOTE_MARK) prose.note();
  else if (look === LINE_BREAK) prose.lineBreak();
  else if (look === RAISED) writeRaised(prose, text);
  else if (look !== TAB) writeUnread(prose, look, text);
  // A tab before a paragraph's text indents it. Within the text it sets columns, which are no sentence.
  else if (prose.tail !== "") prose.write(` ${prose.mark(TAB)}`);
}

const isUnread = ({ look }: Run) => look !== undefined && ![NOTE_MARK, LINE_BREAK, TAB].includes(look);

function writeParagraph(prose: ProseBuilder, paragraph: Paragraph): void {
  const runs = joinedRuns(paragraph.runs);
  const isBlank = runs.every(({ text, look }) => look !== undefined || text.trim() === "");
  const reason = paragraph.leftOut ?? (isBlank ? runs.find(isUnread)?.look : undefined);
  if (reason !== undefined) return prose.leaveOut(reason, textOfRuns(runs));
  for (const run of runs) writeRun(prose, run);
  prose.end(paragraph.kind, paragraph.level);
}

function runsOfCell(blocks: Block[]): Run[] {
  return [...paragraphsOf(blocks)].flatMap(({ runs, leftOut }, index) => [
    ...(index > 0 ? [{ text: "", look: LINE_BREAK }] : []),
    ...(leftOut ? [{ text: textOfRuns(runs), look: leftOut }] : joinedRuns(runs)),
  ]);
}

export function sheetsOf(blocks: Block[]): Sheet[] {
  const maker = new RowMaker();
  const tables = blocks.filter((block): block is Table => "rows" in block);
  return tables.map(({ name, rows, isHidden, hiddenColumns }, index) => ({
    name: name ?? `table ${index + 1}`,
    isHidden,
    hiddenColumns,
    rows: rows.flatMap(({ number, cells, ...facts }) => {
      let last: { cell?: Block[]; runs?: Run[] } = {};
      const content = cells.slice(0, MAX_COLUMNS).map((cell) => {
        if (cell !== last.cell) last = { cell, runs: cell && runsOfCell(cell) };
        return last.runs;
      });
      const row = maker.make(number, content);
      return row ? [Object.assign(row, facts)] : [];
    }),
  }));
}

const isSentence = (block: Block) =>
  "runs" in block &&
  !block.leftOut &&
  block.kind !== "heading" &&
  endsSentence(textOfRuns(block.runs).trimEnd());

/** The tables are read if the user names a column, or if they hold all of the document's sentences. */
function sheetsToRead(file: WholeFile, blocks: Block[]): { sheets: Sheet[]; doubt?: Error } {
  if (file.column !== undefined) return { sheets: sheetsOf(blocks) };
  if (blocks.some(isSentence) || ![...paragraphsOf(blocks)].some(isSentence)) return { sheets: [] };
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

/** The title and the author may show a Wikipedia article. They are often private, so the result has neither. */
export function* articlesOfBody(file: WholeFile, body: Body, facts: DocumentFacts): Generator<Article> {
  const { sheets, doubt } = sheetsToRead(file, body.blocks);
  const prose = new ProseBuilder(file.language);
  for (const block of body.blocks) {
    if ("rows" in block && sheets.length > 0) continue;
    const reason = "rows" in block ? "table" : sheets.length > 0 ? "text outside the tables" : undefined;
    if ("rows" in block) prose.leaveOut("table");
    if (reason === undefined) writeParagraph(prose, block as Paragraph);
    else for (const { runs } of leftOutAs(reason, [block])) prose.count(reason, textOfRuns(runs));
  }
  for (const { reason, blocks } of body.asides)
    for (const { runs } of paragraphsOf(blocks)) prose.count(reason, textOfRuns(runs));
  // The rows of a sheet may each name their own article, which puts only that row under the cap.
  const rowLinks = new Set(sheets.flatMap(({ rows }) => rows.flatMap(({ links = [] }) => links)));
  const links = body.links.filter((link) => !rowLinks.has(link) || link.includes("#"));
  const source = [...paragraphsOf(body.blocks)]
    .map(({ runs }) => textOfRuns(runs))
    .concat(links.map((link) => `<a href="${link}">`))
    .join("\n");
  const { title: _title, author: _author, ...article } = articleOf(file, prose, { ...facts, source });
  yield article;
  yield* articlesOfSheets(sheets, searchOf(file));
  if (doubt) throw doubt;
}
