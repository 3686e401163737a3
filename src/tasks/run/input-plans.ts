import {
  filesOfZip,
  type InputFile,
  inputFiles,
  isOneOfMany,
  type LeftOutFile,
  type OpenOptions,
  startOfSource,
} from "./input-files.js";
import { detectFormat, isPlainZip } from "./detect-format.js";
import { type Content, reasonOf } from "../../formats/packing/content.js";
import { LOADERS } from "../../formats/index.js";
import { ArticlesRefused, isCapped, isFileLoader, type Loader } from "../../formats/loader.js";
import { messageOf, SayableError, UsageError } from "../../core/errors.js";
import { decodeLatin1 } from "../../core/base/bytes.js";
import type { Host } from "./host.js";
import { type Source, TEMPLATE_FILE_START } from "../../formats/bytes/source.js";
import { mapAhead } from "../../formats/bytes/streams.js";
import { isZip } from "../../formats/bytes/foreign.js";
import type { InputRange, ListedInput } from "./inputs.js";
import type { Position } from "./options.js";
import { planArticles, planFile, planLeftOut, planWholeFile, readWhole, type SourcePlan } from "./plan.js";

export type PlanOptions = OpenOptions & {
  host: Host;
  /** The files are only looked at: a readable one gets a plan that names its loader, and has no pieces. */
  onlyLooks?: boolean;
};

/** So much of a pipe is held back to find the files of an archive. */
const MOST_OF_A_PIPE = 64_000_000;

