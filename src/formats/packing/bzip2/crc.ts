import { viewOf } from "../../../core/base/bytes.js";

const POLYNOMIAL = 0x04c11db7;

/** Row k holds the CRC of each byte followed by k zero bytes, so that a step can take eight bytes. */
const TABLE = new Int32Array(8 * 256);
for (let byte = 0; byte < 256; byte++) {
  let crc = byte << 24;
  for (let bit = 0; bit < 8; bit++) crc = (crc << 1) ^ (crc < 0 ? POLYNOMIAL : 0);
  TABLE[byte] = crc;
}
for (let i = 256; i < TABLE.length; i++) TABLE[i] = (TABLE[i - 256]! << 8) ^ TABLE[TABLE[i - 256]! >>> 24]!;

/** The checksum of a block's plain bytes. Its bit order is the reverse of zlib's CRC-32. */
export function blockCrc(bytes: Uint8Array): number {
  const view = viewOf(bytes);
  const whole = bytes.length & ~7;
  let crc = addWords(view, whole);
  for (const byte of bytes.subarray(whole)) crc = (crc << 8) ^ TABLE[(crc >>> 24) ^ byte]!;
  return ~crc >>> 0;
}

function addWords(view: DataView, end: number): number {
  const table = TABLE;
  let crc = -1;
  for (let i = 0; i < end; i += 8) {
    const high = crc ^ view.getInt32(i);
    const low = view.getInt32(i + 4);
    crc =
      table[0x300 + (low >>> 24)]! ^
      table[0x200 + ((low >>> 16) & 255)]! ^
      table[0x100 + ((low >>> 8) & 255)]! ^
      table[low & 255]! ^
      table[0x700 + (high >>> 24)]! ^
      table[0x600 + ((high >>> 16) & 255)]! ^
      table[0x500 + ((high >>> 8) & 255)]! ^
      table[0x400 + (high & 255)]!;
  }
  return crc;
}

/** A stream's checksum after one more block. It starts at 0. */
export function combineCrc(stream: number, block: number): number {
  return (((stream << 1) | (stream >>> 31)) ^ block) >>> 0;
}
