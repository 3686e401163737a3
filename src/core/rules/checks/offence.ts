/** A stretch of a sentence, in UTF-16 units. */
export type Span = [start: number, end: number];

export interface Offence {
  /** The offending text. */
  match: string;
  /** Where it stands, in order. None if the sentence is wrong as a whole. */
  spans: Span[];
  /** Which part of the rule it breaks, where the text does not tell: a pattern, or a limit. */
  cause?: string;
}

/** One rule, ready for trimmed sentences. */
export interface Test {
  /** The name of its reason, which is mostly the rule file's key. */
  rule: string;
  /** Nothing if the sentence passes. */
  find: (sentence: string) => Offence | undefined;
  /** For a test that can tell whether a sentence fails faster than where. */
  fails?: (sentence: string) => boolean;
  dispose?: () => void;
}

export function offenceAt(sentence: string, start: number, end: number): Offence {
  return { match: sentence.slice(start, end), spans: start < end ? [[start, end]] : [] };
}

export function offenceOfMatch(found: RegExpExecArray | null): Offence | undefined {
  return found ? offenceAt(found.input, found.index, found.index + found[0].length) : undefined;
}

/** For a text that offends wherever it stands. */
export function everywhere(sentence: string, match: string | undefined): Offence | undefined {
  if (match === undefined) return undefined;
  const spans: Span[] = [];
  for (
    let at = match ? sentence.indexOf(match) : -1;
    at >= 0;
    at = sentence.indexOf(match, at + match.length)
  )
    spans.push([at, at + match.length]);
  return { match, spans };
}

export function matching(rule: string, pattern: RegExp): Test {
  return {
    rule,
    find: (sentence) => offenceOfMatch(pattern.exec(sentence)),
    fails: (sentence) => pattern.test(sentence),
  };
}

/** A test of the whole sentence, which is then the offending text. */
export function failing(rule: string, fails: (sentence: string) => boolean): Test {
  return { rule, find: (sentence) => (fails(sentence) ? { match: sentence, spans: [] } : undefined), fails };
}
