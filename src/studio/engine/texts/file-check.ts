// What a file turns out to be, shown as soon as it is dropped.
import { isUtf8 } from "../../../core/base/bytes.js";
import { messageOf, SayableError } from "../../../core/errors.js";
import { createPipeline } from "../../../core/pipeline/index.js";
import type { Article } from "../../../core/types.js";
import { encodingOf, standardEncoding, UTF8, withNewlines } from "../../../formats/bytes/encoding.js";
import { isBinary } from "../../../formats/bytes/foreign.js";
import { wholeBytes } from "../../../formats/bytes/limits.js";
import { HEAD_BYTES, type Source } from "../../../formats/bytes/source.js";
import { sheetsOfFile } from "../../../formats/lists/list.js";
import { filledCount } from "../../../formats/tables/column.js";
import { findDialect, LINES_SEARCHED } from "../../../formats/tables/dialect.js";
import { searchOf } from "../../../formats/tables/sheets.js";
import { cutRows, type TableRow } from "../../../formats/tables/table.js";
import { directionOf } from "../../../tasks/report/examples.js";
import { inputsOf } from "../../../tasks/run/run.js";
import type { CountedArticle } from "../../../tasks/sample/step.js";
import type { FileCheck } from "../../protocol.js";
import { WORDING } from "../../wording.js";
import type { StudioHost } from "../host.js";
import { plainNotices, withoutJargon } from "../plain-words.js";
import type { TextFile } from "../stored/model.js";
import { sourcesOfFile } from "./inputs.js";

const SENTENCES_SHOWN = 3;
const LONGEST_SHOWN = 200;
const MOST_COLUMNS = 40;
const PACKED = /\.(gz|bz2|tgz|tar)$/i;

async function headOf(source: Source): Promise<Uint8Array> {
  const head = await wholeBytes(source.read(0, Math.min(source.size!, HEAD_BYTES)), HEAD_BYTES);
  return "damage" in head ? new Uint8Array() : head;
}

/** Only a proposal: the user sees the letters that it gives, and can choose another. */
async function likelyEncoding(source: Source, head: Uint8Array): Promise<string | undefined> {
  const wholeLines = source.size! > head.length ? head.subarray(0, head.lastIndexOf(10) + 1) : head;
  if (isBinary(head) || PACKED.test(source.name) || encodingOf(head, source) !== UTF8 || isUtf8(wholeLines))
    return undefined;
  const { detect } = await import("chardet");
  try {
    return standardEncoding(detect(head) ?? undefined);
  } catch {
    return undefined;
  }
}

/** The cells of a sheet's first full row. */
async function columnsOf(source: Source, head: Uint8Array): Promise<string[] | undefined> {
  let rows: TableRow[] | undefined;
  if (isBinary(head)) {
    const sheets = await sheetsOfFile({ name: source.name, head, chunks: source.read() }).catch(
      () => undefined,
    );
    rows = sheets?.find((sheet) => sheet.rows.length > 0)?.rows;
  } else {
    const text = new TextDecoder(encodingOf(head, source)).decode(head);
    const lines = withNewlines(text).split("\n", LINES_SEARCHED);
    const dialect = findDialect(lines, searchOf({ name: source.name }));
    rows = dialect && cutRows(lines, dialect);
  }
  const first = rows?.slice(0, LINES_SEARCHED).find((row) => filledCount(row) > 1);
  return first?.cells.slice(0, MOST_COLUMNS).map((cell) => cell.trim().slice(0, 40));
}

async function readStart(
  host: StudioHost,
  sources: Source[],
  { language, from }: { language: string; from?: string },
  found: FileCheck,
): Promise<void> {
  const notices: string[] = [];
  const onFormat = (format: string) => (found.format ??= format);
  const options = {
    language,
    from,
    threads: 1,
    onFormat,
    onNotice: (notice: string) => notices.push(notice),
  };
  const pipeline = await createPipeline({ language, rules: {}, checks: "none" });
  async function add(article: Article): Promise<void> {
    found.isCapped ||= article.file === undefined;
    for (const { text, ok } of (await pipeline.judge(article)).sentences)
      if (ok && found.sentences.length < SENTENCES_SHOWN) found.sentences.push(text.slice(0, LONGEST_SHOWN));
  }
  const job = { step: "sample", config: { language } };
  for await (const { result = [] } of inputsOf(sources, options, host.runner).run<CountedArticle[]>(job)) {
    for (const { article } of result) if (found.sentences.length < SENTENCES_SHOWN) await add(article);
    if (found.sentences.length === SENTENCES_SHOWN) break;
  }
  found.direction = directionOf(found.sentences.join(" "));
  const [notice] = plainNotices(notices);
  if (found.sentences.length > 0) found.warning = notice;
  else found.problem = notice ?? WORDING.server.noSentences;
}

/** Reads the start of a file as a run would. `encoding` is the one that it was read in, if that is not UTF-8. */
export async function checkFile(
  host: StudioHost,
  file: TextFile,
  language: string,
  from?: string,
): Promise<FileCheck> {
  const found: FileCheck = { sentences: [], direction: "ltr", isCapped: false, hasEncoding: false };
  try {
    const sources = await sourcesOfFile(host, file);
    const [source] = sources as [Source];
    const head = sources.length === 1 ? await headOf(source) : undefined;
    found.hasEncoding = !head || !isBinary(head);
    found.encoding = file.encoding ?? (head && (source.encoding = await likelyEncoding(source, head)));
    if (head && !PACKED.test(source.name)) found.columns = await columnsOf(source, head);
    await readStart(host, sources, { language, from }, found);
    if (found.isCapped) found.columns = undefined;
  } catch (error) {
    if (!(error instanceof SayableError)) throw error;
    found.problem = withoutJargon(messageOf(error));
  }
  return found;
}
