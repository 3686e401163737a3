let units = new Uint16Array(1 << 14);
let bytes = Buffer.from(units.buffer);

/**
 * A text's UTF-16 units and a space, at the start of an array that the next call overwrites. A loop reads them
 * about twice as fast there as from a slice of a string, the copying included.
 */
export function unitsOf(text: string): Uint16Array {
  const { length } = text;
  if (length >= units.length) {
    units = new Uint16Array(2 * length);
    bytes = Buffer.from(units.buffer);
  }
  bytes.write(text, "utf16le");
  units[length] = 0x20;
  return units;
}
