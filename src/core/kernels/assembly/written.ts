// A function that copies gives where its reading stopped. Where its writing stopped is kept here.
let outputEnd: usize = 0;

export function written(): usize {
  return outputEnd;
}

export function noteWritten(end: usize): void {
  outputEnd = end;
}
