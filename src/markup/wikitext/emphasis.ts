import { type Output, SPACE } from "./output.js";

const APOSTROPHE = 0x27;

/**
 * The bold and italic marks of one line. If both are odd in number, MediaWiki reads one bold mark as an
 * apostrophe and an italic mark, as in `l'''Odyssée''`.
 */
export class Emphasis {
  private oddItalics = false;
  private oddBolds = false;
  private apostropheAt = -1;
  private likelihood = 0;

  add(apostrophes: number, out: Output): void {
    if (apostrophes === 4 || apostrophes > 5) out.byte(APOSTROPHE);
    if (apostrophes === 2 || apostrophes >= 5) this.oddItalics = !this.oddItalics;
    if (apostrophes >= 3) this.oddBolds = !this.oddBolds;
    if (apostrophes !== 3 && apostrophes !== 4) return;
    const afterOneLetter = out.length > 1 && out.bytes[out.length - 2] === SPACE;
    const likelihood = out.last() === SPACE ? 1 : afterOneLetter ? 3 : 2;
    if (likelihood <= this.likelihood) return;
    this.likelihood = likelihood;
    this.apostropheAt = out.length;
  }

  endLine(out: Output): void {
    if (this.oddItalics && this.oddBolds && this.likelihood) out.insert(this.apostropheAt, APOSTROPHE);
    this.oddItalics = this.oddBolds = false;
    this.likelihood = 0;
  }
}
