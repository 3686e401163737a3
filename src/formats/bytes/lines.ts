import { concatBytes, indexOfBytes } from "../../core/base/bytes.js";
import { SayableError, UsageError } from "../../core/errors.js";
import { type Chunks, type Gap, isGap } from "./chunks.js";
import { type Content, unpackedFiles } from "../packing/content.js";
import { decodeAs, UTF8, ZERO_BYTES } from "./encoding.js";
import { MAX_RECORD_BYTES, overLimit } from "./limits.js";
import type { Source } from "./source.js";

const LONG_LINE: Gap = { damage: `a line is ${overLimit()}` };

/** Runs of whole lines. A line that a gap touches, or that is over the limit, is left out. */
export async function* wholeLines(chunks: Chunks): AsyncGenerator<Uint8Array | Gap> {
  let open: Uint8Array[] = [];
  let length = 0;
  let isBroken = false;
  for await (const chunk of chunks) {
    const gap = isGap(chunk) ? chunk : undefined;
    let bytes = isGap(chunk) ? new Uint8Array() : chunk;
    const firstEnd = indexOfBytes(bytes, 10);
    if (gap || length + (firstEnd < 0 ? bytes.length : firstEnd) > MAX_RECORD_BYTES) {
      yield gap ?? LONG_LINE;
      open = [];
      length = 0;
      isBroken = true;
    }
    if (isBroken && firstEnd < 0) continue;
    if (isBroken) bytes = bytes.subarray(firstEnd + 1);
    isBroken = false;
    const end = bytes.lastIndexOf(10) + 1;
    if (end > 0) {
      yield concatBytes([...open, bytes.subarray(0, end)]);
      open = [];
      length = 0;
    }
    open.push(bytes.subarray(end));
    length += bytes.length - end;
  }
  if (length > 0) yield concatBytes(open);
}

/** Without the empty one after a last line end. */
export function splitLines(text: string): string[] {
  const lines = text.split("\n");
  if (lines.at(-1) === "") lines.pop();
  return lines;
}

/** Every line of one unpacked file, blank ones too, in groups as they arrive. Any damage is an error. */
export async function* linesOfContent(
  { name, chunks }: Content,
  encoding?: string,
): AsyncGenerator<string[]> {
  let count = 0;
  for await (const bytes of wholeLines(chunks)) {
    if (bytes === LONG_LINE)
      throw new UsageError(
        `${name}:${count + 1}: this line is ${overLimit()}. Check that it is the right file.`,
      );
    if (isGap(bytes)) throw new SayableError(`${name}: ${bytes.damage}. Get the file again.`);
    const lines = splitLines(decodeAs(UTF8, bytes, { name, encoding }, count + 1));
    if (indexOfBytes(bytes, 0) >= 0) {
      const line = count + 1 + lines.findIndex((text) => text.includes("\0"));
      throw new UsageError(
        `${name}:${line}: ${ZERO_BYTES}. Check that it is the right file, or get it again.`,
      );
    }
    count += lines.length;
    yield lines;
  }
}

/** Every line of a source. Only an input has an `encoding`. */
export async function* readLines(source: Source, encoding?: string): AsyncGenerator<string[]> {
  for await (const content of unpackedFiles(source.read(), { name: source.name, encoding }))
    yield* linesOfContent(content, encoding);
}
