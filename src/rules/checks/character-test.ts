const [UNKNOWN, YES, NO] = [0, 1, 2];

/** A test of single characters that asks `decide` once for each. */
export class CharacterTest {
  private readonly verdicts = new Uint8Array(0x110000);

  constructor(private readonly decide: (character: string) => boolean) {}

  holds(code: number): boolean {
    if (this.verdicts[code] === UNKNOWN)
      this.verdicts[code] = this.decide(String.fromCodePoint(code)) ? YES : NO;
    return this.verdicts[code] === YES;
  }

  /** The first character for which the test holds. */
  readonly find = (sentence: string): string | undefined => {
    const { verdicts } = this;
    for (let at = 0; at < sentence.length; at++) {
      if (verdicts[sentence.charCodeAt(at)] === NO) continue;
      const code = sentence.codePointAt(at)!;
      if (this.holds(code)) return String.fromCodePoint(code);
      if (code > 0xffff) at++;
    }
    return undefined;
  };
}
