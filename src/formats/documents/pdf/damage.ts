// pdf.js reads a damaged file as far as it can, and says nothing. Letters could then be wrong, or lines missing.
import { Inflate } from "fflate";
import { decodeLatin1, encodeLatin1, indexOfBytes } from "../../../core/base/bytes.js";

/** Of one page's content, one font or one table of objects. */
export const MAX_STREAM_BYTES = 50_000_000;
/** Real files unpack to some ten times their size. */
const MOST_GROWTH = 100;

const STREAM = encodeLatin1("stream");
const END_STREAM = encodeLatin1("endstream");
const ENCRYPT = encodeLatin1("/Encrypt");
const ZEROS = new Uint8Array(32);
const LONGEST_DICTIONARY = 2000;
const LONGEST_TRAILER = 4096;
/** Unpacks to at most 16 MB. */
const STEP = 16_384;
const ADLER_BASE = 65_521;

interface Stream {
  start: number;
  end: number;
  dictionary: string;
}

function* streamsOf(bytes: Uint8Array): Generator<Stream> {
  for (let at = indexOfBytes(bytes, STREAM); at >= 0; at = indexOfBytes(bytes, STREAM, at)) {
    const before = decodeLatin1(bytes, Math.max(0, at - LONGEST_DICTIONARY), at);
    at += STREAM.length;
    if (!/>>\s*$/.test(before.slice(-16))) continue;
    const start = at + (bytes[at] === 13 && bytes[at + 1] === 10 ? 2 : 1);
    const end = indexOfBytes(bytes, END_STREAM, start);
    if (end < 0) return;
    yield { start, end, dictionary: before.slice(Math.max(0, before.lastIndexOf(" obj"))) };
    at = end + END_STREAM.length;
  }
}

const isPackedText = ({ start, end, dictionary }: Stream) =>
  /\/Filter\s*(?:\[\s*)?\/FlateDecode/.test(dictionary) &&
  !/\/Subtype\s*\/Image|\/EmbeddedFile/.test(dictionary) &&
  end - start > 4;

/** A failed download or disk leaves zeros. Between the streams, only a palette of colours has as many. */
function hasLostBytes(between: Uint8Array): boolean {
  const at = indexOfBytes(between, ZEROS);
  return (
    at >= 0 && !/\/Indexed|%%EOF\s*$/.test(decodeLatin1(between, Math.max(0, at - LONGEST_DICTIONARY), at))
  );
}

/** Its unpacked size, as far as `limit`. None if it does not give the checksum that zlib put at its end. */
function checkedSize(packed: Uint8Array, limit: number): number | undefined {
  let size = 0;
  let low = 1;
  let high = 0;
  const inflater = new Inflate((chunk) => {
    size += chunk.length;
    for (let at = 0; at < chunk.length; at++) {
      low = (low + chunk[at]!) % ADLER_BASE;
      high = (high + low) % ADLER_BASE;
    }
  });
  try {
    for (let at = 2; at < packed.length && size <= limit; at += STEP)
      inflater.push(packed.subarray(at, at + STEP));
  } catch {
    return undefined;
  }
  const checksum = Uint8Array.of(high >> 8, high, low >> 8, low);
  return size > limit || indexOfBytes(packed.subarray(-16), checksum) >= 0 ? size : undefined;
}

/** Whether the file has its end, and its streams their checksums. It throws for one that unpacks without bounds. */
export function isIntact(bytes: Uint8Array): boolean {
  if (!decodeLatin1(bytes, Math.max(0, bytes.length - LONGEST_TRAILER)).includes("%%EOF")) return false;
  // A file that anyone may open can still be encrypted, to forbid printing.
  if (indexOfBytes(bytes, ENCRYPT) >= 0) return true;
  let allowed = MAX_STREAM_BYTES + MOST_GROWTH * bytes.length;
  let checked = 0;
  for (const stream of streamsOf(bytes)) {
    if (hasLostBytes(bytes.subarray(checked, stream.start))) return false;
    checked = stream.end;
    if (!isPackedText(stream)) continue;
    const limit = Math.min(allowed, MAX_STREAM_BYTES);
    const size = checkedSize(bytes.subarray(stream.start, stream.end), limit);
    if (size === undefined) return false;
    if (size > limit)
      throw new Error("a part of this PDF unpacks to far more than any page holds. Print it to a new PDF");
    allowed -= size;
  }
  return !hasLostBytes(bytes.subarray(checked));
}
