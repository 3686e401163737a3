// The bold and italic marks of one line. If both are odd in number, MediaWiki reads one bold mark as an
// apostrophe and an italic mark, as in `l'''Odyssée''`.
import { APOSTROPHE, SPACE } from "../ascii";
import { insert } from "./output";

let oddItalics = false;
let oddBolds = false;
let apostropheAt: usize = 0;
let likelihood = 0;

export function forgetEmphasis(): void {
  oddItalics = oddBolds = false;
  likelihood = 0;
}

/** Writes what a run of apostrophes shows. */
export function addApostrophes(count: usize, end: usize): usize {
  if (count == 1 || count == 4 || count > 5) store<u8>(end++, APOSTROPHE);
  if (count == 2 || count >= 5) oddItalics = !oddItalics;
  if (count >= 3) oddBolds = !oddBolds;
  if (count != 3 && count != 4) return end;
  const afterOneLetter = load<u8>(end - 2) == SPACE;
  const here = load<u8>(end - 1) == SPACE ? 1 : afterOneLetter ? 3 : 2;
  if (here > likelihood) {
    likelihood = here;
    apostropheAt = end;
  }
  return end;
}

export function endEmphasis(end: usize): usize {
  if (oddItalics && oddBolds && likelihood) end = insert(APOSTROPHE, apostropheAt, end);
  forgetEmphasis();
  return end;
}
