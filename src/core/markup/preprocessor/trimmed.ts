/** MediaWiki trims only these, so that a no-break space stays. */
export function trimmed(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && text[start]! <= " ") start++;
  while (start < end && text[end - 1]! <= " ") end--;
  return text.slice(start, end);
}
