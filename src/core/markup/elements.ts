/** Elements whose content cannot be read out as it is written. */
export const TAGS_OF_HOLES =
  "math, chem, ce, hiero, maplink, phonos, code, tt, kbd, samp, sub, sup, s, strike, del, q";

export function isHiddenStyle(style: string): boolean {
  return /display *: *none|visibility *: *hidden/i.test(style);
}

/** Whether raised text is a note like `[1]`, or the comma between two, rather than part of a word. */
export function isFootnoteMark(text: string): boolean {
  return /^(?:\[.*\]|[,†‡*]?)$/s.test(text.trim());
}
