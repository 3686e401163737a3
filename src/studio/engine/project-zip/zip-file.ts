// A project's zip, written and read. One that is read may be a stranger's, so nothing in it is trusted.
import { Zip, ZipDeflate } from "fflate";
import { messageOf, SayableError, UsageError } from "../../../core/errors.js";
import { isCompanion, type Source } from "../../../formats/bytes/source.js";
import { openZip } from "../../../formats/packing/zip.js";
import { PROJECT_MARK, type SourceWords } from "../../protocol.js";
import { WORDING } from "../../wording.js";
import { storedTextOf } from "../stored/json-file.js";
import {
  OTHER_RULES,
  type StoredProject,
  type StoredRun,
  type StoredText,
  type TextFile,
} from "../stored/model.js";
import { PROJECT_PATH, PROJECT_VERSION } from "../stored/project-file.js";
import { safeName } from "../texts/shelf.js";
import { type Contents, memberOf, type Members, MOST_MEMBERS } from "./contents.js";

const FORMAT = "sayable project";
const VERSION = 1;
/** Of all that is read whole: the list of texts, the verdicts and the steps to undo. */
const MOST_READ_WHOLE = 200_000_000;

/** It throws, before a byte is written, if the zip could not be opened again. */
export function zipOf({ project, members }: Contents, limit: number): () => AsyncGenerator<Uint8Array> {
  const usual = ({ rules, ...text }: StoredText) =>
    rules === `rules/${text.language}.toml` ? text : { ...text, rules };
  const all: Members = new Map([
    // The page knows a project by its first member.
    [PROJECT_MARK, memberOf(`${JSON.stringify({ format: FORMAT, version: VERSION })}\n`)],
    [PROJECT_PATH, memberOf(storedTextOf({ ...project, texts: project.texts.map(usual) }, PROJECT_VERSION))],
  ]);
  for (const [name, member] of members) all.set(name, member);
  const bytes = [...all.values()].reduce((sum, { size = 0 }) => sum + size, 0);
  if (bytes > limit || all.size > MOST_MEMBERS)
    throw new UsageError(WORDING.project.tooLargeToSave(limit, MOST_MEMBERS));
  return async function* () {
    const packed: Uint8Array[] = [];
    const zip = new Zip((error, chunk) => {
      if (error) throw error;
      packed.push(chunk);
    });
    for (const [name, member] of all) {
      const file = new ZipDeflate(name, { level: 3 });
      zip.add(file);
      for await (const chunk of member.read()) {
        file.push(chunk);
        yield* packed.splice(0);
      }
      file.push(new Uint8Array(), true);
    }
    zip.end();
    yield* packed;
  };
}

/** Tells whether a value may be stored. */
type Shape = (value: unknown) => boolean;

const isString: Shape = (value) => typeof value === "string";
const isFlag: Shape = (value) => typeof value === "boolean";
const isCount: Shape = (value) => Number.isSafeInteger(value) && (value as number) >= 0;
const maybe =
  (shape: Shape): Shape =>
  (value) =>
    value === undefined || shape(value);
const listOf =
  (shape: Shape): Shape =>
  (value) =>
    Array.isArray(value) && value.every(shape);
const recordOf =
  <Type>(fields: Record<keyof Type, Shape>): Shape =>
  (value) =>
    typeof value === "object" &&
    value !== null &&
    Object.entries<Shape>(fields).every(([name, shape]) => shape((value as Record<string, unknown>)[name]));

/** It leads to no other folder, on any system. */
const isPlainPath = (path: string) => path.split("/").every((name) => name === safeName(name));
const matching =
  (pattern: RegExp): Shape =>
  (value) =>
    typeof value === "string" && pattern.test(value);
const pathLike =
  (pattern: RegExp): Shape =>
  (value) =>
    matching(pattern)(value) && isPlainPath(value as string);

const LANGUAGE = String.raw`[A-Za-z]{2,12}(?:[-_][A-Za-z\d]{1,12}){0,4}`;
/** Those other folders of the studio's are no language's. */
const inLanguageFolder = (rest: string) =>
  pathLike(new RegExp(`^sayable-studio/(?!(?:texts|rules|other-rules)/)${LANGUAGE}/${rest}$`));

const isTextFile = recordOf<TextFile>({
  path: pathLike(/^sayable-studio\/texts\/[\w-]+\/[^/]+$/),
  encoding: maybe(isString),
  column: maybe(isString),
});

