import { sha256 } from "../../../core/base/bytes.js";
import { keyOf } from "../../../core/base/hash.js";
import { SayableError, UsageError } from "../../../core/errors.js";
import type { Source } from "../../../formats/bytes/source.js";
import { standardEncoding } from "../../../formats/bytes/encoding.js";
import type { FileCheck, ShelfFile } from "../../protocol.js";
import { WORDING } from "../../wording.js";
import type { StudioHost } from "../host.js";
import { withoutJargon } from "../plain-words.js";
import { nameOfPath, ownPath, randomName } from "../stored/json-file.js";
import type { TextFile } from "../stored/model.js";
import type { ProjectFile } from "../stored/project-file.js";
import { Turns } from "../turns.js";
import { faultOfDictionary, isDictionary } from "./dictionary.js";
import { checkFile, NOTHING_FOUND } from "./file-check.js";

const LONGEST_NAME = 60;
const COMPARED_AT_ONCE = 4_000_000;

/** The end of a name, where its type is, without what some system forbids in one. */
export function safeName(name: string): string {
  const characters = [...name.replace(/[\\/:*?"<>|\p{Cc}]/gu, "_")].slice(-LONGEST_NAME);
  return characters.join("").replace(/^[. ]+|[. ]+$/g, "") || "text";
}

/** A browser has the file itself, which it can keep without reading it. */
export type Upload = AsyncIterable<Uint8Array> | Blob;

export function upToLimit(upload: Upload, name: string, limit: number): Upload {
  if (!(upload instanceof Blob)) return chunksUpTo(upload, name, limit);
  if (upload.size > limit) throw new UsageError(WORDING.setup.tooLarge(name, limit));
  return upload;
}

async function* chunksUpTo(chunks: AsyncIterable<Uint8Array>, name: string, limit: number) {
  let bytes = 0;
  for await (const chunk of chunks) {
    if ((bytes += chunk.length) > limit) throw new UsageError(WORDING.setup.tooLarge(name, limit));
    yield chunk;
  }
}

async function haveSameBytes(one: Source, other: Source): Promise<boolean> {
  async function digestAt(source: Source, start: number): Promise<string> {
    const chunks: Uint8Array[] = [];
    for await (const chunk of source.read(start, Math.min(start + COMPARED_AT_ONCE, source.size!)))
      chunks.push(chunk);
    return sha256(chunks);
  }
  if (one.size !== other.size) return false;
  for (let at = 0; at < one.size!; at += COMPARED_AT_ONCE)
    if ((await digestAt(one, at)) !== (await digestAt(other, at))) return false;
  return true;
}

const idOf = ({ path }: TextFile) => String(keyOf(path));
const folderOf = (copy: string) => copy.slice(0, copy.lastIndexOf("/"));

/** The files from which the next text is made. The page knows them by an id, so it can never name a path. */
export class TextShelf {
  files: TextFile[] = [];
  /** The format that the command has named for its files. */
  from?: string;
  private readonly checks = new Map<string, FileCheck>();
  private readonly turns = new Turns();

  constructor(
    private readonly host: StudioHost,
    private readonly stored: ProjectFile,
  ) {}

  get listed(): ShelfFile[] {
    const dictionaryFault = faultOfDictionary(this.dictionary);
    return this.files.map((file) => {
      const { path, encoding, column } = file;
      const check = this.checks.get(path);
      const known = check && {
        isFaulty: Boolean(check.problem),
        isCapped: check.problem ? undefined : check.isCapped,
      };
      const kind = isDictionary(path)
        ? { isDictionary: true, dictionaryFault }
        : { isDictionary: false, ...known };
      return { id: idOf(file), name: nameOfPath(path), encoding, column, ...kind };
    });
  }

  /** The paths of a dropped dictionary's files. */
  get dictionary(): string[] {
    return this.files.map(({ path }) => path).filter(isDictionary);
  }

  /** The files of text, apart from those that are known to give nothing. */
  sorted(): { readable: TextFile[]; faulty: TextFile[] } {
    const texts = this.files.filter(({ path }) => !isDictionary(path)).map((file) => ({ ...file }));
    const faulty = texts.filter(({ path }) => this.checks.get(path)?.problem);
    return { faulty, readable: texts.filter((file) => !faulty.includes(file)) };
  }

  /** An encoding that it proposes holds until the user chooses another.  */
  check(id: string, language?: string): Promise<FileCheck> {
    return this.turns.take(async () => {
      const file = this.files.find((one) => idOf(one) === id);
      if (!file || isDictionary(file.path)) return NOTHING_FOUND;
      const check = await checkFile(this.host, file, language, this.from).catch(
        (error: unknown): FileCheck => {
          if (!(error instanceof SayableError)) throw error;
          return { ...NOTHING_FOUND, encoding: file.encoding, problem: withoutJargon(error.message) };
        },
      );
      file.encoding = check.encoding;
      this.checks.set(file.path, check);
      return check;
    });
  }

  readAs(id: string, { encoding, column }: Omit<TextFile, "path">): Promise<void> {
    return this.turns.take(async () => {
      const file = this.files.find((one) => idOf(one) === id);
      if (!file) return;
      if (encoding !== undefined) file.encoding = standardEncoding(encoding);
      if (column !== undefined) file.column = column || undefined;
      this.checks.delete(file.path);
      await this.stored.change(({ dropped }) =>
        Object.assign(dropped.find(({ path }) => path === file.path) ?? {}, file),
      );
    });
  }

  /** Each copy has a folder of its own, so that it keeps its name and replaces nothing. */
  async upload(name: string, upload: Upload): Promise<void> {
    const { files, uploadLimit } = this.host;
    const copy = ownPath("texts", randomName(), safeName(name));
    let known: TextFile | undefined;
    try {
      await files.write(copy, upToLimit(upload, name, uploadLimit));
      known = await this.fileLike(copy);
      if (!known) await this.stored.change(({ dropped }) => dropped.push({ path: copy }));
    } catch (error) {
      await files.remove(folderOf(copy)).catch(() => undefined);
      throw error;
    }
    if (known) await files.remove(folderOf(copy));
    const file = { path: copy, ...known };
    if (this.files.some(({ path }) => path === file.path)) return;
    this.files.push(file);
    if (!isDictionary(file.path)) this.from = undefined;
  }

  /** It has been put beside the rules. */
  async forgetDictionary(): Promise<void> {
    for (const path of this.dictionary) await this.remove(idOf({ path }));
  }

  /** Only a copy that belongs to no text is deleted. */
  async remove(id: string): Promise<void> {
    const path = this.files.find((file) => idOf(file) === id)?.path;
    this.files = this.files.filter((file) => file.path !== path);
    if (!path || !this.stored.content.dropped.some((one) => one.path === path)) return;
    await this.stored.change(
      (project) => (project.dropped = project.dropped.filter((one) => one.path !== path)),
    );
    await this.host.files.remove(folderOf(path));
  }

  /** A file that is dropped again is the one that is known, and so leads back to its text. */
  private async fileLike(copy: string): Promise<TextFile | undefined> {
    const [dropped] = await this.host.files.sources(copy);
    for (const file of [...this.files, ...this.stored.content.texts.flatMap(({ files }) => files)]) {
      const sources = await this.host.files.sources(file.path).catch(() => []);
      if (sources.length === 1 && (await haveSameBytes(dropped!, sources[0]!))) return file;
    }
    return undefined;
  }
}
