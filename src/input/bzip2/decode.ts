// The stages' inner loops copy constants to variables and mark integers with `| 0`. It looks idle, but
// without it V8 checks types at every step, which is markedly slower.
import { blockCrc } from "../../bzip2-crc.js";
import type { Bzip2Block } from "./blocks.js";
import { readHeader } from "./header.js";
import { readSymbols } from "./huffman.js";
import { undoMoveToFront } from "./move-to-front.js";
import { unfoldRuns } from "./runs.js";
import { unsort } from "./unsort.js";

/**
 * A block's plain bytes (up to 46 MB) in a buffer of their own. Undefined if the block is corrupt or cut
 * short. `exact` is false if it ends before its span does: the next magic is destroyed or cut off.
 */
export function decodeBlock(block: Bzip2Block): { bytes: Buffer; exact: boolean } | undefined {
  const header = readHeader(block);
  if (!header) return undefined;
  const coded = readSymbols(block, header);
  if (!coded) return undefined;
  const sorted = undoMoveToFront(coded.symbols, header.alphabet);
  if (!sorted || header.origin >= sorted.column.length) return undefined;
  const bytes = unfoldRuns(unsort(sorted.column, sorted.counts, header.origin));
  if (blockCrc(bytes) !== block.crc) return undefined;
  return { bytes, exact: coded.end === (block.position % 8) + block.bits };
}
