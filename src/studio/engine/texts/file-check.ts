// What a file turns out to be, shown as soon as it is dropped.
import { isUtf8 } from "../../../core/base/bytes.js";
import { SayableError } from "../../../core/errors.js";
import { createPipeline } from "../../../core/pipeline/index.js";
import type { Article } from "../../../core/types.js";
import { encodingOf, standardEncoding, UTF8 } from "../../../formats/bytes/encoding.js";
import { isBinary } from "../../../formats/bytes/foreign.js";
import { wholeBytes } from "../../../formats/bytes/limits.js";
import { HEAD_BYTES, type Source } from "../../../formats/bytes/source.js";
import { directionOf } from "../../../tasks/report/examples.js";
import type { InputKind } from "../../../tasks/run/options.js";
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
const LEFT_OUT = /(?:skipped this file|the whole file is left out): /;
const WITH_COLUMNS = ["csv", "xlsx", "ods", "docx", "odt", "elan", "flex"];
/** As a refusal lists them: Its columns are 1 "one", 2 "other". */
const CHOICES = / Its (?:columns|tiers) are (1 "[^]*)\.(?= Choose one with)/;
const PACKED = /\.(gz|bz2|tgz|tar)$/i;

export const NOTHING_FOUND: FileCheck = {
  sentences: [],
  direction: "ltr",
  isCapped: false,
  hasEncoding: false,
};

const choicesIn = (refusal = "") => CHOICES.exec(refusal)?.[1]!.split(/, (?=\d+ ")/);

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

/** Reads the first sentences. `problem` and `warning` are still in the library's words. */
async function readStart(
  host: StudioHost,
  sources: Source[],
  reading: { language?: string; from?: string },
  kind: InputKind = "lines",
): Promise<FileCheck> {
  const found: FileCheck = { ...NOTHING_FOUND, sentences: [] };
  const { language = "und" } = reading;
  const onFormat = (format: string) => (found.format ??= format);
  const onNotice = (notice: string) => (found.warning ??= notice);
  const pipeline = await createPipeline({ language, rules: {}, checks: "none" });
  async function add(article: Article): Promise<void> {
    found.isCapped ||= article.file === undefined;
    for (const { text, ok } of (await pipeline.judge(article)).sentences)
      if (ok && found.sentences.length < SENTENCES_SHOWN) found.sentences.push(text.slice(0, LONGEST_SHOWN));
  }
  try {
    const inputs = inputsOf(sources, { ...reading, threads: 1, onFormat, onNotice }, host.runner);
    for await (const { result = [] } of inputs.run<CountedArticle[]>(
      { step: "sample", config: { language } },
      { kind },
    )) {
      for (const { article } of result) if (found.sentences.length < SENTENCES_SHOWN) await add(article);
      if (found.sentences.length === SENTENCES_SHOWN) break;
    }
  } catch (error) {
    if (!(error instanceof SayableError)) throw error;
    return { ...found, problem: error.message };
  }
  if (found.sentences.length === 0)
    return { ...found, warning: undefined, problem: found.warning ?? WORDING.server.noSentences };
  return { ...found, direction: directionOf(found.sentences.join(" ")) };
}

/** Reads the start of a file as a run would. `encoding` is the one that it was read in, if that is not UTF-8. */
export async function checkFile(
  host: StudioHost,
  file: TextFile,
  language?: string,
  from?: string,
): Promise<FileCheck> {
  const sources = await sourcesOfFile(host, file);
  const [source] = sources as [Source];
  const head = sources.length === 1 ? await headOf(source) : undefined;
  const encoding = file.encoding ?? (head && (source.encoding = await likelyEncoding(source, head)));
  // Only a reading without the cap refuses a document into which an article was pasted.
  const asLines = await readStart(host, sources, { language, from });
  const asAny = asLines.problem ? await readStart(host, sources, { language, from }, "any") : asLines;
  const found =
    asAny.problem || asAny.isCapped
      ? asAny
      : { ...asLines, problem: asLines.problem && WORDING.setup.file.pastedArticle };
  const { format = "", isCapped, problem, warning } = found;
  let columns = choicesIn(problem);
  if (!columns && head && !isCapped && WITH_COLUMNS.includes(format)) {
    // A reader lists its columns when it is asked for one that no file has.
    columns = choicesIn((await readStart(host, [{ ...source, column: "0" }], { language, from })).problem);
  }
  const { chooseBelow, chooseLanguage, convert } = WORDING.setup.file;
  const cure = choicesIn(problem) ? chooseBelow : problem?.endsWith(" -l.") ? chooseLanguage : convert;
  return {
    ...{ ...found, encoding },
    columns: problem || file.column || columns?.[1] ? columns : undefined,
    hasEncoding: !head || !isBinary(head),
    problem: problem && withoutJargon(problem.replace(CHOICES, "").replace(LEFT_OUT, ""), cure),
    warning: plainNotices(warning ? [warning] : [])[0],
  };
}
