// Induced sorting (SA-IS, by Nong, Zhang and Chan), which takes linear time on any text. A suffix is
// "small" if it sorts before the next one, and a "valley" if it is small and the one before it is not.

/** The starts of the text's suffixes in sorted order. Its values lie below `alphabetSize`. */
export function suffixArray(text: Int32Array, alphabetSize: number): Int32Array {
  const small = findSmall(text);
  const valleys = findValleys(small);
  const buckets = bucketStarts(text, alphabetSize);

  // A first round sorts the stretches from each valley to the next. Their ranks make a shorter text.
  const rough = induce(text, small, buckets, valleys);
  const { ranks, distinct } = rankStretches(text, valleys, rough);
  const sorted = new Int32Array(valleys.length);
  if (distinct === valleys.length) ranks.forEach((rank, i) => (sorted[rank] = valleys[i]!));
  else suffixArray(ranks, distinct).forEach((i, rank) => (sorted[rank] = valleys[i]!));
  return induce(text, small, buckets, sorted);
}

function findSmall(text: Int32Array): Uint8Array {
  const small = new Uint8Array(text.length);
  for (let i = text.length - 2; i >= 0; i--) {
    small[i] = text[i] === text[i + 1] ? small[i + 1]! : Number(text[i]! < text[i + 1]!);
  }
  return small;
}

function findValleys(small: Uint8Array): Int32Array {
  const valleys = new Int32Array(small.length >>> 1);
  let count = 0;
  for (let i = 1; i < small.length; i++) if (small[i]! > small[i - 1]!) valleys[count++] = i;
  return valleys.subarray(0, count);
}

/** For each value, the first row of the suffixes that start with it, and last the number of rows. */
function bucketStarts(text: Int32Array, alphabetSize: number): Int32Array {
  const starts = new Int32Array(alphabetSize + 1);
  for (let i = 0; i < text.length; i++) starts[text[i]! + 1]!++;
  for (let value = 0; value < alphabetSize; value++) starts[value + 1]! += starts[value]!;
  return starts;
}

/** Derives the order of all suffixes from that of the valleys. */
function induce(text: Int32Array, small: Uint8Array, buckets: Int32Array, valleys: Int32Array): Int32Array {
  const rows = new Int32Array(text.length);
  let ends = buckets.slice(1);
  for (let i = valleys.length - 1; i >= 0; i--) rows[--ends[text[valleys[i]!]!]!] = valleys[i]!;

  const starts = buckets.slice();
  rows[starts[text[text.length - 1]!]!++] = text.length - 1;
  for (let row = 0; row < rows.length; row++) {
    const before = rows[row]! - 1;
    if (before >= 0 && !small[before]) rows[starts[text[before]!]!++] = before;
  }

  ends = buckets.slice(1);
  for (let row = rows.length - 1; row >= 0; row--) {
    const before = rows[row]! - 1;
    if (before >= 0 && small[before]) rows[--ends[text[before]!]!] = before;
  }
  return rows;
}

function rankStretches(text: Int32Array, valleys: Int32Array, rows: Int32Array) {
  const valleyAt = new Int32Array(text.length).fill(-1);
  for (let i = 0; i < valleys.length; i++) valleyAt[valleys[i]!] = i;
  const ranks = new Int32Array(valleys.length);
  let distinct = 0;
  let previous = 0;
  let previousLength = 0;
  for (let row = 0; row < rows.length; row++) {
    const start = rows[row]!;
    const i = valleyAt[start]!;
    if (i < 0) continue;
    // The last stretch runs into the end of the text, and so equals no other.
    const length = i + 1 < valleys.length ? valleys[i + 1]! - start + 1 : -1;
    let same = length === previousLength;
    for (let k = 0; same && k < length; k++) same = text[start + k] === text[previous + k];
    if (!same) distinct++;
    ranks[i] = distinct - 1;
    previous = start;
    previousLength = length;
  }
  return { ranks, distinct };
}
