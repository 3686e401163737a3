export type Pair = [string, string];

/** Sentences that `rules check` tries. `rule` names the key that must reject them. */
export interface Example {
  accept?: string | string[];
  reject?: string | string[];
  rule?: string;
}

/** The types that a rule file's values can have. Patterns are compiled when the file is read. */
export interface ValueTypes {
  count: number;
  number: number;
  flag: boolean;
  text: string;
  list: string[];
  /** Unicode's names of scripts. */
  scripts: string[];
  pairs: Pair[];
  table: Record<string, string>;
  pattern: string;
  patterns: string[];
  extendedPatterns: string[];
  /** Patterns, each with its replacement. */
  patternPairs: Pair[];
  examples: Example[];
}

type TypedKey = {
  [Type in keyof ValueTypes]: { type: Type; default?: ValueTypes[Type]; max?: number };
}[keyof ValueTypes];

/** A key of a rule file. */
export type Key = TypedKey | { type: "choice"; choices: readonly string[]; default?: string };

export type Keys = Record<string, Key>;

type ValueOf<One extends Key> = One extends { choices: readonly (infer Choice)[] }
  ? Choice
  : ValueTypes[Exclude<One["type"], "choice">];

/** The values of some keys, as a file gives them. */
export type Given<Some extends Keys> = { -readonly [Name in keyof Some]?: ValueOf<Some[Name]> };

/** The same, with their defaults. */
export type Filled<Some extends Keys> = {
  [Name in keyof Some]: ValueOf<Some[Name]> | (Some[Name] extends { default: unknown } ? never : undefined);
};

export function withDefaults<Some extends Keys>(keys: Some, given: object): Filled<Some> {
  const values = given as Record<string, unknown>;
  const entries = Object.entries(keys).map(([name, key]) => [name, values[name] ?? key.default]);
  return Object.fromEntries(entries) as Filled<Some>;
}