const isRun = recordOf<StoredRun>({
  folder: inLanguageFolder(String.raw`run-[\w-]+`),
  sentences: isCount,
  isCapped: isFlag,
  rulesDigest: maybe(isString),
  textStamp: maybe(isString),
  sampleSeed: maybe(isCount),
  blank: maybe(matching(/^(ok|skip)$/)),
});

const isText = recordOf<StoredText>({
  id: matching(/^[\w-]{1,40}$/),
  language: matching(new RegExp(`^${LANGUAGE}$`)),
  files: (files) => listOf(isTextFile)(files) && (files as unknown[]).length > 0,
  runs: listOf(isRun),
  rules: maybe(pathLike(new RegExp(String.raw`^(?:rules|${OTHER_RULES}/[\w-]+)/[^/]+\.toml$`))),
  lexicon: maybe(inLanguageFolder(String.raw`lexicons/\w+\.lexicon`)),
  isCapped: maybe(isFlag),
  speech: maybe(isFlag),
  onlySeen: maybe(isFlag),
  from: maybe(isString),
  learntFrom: maybe(isString),
  commonWords: maybe(listOf(isString)),
  sourceWords: maybe(
    (words) =>
      recordOf<object>({})(words) &&
      Object.entries(words as SourceWords).every(
        ([name, value]) => ["source", "rationale", "domain", "variant"].includes(name) && isString(value),
      ),
  ),
});

const isProject = recordOf<StoredProject>({
  texts: listOf(isText),
  dropped: listOf(isTextFile),
  reviewer: isCount,
});

const isChange = recordOf({
  ...{ before: isString, after: isString, gained: isCount, lost: isCount },
  cause: recordOf({ kind: isString }),
});

export const isJournal = recordOf({
  version: (version) => version === 1,
  format: (format) => format === "sayable studio",
  content: recordOf({
    steps: listOf(isChange),
    draft: maybe(recordOf({ text: isString, base: isString })),
    typedOver: maybe(isString),
    good: maybe(isString),
    drafted: maybe(recordOf({ text: isString, fitting: listOf(isString) })),
  }),
});

export interface OpenedZip extends Contents {
  /** A member that is read whole. */
  textOf(name: string): Promise<string | undefined>;
}

/** An error of reading, in the user's words. */
export const asDamage = (name: string, error: unknown) =>
  error instanceof SayableError
    ? error
    : new UsageError(WORDING.project.damaged(name), { cause: messageOf(error) });

export async function readProjectZip(source: Source, name: string, limit: number): Promise<OpenedZip> {
  const zip = await openZip(source, MOST_READ_WHOLE);
  // Who unpacks it and packs it again gets a folder around it.
  const mark = zip.members.find((member) => `/${member}`.endsWith(`/${PROJECT_MARK}`));
  if (!mark) throw new UsageError(WORDING.project.noProject(name));
  if (zip.size > limit || zip.members.length > MOST_MEMBERS)
    throw new UsageError(WORDING.project.tooLarge(name, limit, MOST_MEMBERS));
  const start = mark.slice(0, -PROJECT_MARK.length);
  const textOf = (path: string) => zip.member(start + path);
  const jsonOf = async (path: string) =>
    JSON.parse((await textOf(path))!) as { format: string; version: number; content: StoredProject };

  const { format, version } = await jsonOf(PROJECT_MARK);
  if (format !== FORMAT || !isCount(version)) throw new UsageError(WORDING.project.noProject(name));
  const stored = version > VERSION ? undefined : await jsonOf(PROJECT_PATH);
  if (!stored || stored.version > PROJECT_VERSION) throw new UsageError(WORDING.project.newer(name));
  if (!isProject(stored.content)) throw new Error(PROJECT_PATH);

  const members: Members = new Map();
  for (const member of zip.members.filter((member) => member.startsWith(start))) {
    const path = member.slice(start.length);
    if (isPlainPath(path)) members.set(path, { read: () => zip.memberChunks(member) });
    else if (path.split("/").includes("..") || !path.split("/").some(isCompanion)) throw new Error(member);
  }
  const texts = stored.content.texts.map((text) => ({ rules: `rules/${text.language}.toml`, ...text }));
  for (const { folder } of texts.flatMap(({ runs }) => runs))
    if (!members.has(`${folder}/sentences.jsonl`)) throw new Error(folder);
  return { project: { ...stored.content, texts }, members, textOf };
}
