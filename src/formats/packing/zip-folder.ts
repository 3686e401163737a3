// A plain zip, read as a folder is.
import { messageOf } from "../../core/errors.js";
import { asChunks, type Chunks, isGap } from "../bytes/chunks.js";
import { isZip } from "../bytes/foreign.js";
import { MAX_ZIP_BYTES, overLimit, wholeBytes } from "../bytes/limits.js";
import { isCompanion } from "../bytes/source.js";
import {
  type Content,
  type UnreadableFile,
  filesOrReasons,
  pathInArchive,
  type Unwrapping,
} from "./content.js";
import { openZip, type Zip } from "./zip.js";

const MOST_FILES = 10_000;
/** Text packs to a third, or a tenth if it is mostly markup. What packs far better is made to fill the memory. */
const MOST_GROWTH = 100;
const UNPACKED_BYTES = { always: 20_000_000, most: 2_000_000_000 };

/** In the order of a folder: by name, and a subfolder's files in its place. */
function filesOf({ members }: Zip): { member: string; path: string[] }[] {
  const key = ({ path }: { path: string[] }) => path.join("\0");
  return members
    .map((member) => ({ member, path: pathInArchive(member) }))
    .filter(({ path }) => !path.some(isCompanion))
    .sort((a, b) => Number(key(a) > key(b)) - Number(key(a) < key(b)));
}

/** A member's checksum is at its end, so it is unpacked once before any of its text is used. */
async function damageOf(zip: Zip, member: string): Promise<string | undefined> {
  try {
    for (const chunks = zip.memberChunks(member); !(await chunks.next()).done;);
    return undefined;
  } catch (error) {
    return messageOf(error);
  }
}

/** The limits hold for a zip together with all that is packed again inside it: documents, zips, gzip and the like. */
export class ZipFolder {
  private readonly limit: number;
  private listedFiles: number;
  private listedBytes: number;
  private unpackedBytes = 0;

  constructor(
    private readonly zip: Zip,
    packedBytes: number,
    private readonly options: Unwrapping,
    /** Tells a zip inside that is a folder too from one that is a document. */
    private readonly isPlain: (content: Content, members: string[]) => boolean,
  ) {
    const allowed = Math.ceil((packedBytes * MOST_GROWTH) / 1e6) * 1e6;
    this.limit = Math.min(UNPACKED_BYTES.most, Math.max(UNPACKED_BYTES.always, allowed));
    this.listedFiles = zip.members.length;
    this.listedBytes = zip.size;
  }

  /** Why nothing more is read. At first it goes by the zip's list of files alone. */
  get refusal(): string | undefined {
    if (this.listedFiles > MOST_FILES)
      return `this zip holds more than ${MOST_FILES.toLocaleString("en")} files. Unpack it, and name the folder`;
    if (Math.max(this.listedBytes, this.unpackedBytes) <= this.limit) return undefined;
    return `unpacked, this zip is ${overLimit(this.limit)} for one of its size. If you trust it, unpack it and name the folder`;
  }

  /** Its files, as `archive.zip/file`. */
  async *files(): AsyncGenerator<Content | UnreadableFile> {
    for await (const file of this.filesIn(this.zip, this.options.name, 1)) {
      const { refusal } = this;
      yield refusal ? { name: file.name, unreadable: `${refusal}. No later file in it is read` } : file;
      if (refusal) return;
    }
  }

  private async *filesIn(zip: Zip, zipName: string, depth: number): AsyncGenerator<Content | UnreadableFile> {
    const limited = (chunks: Chunks) => this.limited(chunks);
    for (const { member, path } of filesOf(zip)) {
      const name = [zipName, ...path].join("/");
      const unreadable = this.refusal ?? (await damageOf(zip, member));
      const files = unreadable
        ? [{ name, unreadable }]
        : filesOrReasons(zip.memberChunks(member), { ...this.options, name, limited }, depth);
      for await (const file of files) {
        if ("head" in file && isZip(file.head)) yield* this.innerZip(file, depth);
        else yield file;
      }
    }
  }

  private async *innerZip(
    content: Content,
    depth: number,
  ): AsyncGenerator<Content | UnreadableFile, void, void> {
    const bytes = await wholeBytes(content.chunks, MAX_ZIP_BYTES);
    if ("damage" in bytes) return yield { name: content.name, unreadable: bytes.damage };
    // A damaged one is named as such by its reader.
    const zip = await openZip(bytes).catch(() => undefined);
    if (zip) this.listedBytes += zip.size;
    if (!zip || !this.isPlain(content, zip.members)) return yield { ...content, chunks: asChunks(bytes) };
    this.listedFiles += zip.members.length;
    yield* this.filesIn(zip, content.name, depth + 1);
  }

  private async *limited(chunks: Chunks): Chunks {
    for await (const chunk of chunks) {
      if (!isGap(chunk)) this.unpackedBytes += chunk.length;
      const { refusal } = this;
      yield refusal ? { damage: refusal } : chunk;
      if (refusal) return;
    }
  }
}
