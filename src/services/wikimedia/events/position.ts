/** How far the stream has been read. */
export interface StreamPosition {
  /** When the first run began to listen: the place to go on from in a partition that has sent nothing. */
  since: string;
  /** The last offset dealt with in each partition. */
  offsets: Record<string, number>;
  /** The moment up to which the stream has been read. An offset does not tell how old it is. */
  reached: string;
}

export const RETENTION_HOURS = 48;
export const RETENTION_MS = RETENTION_HOURS * 3_600_000;

/** The service divides its 50 partitions into 10 parts. */
const PARTITIONS = 50;
const PARTS = 10;

const upTo = (count: number) => Array.from({ length: count }, (_, index) => index);

/**
 * The fields of a request that goes on from a position. The service heeds offsets only if parts are named,
 * refuses `since` beside parts, and starts a partition that has neither an offset nor a time at the present.
 */
export function resumption({ since, offsets }: StreamPosition): object {
  const known = Object.entries(offsets);
  if (known.length === 0) return { since };
  const silent = upTo(PARTITIONS).filter((partition) => !(partition in offsets));
  return {
    parts: upTo(PARTS),
    offsets: Object.fromEntries(known.map(([partition, offset]) => [partition, offset + 1])),
    since_per_partition: Object.fromEntries(silent.map((partition) => [partition, since])),
  };
}
