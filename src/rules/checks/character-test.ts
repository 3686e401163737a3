const [UNKNOWN, YES, NO] = [0, 1, 2];

/** A test of single characters that asks `decide` once for each code point. */
export function characterTest(decide: (character: string) => boolean): (code: number) => boolean {
  const verdicts = new Uint8Array(0x110000);
  return (code) => {
    if (verdicts[code] === UNKNOWN) verdicts[code] = decide(String.fromCodePoint(code)) ? YES : NO;
    return verdicts[code] === YES;
  };
}

/** Finds the first character of a sentence for which `decide` holds. */
export function characterFinder(
  decide: (character: string) => boolean,
): (sentence: string) => string | undefined {
  const holds = characterTest(decide);
  return (sentence) => {
    for (let at = 0; at < sentence.length; at++) {
      const code = sentence.codePointAt(at)!;
      if (holds(code)) return String.fromCodePoint(code);
      if (code > 0xffff) at++;
    }
    return undefined;
  };
}
