// A plain zip, read as a folder is.
import { messageOf } from "../../core/errors.js";
import { type Chunks, isGap } from "../bytes/chunks.js";
import { overLimit } from "../bytes/limits.js";
import { isCompanion } from "../bytes/source.js";
import {
  type Content,
  type UnreadableFile,
  filesOrReasons,
  pathInArchive,
  type Unwrapping,
} from "./content.js";
import type { Zip } from "./zip.js";

const MOST_FILES = 10_000;
/** Text packs to a third, or a tenth if it is mostly markup. What packs far better is made to fill the memory. */
const MOST_GROWTH = 100;
const UNPACKED_BYTES = { always: 20_000_000, most: 2_000_000_000 };

const limitFor = (packedBytes: number) =>
  Math.min(
    UNPACKED_BYTES.most,
    Math.max(UNPACKED_BYTES.always, Math.ceil((packedBytes * MOST_GROWTH) / 1e6) * 1e6),
  );

const tooLarge = (limit: number) =>
  `unpacked, this zip is ${overLimit(limit)} for one of its size. If you trust it, unpack it and name the folder`;

/** Why the zip is not read, by its list of files alone. */
export function refusalOfZip(zip: Zip, packedBytes: number): string | undefined {
  if (zip.members.length > MOST_FILES)
    return `this zip holds more than ${MOST_FILES.toLocaleString("en")} files. Unpack it, and name the folder`;
  const limit = limitFor(packedBytes);
  return zip.members.reduce((sum, name) => sum + zip.sizeOf(name), 0) > limit ? tooLarge(limit) : undefined;
}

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

/** Its files, as `archive.zip/file`. Those that are packed again count against the limit at their full size. */
export async function* zipFiles(
  zip: Zip,
  packedBytes: number,
  options: Unwrapping,
): AsyncGenerator<Content | UnreadableFile> {
  const limit = limitFor(packedBytes);
  let unpacked = 0;
  async function* limited(chunks: Chunks): Chunks {
    for await (const chunk of chunks) {
      if (!isGap(chunk)) unpacked += chunk.length;
      yield unpacked > limit ? { damage: tooLarge(limit) } : chunk;
      if (unpacked > limit) return;
    }
  }
  for (const { member, path } of filesOf(zip)) {
    const name = [options.name, ...path].join("/");
    const unreadable = unpacked > limit ? tooLarge(limit) : await damageOf(zip, member);
    if (unreadable) yield { name, unreadable };
    else yield* filesOrReasons(zip.memberChunks(member), { ...options, name, limited }, 1);
  }
}
