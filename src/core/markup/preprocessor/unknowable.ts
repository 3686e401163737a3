/** Thrown where only MediaWiki could tell what a call shows. One object serves, as a stack trace is costly. */
export const UNKNOWABLE = new Error("the call cannot be expanded");

export function giveUp(): never {
  throw UNKNOWABLE;
}

const STAND_IN_SIGN = "\x7f";
const STAND_IN = /\x7f(\d+)\x7f/g;

/** The text, if no part of it is kept back for the scanner. */
export const fullyKnown = (text: string) => (text.includes(STAND_IN_SIGN) ? giveUp() : text);

/** Keeps wikitext that is the scanner's business out of the way of parser functions. */
export class StandIns {
  private readonly texts: string[] = [];

  constructor(private readonly spend: (work: number) => void) {}

  add(text: string): string {
    return STAND_IN_SIGN + (this.texts.push(this.restore(text)) - 1) + STAND_IN_SIGN;
  }

  restore(text: string): string {
    const restored = text.replace(STAND_IN, (_, index: string) => {
      const original = this.texts[Number(index)] ?? giveUp();
      this.spend(original.length);
      return original;
    });
    return fullyKnown(restored);
  }
}
