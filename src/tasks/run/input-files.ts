import type { Zip } from "../../formats/packing/zip.js";
import {
  type Content,
  filesOrReasons,
  type UnreadableFile,
  unwrap,
  type Unwrapping,
} from "../../formats/packing/content.js";
import type { Bzip2Block } from "../../formats/packing/bzip2/read/blocks.js";
import type { Chunks } from "../../formats/bytes/chunks.js";
import { standardEncoding } from "../../formats/bytes/encoding.js";
import { preview, type Source } from "../../formats/bytes/source.js";
import { type DetectOptions, isPlainZip, isRaw, type Refusal } from "./detect-format.js";
import type { InputRange } from "./inputs.js";
import type { Position } from "./options.js";
import type { TaskRunner } from "./task-runner.js";

/** An input, or a file in an archive that is one. */
export interface InputFile {
  /** Its start, which shows its format. */
  content: Content;
  range: InputRange & { source: Source };
  member?: number;
  /** Its unpacked bytes. They can be asked for once. */
  open: () => Promise<Chunks>;
  /** How many of the source's own bytes that has read. */
  bytesRead: () => number;
}

export type LeftOutFile = UnreadableFile & Refusal & Pick<InputFile, "range" | "member">;

/** The user named a folder or an archive, and not this file. If it cannot be read, the others still are. */
export const isOneOfMany = ({ range, member }: Pick<InputFile, "range" | "member">) =>
  member !== undefined || range.source.inFolder === true;

export interface OpenOptions extends DetectOptions {
  runner: TaskRunner;
  encoding?: string;
  resumed?: Position;
}

function unwrappingOf({ name }: Source, options: OpenOptions): Unwrapping {
  const { runner, encoding } = options;
  const decodeBlock = async (block: Bzip2Block) => {
    const result = await runner.run({ input: { kind: "block", block } });
    return result.head && { bytes: result.head, exact: result.block === "exact" };
  };
  return {
    name,
    encoding: standardEncoding(encoding),
    decodeBlock,
    isRaw: (...file) => isRaw(...file, options),
  };
}

export async function startOfSource(source: Source, options: OpenOptions): Promise<Content> {
  const content = await unwrap(preview(source), unwrappingOf(source, options));
  content.close();
  return content;
}

/** The files of an archive that a run has still to read. */
async function* membersOf(
  contents: AsyncIterable<Content | UnreadableFile>,
  { range, bytesRead }: Pick<InputFile, "range" | "bytesRead">,
  resumed?: Position,
): AsyncGenerator<InputFile | LeftOutFile> {
  const first = resumed?.source === range.index ? (resumed.member ?? 0) : 0;
  let member = -1;
  for await (const content of contents) {
    if (++member < first) continue;
    const place = { range: { ...range, end: Infinity }, member };
    yield "unreadable" in content
      ? { ...place, ...content }
      : { ...place, content, open: () => Promise.resolve(content.chunks), bytesRead };
  }
}

/** The input itself, or the files in it if it is a tar archive. */
export async function* inputFiles(
  range: InputFile["range"],
  start: Content,
  options: OpenOptions,
): AsyncGenerator<InputFile | LeftOutFile> {
  const unwrapping = { ...unwrappingOf(range.source, options), width: options.runner.width };
  let count = 0;
  const bytesRead = () => count;
  async function* counted() {
    for await (const chunk of range.source.read()) {
      count += chunk.length;
      yield chunk;
    }
  }
  if (!start.isArchive) {
    const open = async () => (await unwrap(counted(), unwrapping)).chunks;
    yield { content: start, range, open, bytesRead };
  } else if (range.start === 0) {
    // An archive cannot be cut, and belongs to the shard in which it starts.
    yield* membersOf(filesOrReasons(counted(), unwrapping), { range, bytesRead }, options.resumed);
  }
}

/** The files of a plain zip, or why it is not read. */
export async function filesOfZip(file: InputFile, zip: Zip, packedBytes: number, options: OpenOptions) {
  if (file.member !== undefined) return "this zip lies inside a tar archive. Unpack that first";
  const { ZipFolder } = await import("../../formats/packing/zip-folder.js");
  const unwrapping = { ...unwrappingOf(file.range.source, options), width: options.runner.width };
  const folder = new ZipFolder(zip, packedBytes, unwrapping, (...inner) => isPlainZip(...inner, options));
  return folder.refusal ?? membersOf(folder.files(), file, options.resumed);
}
