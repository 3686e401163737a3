import { regexEngine } from "#host/package";
import type { RRegex } from "rregex";
import { escapePattern } from "../base/pattern.js";

const MOST_REMEMBERED = 500;

/** The engine hardly uses freed memory again, so rules that are loaded anew share what was compiled before. */
function remembering<Source, Compiled>(create: (source: Source) => Compiled): (source: Source) => Compiled {
  const known = new Map<string, Compiled>();
  return (source) => {
    const key = JSON.stringify(source);
    const compiled = known.get(key) ?? create(source);
    if (known.size >= MOST_REMEMBERED) known.clear();
    known.set(key, compiled);
    return compiled;
  };
}

export const compile = remembering((pattern: string): RRegex => new (regexEngine().RRegex)(pattern));

const compileSet = remembering((patterns: string[]) => new (regexEngine().RRegexSet)(patterns));

/** A larger set overflows the engine's cache of states, and is then dozens of times slower. */
const PATTERNS_A_SET = 8;

type Matcher = Pick<RRegex, "isMatch">;

/** Matchers that between them hold all the patterns. */
export function setsOf(patterns: string[]): Matcher[] {
  const sets: Matcher[] = [];
  for (let at = 0; at < patterns.length; at += PATTERNS_A_SET) {
    const some = patterns.slice(at, at + PATTERNS_A_SET);
    try {
      sets.push(compileSet(some));
    } catch {
      // Patterns that each fit the engine's size limit may exceed it together.
      sets.push(...some.map(compile));
    }
  }
  return sets;
}

export async function compileExtended(pattern: string): Promise<RegExp> {
  const { default: XRegExp } = await import("xregexp");
  return XRegExp(pattern);
}

/** Spells each group out as `${1}`: the engine would read `$1st` as a group named "1st", and insert nothing. */
export function replacementFor(regex: RRegex, replacement: string): string {
  if (/\\\d/.test(replacement)) throw new Error("a group is written $1, not \\1");
  return replacement.replace(/\$(?:\$|(\d+)|\{(\w+)\}|(\w+))/g, (whole, ...names: (string | undefined)[]) => {
    const name = names[0] ?? names[1] ?? names[2];
    if (name === undefined) return whole;
    if (Number(name) < regex.capturesLength() || regex.captureNames().includes(name)) return `\${${name}}`;
    throw new Error(`the replacement names the group ${whole}, which the pattern does not have`);
  });
}

/** A native pattern that finds any of these texts. */
export const anyOf = (texts: string[]) => new RegExp(texts.map(escapePattern).join("|"));

const RARE_MARK = /[.&/()%]/;

/**
 * Tests for any of these texts. One with punctuation is tried only where that stands, which is quickly found.
 * Against `anyOf`, this saves 7% of a run whose rules have replacements.
 */
export function containsAny(texts: string[]): (text: string) => boolean {
  const leading = texts.filter((text) => text.search(RARE_MARK) === 0);
  const unmarked = texts.filter((text) => !RARE_MARK.test(text));
  const others = unmarked.length > 0 ? anyOf(unmarked) : undefined;
  const inner = texts.filter((text) => text.search(RARE_MARK) > 0);
  const marks = [...new Set(inner.map((text) => RARE_MARK.exec(text)![0]))];
  /** By the low byte of the character before the mark. */
  const candidates = Array.from({ length: 256 }, () => [] as { sought: string; offset: number }[]);
  for (const sought of inner) {
    const offset = sought.search(RARE_MARK);
    candidates[sought.charCodeAt(offset - 1) & 255]!.push({ sought, offset });
  }
  return (text) => {
    for (const mark of marks) {
      for (let at = text.indexOf(mark, 1); at >= 0; at = text.indexOf(mark, at + 1)) {
        for (const { sought, offset } of candidates[text.charCodeAt(at - 1) & 255]!)
          if (text.startsWith(sought, at - offset)) return true;
      }
    }
    return leading.some((sought) => text.includes(sought)) || (others?.test(text) ?? false);
  };
}
