/** Up to 48 bits from a bit offset, highest first. Bits past the end read as zeros. */
export function bitsAt(bytes: Uint8Array, offset: number, count: number): number {
  const end = offset + count;
  const last = (end - 1) >>> 3;
  const spare = -end & 7;
  let value = 0;
  let mask = 255 >>> (offset & 7);
  for (let i = offset >>> 3; i < last; i++, mask = 255) value = value * 256 + ((bytes[i] ?? 0) & mask);
  return value * (256 >>> spare) + (((bytes[last] ?? 0) & mask) >>> spare);
}

export class BitReader {
  constructor(
    private readonly bytes: Uint8Array,
    public offset: number,
  ) {}

  bit(): number {
    const offset = this.offset++;
    return ((this.bytes[offset >>> 3] ?? 0) >>> (~offset & 7)) & 1;
  }

  read(count: number): number {
    this.offset += count;
    return bitsAt(this.bytes, this.offset - count, count) | 0;
  }
}
