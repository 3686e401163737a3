import { concatBytes, copyOf } from "../../core/base/bytes.js";
import { MAX_RECORD_BYTES } from "../../formats/bytes/limits.js";
import { nextRecord, type StreamLoader } from "../../formats/loader.js";
import { guessTitle } from "../../formats/wiki/record.js";

/** Longer than any mark that starts a record. */
const MARK_BYTES = 256;

/** The record that runs from one piece's tail into the next one's head. */
export class Seam {
  private parts: Uint8Array[] = [];
  private length = 0;
  /** Bytes are missing before these. */
  afterGap = false;

  constructor(
    private readonly loader: StreamLoader,
    private readonly context: unknown,
    /** What comes before the next record's start is not wanted. */
    public dropping: boolean,
  ) {}

  add(bytes: Uint8Array): void {
    this.parts.push(bytes);
    this.length += bytes.length;
  }

  /** The bytes so far, which are whole records if a record starts after them. */
  take(): Uint8Array {
    const bytes = this.drain();
    const start = this.dropping ? this.next(bytes, 0) : 0;
    this.dropping = this.afterGap = false;
    return bytes.subarray(start < 0 ? bytes.length : start);
  }

  /**
   * Adds bytes of the next shard, up to the first record that starts in them: that shard drops the same
   * bytes. `seen` is how many of them were added before. Says whether that start was found.
   */
  addUntilRecord(bytes: Uint8Array, seen: number): boolean {
    const held = this.drain();
    const all = concatBytes([held, bytes]);
    const start = this.next(all, Math.max(0, held.length - Math.min(seen, MARK_BYTES)));
    this.add(start < 0 ? all : all.subarray(0, start));
    return start >= 0;
  }

  get isTooLarge(): boolean {
    return this.length > MAX_RECORD_BYTES + MARK_BYTES;
  }

  /** Whole records at the start, as are left when the mark of a record's start was cut in two. */
  takeWholeRecords(): Uint8Array {
    const bytes = this.drain();
    let last = 0;
    for (let start = this.next(bytes, 0); start > last; start = this.next(bytes, last)) last = start;
    this.add(bytes.subarray(0, last));
    const whole = last > 0 ? this.take() : bytes.subarray(0, 0);
    this.add(bytes.subarray(last));
    return whole;
  }

  /** Makes the open record fit, or gives it up. Returns what was given up, unless that is known already. */
  shrink(): { title?: string } | undefined {
    const whole = this.drain();
    const bytes = (!this.dropping && this.loader.shrink?.(whole)) || whole;
    const fits = bytes.length <= MAX_RECORD_BYTES + MARK_BYTES;
    this.add(fits ? bytes : copyOf(bytes, bytes.length - MARK_BYTES));
    if (fits || this.dropping) return undefined;
    this.dropping = true;
    return { title: guessTitle(bytes) };
  }

  private drain(): Uint8Array {
    const bytes = this.parts.length === 1 ? this.parts[0]! : concatBytes(this.parts);
    this.parts = [];
    this.length = 0;
    return bytes;
  }

  private next(bytes: Uint8Array, from: number): number {
    return nextRecord(this.loader, bytes, from, this.context);
  }
}