/** How the files begin that runs leave beside their inputs. A report among books would be taken for an article. */
const OWN_FILES = [
  /^Sayable ledger\n\0|^sayable lexicon \d+\n|^\{"format":"sayable-verdicts"/,
  /^<!doctype html>[^]{0,400}<title>Sayable report/,
  /^\W*Sentence(.)Reason\1Rule\1Cause\1File\b|^.*\bSayable review sheet v\d/,
  /^\{\s+"articles": \d+,\s+"sentences": \d+,/,
];

function isOwnFile(head: Uint8Array): boolean {
  const start = decodeLatin1(head, 0, Math.min(head.length, 1000));
  return start.startsWith(TEMPLATE_FILE_START) || OWN_FILES.some((mark) => mark.test(start));
}

/**
 * The position, if it lies inside this file and counts its bytes as this loader does. Version 0.1 stored neither
 * member nor format, and read every sheet as lines. Such a file is read again from its start, which repeats
 * nothing, since the used articles and sentences are known.
 */
function positionIn({ range, member }: InputFile, loader: Loader, resumed?: Position): Position | undefined {
  if (resumed?.source !== range.index || resumed.member !== member) return undefined;
  const { format = isCapped(loader) ? loader.name : "lines" } = resumed;
  return format === loader.name && resumed.offset + resumed.skip > 0 ? resumed : undefined;
}

/** A file's plans, or why it gives nothing. */
type Outcome = SourcePlan[] | LeftOutFile;

const leftOut = ({ content, range, member }: InputFile, unreadable: string): LeftOutFile => ({
  ...{ name: content.name, unreadable, range, member },
});

const namingPlan = (file: InputFile, loader: Loader) => ({ ...planLeftOut(leftOut(file, "")), loader });

/** Among many files, an error of one costs only that file. */
function asLeftOut(error: unknown, file: Omit<LeftOutFile, "unreadable">): LeftOutFile {
  if (!isOneOfMany(file) || !(error instanceof SayableError) || error instanceof ArticlesRefused) throw error;
  // Within an archive, any other error is the archive's own, and puts its earlier files in doubt.
  if (file.member !== undefined && !(error instanceof UsageError)) throw error;
  return { ...file, unreadable: reasonOf(error, file.name) };
}

/** What a zip is shows only in its list of entries, at its end. */
async function* planZip(file: InputFile, options: PlanOptions): AsyncGenerator<Outcome, void, void> {
  if (file.range.start > 0) return yield [];
  const bytes = await readWhole(file);
  if ("damage" in bytes) return yield [planLeftOut(leftOut(file, bytes.damage))];
  const { openZip } = await import("../../formats/packing/zip.js");
  const zip = await openZip(bytes).catch(messageOf);
  if (typeof zip === "string") return yield [planLeftOut(leftOut(file, zip))];
  if (!isPlainZip(file.content, zip.members, options)) {
    const format = detectFormat(file.content, options, zip.members);
    if ("unreadable" in format) return yield { ...leftOut(file, ""), ...format };
    if (options.onlyLooks) return yield [namingPlan(file, format.loader)];
    return yield [planWholeFile(file, format.loader, bytes, options, zip.size)];
  }
  const files = await filesOfZip(file, zip, bytes.length, options);
  if (typeof files === "string") return yield leftOut(file, files);
  let isEmpty = options.resumed === undefined;
  for await (const member of files) {
    isEmpty = false;
    yield* outcomesOf(member, options);
  }
  if (isEmpty) yield leftOut(file, "this zip holds no files. Check that it is the right one");
}

async function* planOne(file: InputFile, options: PlanOptions): AsyncGenerator<Outcome, void, void> {
  const format = detectFormat(file.content, options);
  const isOurs = "unreadable" in format || LOADERS.includes(format.loader);
  if (isOurs && isZip(file.content.head)) return yield* planZip(file, options);
  if ("unreadable" in format) return yield { ...leftOut(file, ""), ...format };
  const { loader } = format;
  if (options.onlyLooks) return yield [namingPlan(file, loader)];
  if (!isFileLoader(loader))
    return yield planFile(file, { ...format, loader }, options, positionIn(file, loader, options.resumed));
  if (file.range.start > 0) return yield [];
  const bytes = await readWhole(file);
  yield [
    "damage" in bytes
      ? planLeftOut(leftOut(file, bytes.damage))
      : planWholeFile(file, loader, bytes, options),
  ];
}

async function* outcomesOf(
  file: InputFile | LeftOutFile,
  options: PlanOptions,
): AsyncGenerator<Outcome, void, void> {
  if ("unreadable" in file) return yield file;
  if (isOneOfMany(file) && isOwnFile(file.content.head)) return;
  try {
    yield* planOne(file, options);
  } catch (error) {
    yield asLeftOut(error, leftOut(file, ""));
  }
}

function optionsFor({ encoding, column }: Source, options: PlanOptions): PlanOptions {
  if (encoding === undefined && column === undefined) return options;
  const settings = { ...options.settings, column: column ?? options.settings.column };
  return { ...options, settings, encoding: encoding ?? options.encoding };
}

/** Looks at an input's start at once. The rest is read when the outcomes are asked for. */
async function lookInto({ source, ...place }: InputRange, runOptions: PlanOptions) {
  if ("articles" in source) return [[planArticles(source.name, place.index, source.articles)]];
  const range = { ...place, source };
  const options = optionsFor(source, runOptions);
  async function* outcomes(start: Content) {
    for await (const file of inputFiles(range, start, options)) yield* outcomesOf(file, options);
  }
  return startOfSource(source, options).then(outcomes, (error) => [
    asLeftOut(error, { name: source.name, range }),
  ]);
}

/** The plans for each file of the inputs, in order. A plan's pieces must be taken before the next plan. */
export async function* planInputs(ranges: InputRange[], options: PlanOptions): AsyncGenerator<SourcePlan> {
  // Looking into the next files early keeps the threads fed from a folder of small ones; a server is spared that.
  const width = ranges.every(({ source }) => "path" in source) ? options.runner.width : 1;
  const refusal = ({ name, unreadable }: LeftOutFile) => new UsageError(`${name}: ${unreadable}.`);
  /** Stray files in a folder or an archive, held back until it is clear that it is the right one. */
  const strays: LeftOutFile[] = [];
  let anyReadable = options.resumed !== undefined || ranges[0]?.index !== 0;
  for await (const outcomes of mapAhead(ranges, width, (range) => lookInto(range, options))) {
    for await (const outcome of outcomes) {
      if (Array.isArray(outcome)) anyReadable = true;
      else if (!isOneOfMany(outcome)) throw refusal(outcome);
      else if (outcome.range.start === 0) strays.push(outcome);
      if (anyReadable) yield* strays.splice(0).map(planLeftOut);
      if (Array.isArray(outcome)) yield* outcome;
    }
  }
  if (strays[0]) throw refusal(strays[0]);
}

/** A pipe's start, which is left to be read again. */
async function* startOfPipe(pipe: Source): AsyncGenerator<Uint8Array> {
  let bytes = 0;
  for await (const chunk of pipe.preview!()) {
    yield chunk;
    if ((bytes += chunk.length) >= MOST_OF_A_PIPE) return;
  }
}

/** For each file that a run could read, whether it is under the cap. An empty one says nothing. */
export async function* capsOfFiles(
  sources: ListedInput[],
  runOptions: Omit<PlanOptions, "kind">,
): AsyncGenerator<boolean, void, void> {
  const options = { ...runOptions, kind: "articles", onlyLooks: true } as const;
  for (const [index, given] of sources.entries()) {
    if ("articles" in given) return yield true;
    const source = given.size === undefined ? { ...given, read: () => startOfPipe(given) } : given;
    for await (const outcome of await lookInto({ source, index, start: 0, end: Infinity }, options)) {
      if (!Array.isArray(outcome)) {
        if (outcome.isUncapped) yield false;
      } else if (outcome.some(({ loader }) => loader && isCapped(loader))) yield true;
    }
  }
}
