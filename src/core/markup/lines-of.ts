/** Adds a text's lines to a list. On text that is not Latin-1, this is faster than `split`. */
export function linesOf(text: string, lines: string[] = []): string[] {
  let from = 0;
  for (let to; (to = text.indexOf("\n", from)) >= 0; from = to + 1) lines.push(text.slice(from, to));
  lines.push(text.slice(from));
  return lines;
}
