import { everywhere, type Test } from "./offence.js";

const UNKNOWN = 0;
const YES = 1;
const NO = 2;

const ASCII = Array.from({ length: 0x80 }, (_, code) => String.fromCharCode(code));

/** The inside of a character class that holds these ASCII characters. */
const classOf = (characters: string[]) => characters.join("").replace(/[\\\]^-]/g, "\\$&");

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

  /** Fails a sentence that has such a character. */
  testFor(rule: string): Test {
    return {
      rule,
      find: (sentence) => everywhere(sentence, this.firstIn(sentence)),
      fails: (sentence) => this.firstIn(sentence) !== undefined,
    };
  }

  firstIn(sentence: string): string | undefined {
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
  }
}
