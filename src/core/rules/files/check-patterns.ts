import { loadRegexEngine } from "#host/package";
import { messageOf, UsageError } from "../../errors.js";
import type { Key, Keys, Pair } from "../keys.js";
import { compile, compileExtended, replacementFor, setsOf } from "../patterns.js";
import type { RuleSettings } from "../settings.js";

const PATTERN_SHOWN = 300;

function reasonOf(error: unknown): string {
  const message = messageOf(error);
  const reason = /error: (.*)\s*$/.exec(message)?.[1] ?? message.split("\n")[0]!;
  return /look-around|backreference/.test(reason) ? `${reason}; extended_patterns can do that` : reason;
}

/** The judge uses these sets too, so this is no extra work. */
function compilesAsSets(patterns: string[]): boolean {
  try {
    setsOf(patterns);
    return true;
  } catch {
    return false;
  }
}

/** The patterns in a key's value, each with a way to compile it. */
function patternsIn(
  { type }: Key,
  value: unknown,
): [pattern: string, attempt: (pattern: string) => unknown][] {
  if (type === "pattern") return [[value as string, (pattern) => pattern && compile(pattern)]];
  if (type === "extendedPatterns") return (value as string[]).map((pattern) => [pattern, compileExtended]);
  if (type === "patternPairs")
    return (value as Pair[]).map(([pattern, to]) => [pattern, () => replacementFor(compile(pattern), to)]);
  if (type !== "patterns" || compilesAsSets(value as string[])) return [];
  return (value as string[]).map((pattern) => [pattern, compile]);
}

/** Whether Rust's engine is needed. */
export const hasPatterns = (settings: RuleSettings, keys: Keys) =>
  Object.entries(settings).some(
    ([key, value]) => keys[key]?.type.startsWith("pattern") && (value as string | unknown[])?.length > 0,
  );

/** Compiles every pattern, so that a bad one stops the run before any input is read. */
export async function checkPatterns(
  settings: RuleSettings,
  place: (key: string) => string,
  keys: Keys,
): Promise<void> {
  if (hasPatterns(settings, keys)) await loadRegexEngine();
  for (const [key, value] of Object.entries(settings)) {
    for (const [pattern, attempt] of patternsIn(keys[key]!, value)) {
      try {
        await attempt(pattern);
      } catch (error) {
        throw new UsageError(
          `${place(key)}: ${key} has a bad pattern: ${pattern.slice(0, PATTERN_SHOWN)}\nCorrect it: ${reasonOf(error)}.`,
        );
      }
    }
  }
}

/** Patterns that compile, but can only be a slip. */
export function patternWarnings(
  { allowed_symbols_regex = "" }: RuleSettings,
  place: (key: string) => string,
): string[] {
  // The pattern is tried on one character at a time, so none can match a class and then more.
  const after = /^\[[^|]*[^\\]\]([\p{L}\p{M}]{1,30})$/u.exec(allowed_symbols_regex)?.[1];
  if (!after) return [];
  return [
    `${place("allowed_symbols_regex")}: in allowed_symbols_regex, "${after}" stands after the closing ], so no character ` +
      "can match and every sentence is rejected. Move it inside the brackets.",
  ];
}
