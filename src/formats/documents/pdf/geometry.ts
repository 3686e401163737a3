export type Matrix = [number, number, number, number, number, number];

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** `inner`, and then `outer`. */
export function times([a, b, c, d, e, f]: Matrix, inner: Matrix): Matrix {
  return [
    a * inner[0] + c * inner[1],
    b * inner[0] + d * inner[1],
    a * inner[2] + c * inner[3],
    b * inner[2] + d * inner[3],
    a * inner[4] + c * inner[5] + e,
    b * inner[4] + d * inner[5] + f,
  ];
}

export const translated = (matrix: Matrix, x: number, y: number) => times(matrix, [1, 0, 0, 1, x, y]);

/** Where a rectangle, given by two corners, comes to lie on the page. */
export function boxIn(matrix: Matrix, [x1 = 0, y1 = 0, x2 = 0, y2 = 0]: Iterable<number>): Box {
  const [, , , , left, top] = translated(matrix, x1, y1);
  const [, , , , right, bottom] = translated(matrix, x2, y2);
  return {
    left: Math.min(left, right),
    right: Math.max(left, right),
    top: Math.min(top, bottom),
    bottom: Math.max(top, bottom),
  };
}

export const holds = ({ left, top, right, bottom }: Box, x: number, y: number) =>
  x >= left && x <= right && y >= top && y <= bottom;

export const overlapOf = (one: Box, other: Box): Box => ({
  left: Math.max(one.left, other.left),
  top: Math.max(one.top, other.top),
  right: Math.min(one.right, other.right),
  bottom: Math.min(one.bottom, other.bottom),
});

export const areAbreast = (one: Pick<Box, "left" | "right">, other: Pick<Box, "left" | "right">) =>
  one.left < other.right && other.left < one.right;

export const leftEdge = (items: { left: number }[]) =>
  items.reduce((least, { left }) => Math.min(least, left), Infinity);

export const rightEdge = (items: { right: number }[]) =>
  items.reduce((most, { right }) => Math.max(most, right), -Infinity);

/** The value with the greatest weight. */
export function commonest<Item, Value>(
  items: Iterable<Item>,
  valueOf: (item: Item) => Value,
  weightOf: (item: Item) => number = () => 1,
): Value | undefined {
  const weights = new Map<Value, number>();
  let best: Value | undefined;
  for (const item of items) {
    const value = valueOf(item);
    weights.set(value, (weights.get(value) ?? 0) + weightOf(item));
    if (best === undefined || weights.get(value)! > weights.get(best)!) best = value;
  }
  return best;
}
