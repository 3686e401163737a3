/** The 48-bit numbers that open a block and close a stream. Neither is aligned to bytes. */
export const BLOCK_MAGIC = 0x314159265359;
export const END_MAGIC = 0x177245385090;
export const MAGIC_BITS = 48;

/** A magic and the CRC that follows it. */
export const MARKER_BITS = MAGIC_BITS + 32;

/** The most bytes in a block at level 9, counted while its runs are still folded. */
export const MAX_BLOCK_LENGTH = 900_000;

/** After this many equal bytes, the next byte counts further repeats. */
export const RUN_LENGTH = 4;

/** Symbols are coded in groups of this size, each with one of the block's Huffman tables. */
export const GROUP_SIZE = 50;
export const MIN_TABLES = 2;
export const MAX_TABLES = 6;
export const MAX_CODE_BITS = 20;
