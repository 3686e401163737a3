const [UNKNOWN, YES, NO] = [0, 1, 2];

export const ASCII = Array.from({ length: 0x80 }, (_, code) => String.fromCharCode(code));

/** The inside of a character class that holds these ASCII characters. */
export const classOf = (characters: string[]) => characters.join("").replace(/[\\\]^-]/g, "\\$&");

/** A test of single characters that asks `decide` once for each. */
export class CharacterTest {
  private readonly verdicts = new Uint8Array(0x110000);
  /** A pattern passes over ASCII several times faster than a loop does. */
  private suspect?: RegExp;

  constructor(private readonly decide: (character: string) => boolean) {}

  holds(code: number): boolean {
    if (this.verdicts[code] === UNKNOWN)
      this.verdicts[code] = this.decide(String.fromCodePoint(code)) ? YES : NO;
    return this.verdicts[code] === YES;
  }

  /** The first character for which the test holds. */
  readonly find = (sentence: string): string | undefined => {
    const { verdicts } = this;
    const suspect = (this.suspect ??= new RegExp(
      `[^${classOf(ASCII.filter((one) => !this.decide(one)))}]`,
      "g",
    ));
    suspect.lastIndex = 0;
    if (!suspect.test(sentence)) return undefined;
    for (let at = suspect.lastIndex - 1; at < sentence.length; at++) {
      if (verdicts[sentence.charCodeAt(at)] === NO) continue;
      const code = sentence.codePointAt(at)!;
      if (this.holds(code)) return String.fromCodePoint(code);
      if (code > 0xffff) at++;
    }
    return undefined;
  };
}
