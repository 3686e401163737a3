import type { Bzip2Block } from "../../formats/packing/bzip2/read/blocks.js";
import type { Chunks } from "../../formats/bytes/chunks.js";
import { type Content, unpackedFiles, unwrap, type Unwrapping } from "../../formats/packing/content.js";
import { standardEncoding } from "../../formats/bytes/encoding.js";
import { preview, type Source } from "../../formats/bytes/source.js";
import { type DetectOptions, isRaw } from "./detect-format.js";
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

/** The input itself, or the files in it that a run has still to read. */
export async function* inputFiles(
  range: InputFile["range"],
  start: Content,
  options: OpenOptions,
): AsyncGenerator<InputFile> {
  const { runner, resumed } = options;
  const unwrapping = { ...unwrappingOf(range.source, options), width: runner.width };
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
    return;
  }
  // An archive cannot be cut, and belongs to the shard in which it starts.
  if (range.start > 0) return;
  const first = resumed?.source === range.index ? (resumed.member ?? 0) : 0;
  let member = -1;
  for await (const content of unpackedFiles(counted(), unwrapping)) {
    if (++member < first) continue;
    const open = () => Promise.resolve(content.chunks);
    yield { content, range: { ...range, end: Infinity }, member, open, bytesRead };
  }
}
