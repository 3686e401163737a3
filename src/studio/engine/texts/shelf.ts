import { UsageError } from "../../../core/errors.js";
import type { Source } from "../../../formats/bytes/source.js";
import type { SetupState } from "../../protocol.js";
import { WORDING } from "../../wording.js";
import type { StudioHost } from "../host.js";
import { nameOfPath, ownPath, randomName } from "../stored/json-file.js";
import type { TextFile } from "../stored/model.js";
import type { ProjectFile } from "../stored/project-file.js";
import { keyOf } from "../../../core/base/hash.js";
import { sha256 } from "../../../core/base/bytes.js";

const LONGEST_NAME = 60;
const COMPARED_AT_ONCE = 4_000_000;

/** The end of a name, where its type is, without what some system forbids in one. */
export function safeName(name: string): string {
  const characters = [...name.replace(/[\\/:*?"<>|\p{Cc}]/gu, "_")].slice(-LONGEST_NAME);
  return characters.join("").replace(/^[. ]+|[. ]+$/g, "") || "text";
}

async function* upToLimit(chunks: AsyncIterable<Uint8Array>, name: string, limit: number) {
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

  constructor(
    private readonly host: StudioHost,
    private readonly stored: ProjectFile,
  ) {}

  get listed(): SetupState["files"] {
    return this.files.map((file) => ({ id: idOf(file), name: nameOfPath(file.path) }));
  }

  /** Each copy has a folder of its own, so that it keeps its name and replaces nothing. */
  async upload(name: string, chunks: AsyncIterable<Uint8Array>): Promise<void> {
    const { files, uploadLimit } = this.host;
    const copy = ownPath("texts", randomName(), safeName(name));
    let known: TextFile | undefined;
    try {
      await files.write(copy, upToLimit(chunks, name, uploadLimit));
      known = await this.fileLike(copy);
      if (!known) await this.stored.change(({ dropped }) => dropped.push(copy));
    } catch (error) {
      await files.remove(folderOf(copy)).catch(() => undefined);
      throw error;
    }
    if (known) await files.remove(folderOf(copy));
    const file = known ?? { path: copy };
    if (!this.files.some(({ path }) => path === file.path)) this.files.push(file);
  }

  /** Only a copy that belongs to no text is deleted. */
  async remove(id: string): Promise<void> {
    const path = this.files.find((file) => idOf(file) === id)?.path;
    this.files = this.files.filter((file) => file.path !== path);
    if (!path || !this.stored.content.dropped.includes(path)) return;
    await this.stored.change((project) => (project.dropped = project.dropped.filter((one) => one !== path)));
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
