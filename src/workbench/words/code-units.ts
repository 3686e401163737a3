/** Loops may read this far past a text's end, and find spaces there. */
const PADDING = 4;

let units = new Uint16Array(1 << 14);
let bytes = Buffer.from(units.buffer);

/**
 * A text's UTF-16 units, at the start of an array that the next call overwrites. A loop reads them about
 * twice as fast there as from a slice of a string, the copying included.
 */
export function unitsOf(text: string): Uint16Array {
  const { length } = text;
  if (length + PADDING > units.length) {
    units = new Uint16Array(2 * length);
    bytes = Buffer.from(units.buffer);
  }
  bytes.write(text, "utf16le");
  for (let at = length; at < length + PADDING; at++) units[at] = 0x20;
  return units;
}
