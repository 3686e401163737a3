export class BitWriter {
  private bytes = new Uint8Array(1 << 16);
  private length = 0;
  private pending = 0;
  private pendingBits = 0;

  /** Appends a value of up to 48 bits, highest first. */
  write(count: number, value: number): void {
    if (count > 24) {
      this.write(count - 24, Math.floor(value / 2 ** 24));
      this.write(24, value % 2 ** 24);
      return;
    }
    if (this.length + 4 > this.bytes.length) this.grow();
    this.pending = (this.pending << count) | value;
    this.pendingBits += count;
    while (this.pendingBits >= 8) {
      this.pendingBits -= 8;
      this.bytes[this.length++] = this.pending >>> this.pendingBits;
    }
  }

  /** All that was written, padded to a whole byte. */
  finish(): Uint8Array {
    this.write(-this.pendingBits & 7, 0);
    return this.bytes.slice(0, this.length);
  }

  private grow(): void {
    const bytes = new Uint8Array(2 * this.bytes.length);
    bytes.set(this.bytes);
    this.bytes = bytes;
  }
}
