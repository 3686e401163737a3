import type { Language } from "../../core/languages/index.js";
import { type Pair, withDefaults } from "../../core/rules/keys.js";
import { KEYS, type RuleSettings } from "../../core/rules/settings.js";
import { CLOSERS } from "../../core/segment/punctuation.js";
import type { Profile } from "../../core/segment/profile.js";
import { UNSPACED_SCRIPT } from "../../core/words/index.js";

/** Something that loads, but probably does not do what its writer meant. */
export interface Warning {
  key: keyof RuleSettings;
  message: string;
}

type Lint = (settings: RuleSettings, profile: Profile, language: Language) => Warning[];

const quoted = (texts: string[]) => texts.map((text) => JSON.stringify(text)).join(", ");

const about = (key: Warning["key"], texts: string[], message: string): Warning[] =>
  texts.length > 0 ? [{ key, message: `${key} ${quoted(texts)}: ${message}` }] : [];

const replacing = ({ replacements = [] }: RuleSettings, test: (pair: Pair, index: number) => unknown) =>
  replacements.filter(test).map(([from]) => from);

/** One letter for another, such as ş for ș, is meant to change words. */
const isLetterSwap = (from: string) => /^\p{L}\p{M}*$/u.test(from);

const insideWords: Lint = (settings) =>
  about(
    "replacements",
    replacing(
      settings,
      ([from]) => /^\p{L}|\p{L}\p{M}*$/u.test(from) && !isLetterSwap(from) && !UNSPACED_SCRIPT.test(from),
    ),
    'this also fires inside words, as "ca." does in "Africa.". Put a space on each side that has a letter, or use regex_replacements with \\b.',
  );

const atSentenceEnd: Lint = (settings, { terminators, abbreviations }) => {
  const ends = (text: string) => {
    const bare = [...text.trimEnd()];
    while (CLOSERS.includes(bare.at(-1) ?? "none")) bare.pop();
    return terminators.some((mark) => bare.join("").endsWith(mark));
  };
  const neverLast = (from: string) =>
    abbreviations.get(from.replace(/\s/g, "").replace(/\.$/, "")) === "leading";
  return about(
    "replacements",
    replacing(settings, ([from, to]) => ends(from) && !ends(to) && !neverLast(from)),
    "at a sentence's end this takes the closing mark with it, and joins two sentences. " +
      "Use regex_replacements to replace it only before a small letter; if it never ends a sentence, add it to abbreviations.",
  );
};

const idleReplacements: Lint = (settings) => [
  ...about(
    "replacements",
    replacing(settings, ([from, to]) => from === "" || from === to),
    "this changes nothing. Remove it.",
  ),
  ...about(
    "replacements",
    replacing(settings, ([from], index) =>
      settings
        .replacements!.slice(0, index)
        .some(([first, to]) => first !== "" && from.includes(first) && !to.includes(first)),
    ),
    "an earlier replacement changes this text first. Move it up, or remove it.",
  ),
];

const swallowedKeys: Lint = ({ text_templates = {} }) =>
  about(
    "text_templates",
    Object.keys(text_templates).filter((name) => Object.hasOwn(KEYS, name)),
    "this key stands below [text_templates], so it is read as a template's name and sets no rule. Move it above that line.",
  );

const crossedLimits: Lint = (given) => {
  const settings = withDefaults(KEYS, given);
  return (["word_count", "characters", "syllables", "seconds"] as const).flatMap((measure) => {
    const [key, max] = [`min_${measure}`, `max_${measure}`] as const;
    if ((settings[key] ?? 0) <= (settings[max] ?? Infinity)) return [];
    return [
      {
        key,
        message: `${key} (${settings[key]}) is above ${max} (${settings[max]}), so no sentence can pass.`,
      },
    ];
  });
};

const idleEntries: Lint = ({
  allowed_symbols_regex,
  disallowed_symbols = [],
  disallowed_words = [],
  matching_symbols = [],
}) => [
  ...(allowed_symbols_regex && disallowed_symbols.length > 0
    ? [
        {
          key: "disallowed_symbols" as const,
          message: "disallowed_symbols is ignored, as allowed_symbols_regex is set. Keep one of the two.",
        },
      ]
    : about(
        "disallowed_symbols",
        disallowed_symbols.filter((symbol) => [...symbol].length > 1),
        "only single characters can match here. Move it to disallowed_phrases.",
      )),
  ...about(
    "disallowed_words",
    disallowed_words.filter((word) => /\s|^\P{Alphabetic}|[^\p{Alphabetic}\p{M}]$/u.test(word.trim())),
    "words are compared one at a time, without the marks at their ends, so this never matches. Move it to disallowed_phrases.",
  ),
  ...about(
    "matching_symbols",
    matching_symbols.filter(([open, close]) => open === close).map(([open]) => open),
    "a mark always matches itself. Move it to even_symbols.",
  ),
];

const bracketScars: Lint = ({ remove_brackets_list = [], reject_scars }) =>
  about(
    "remove_brackets_list",
    reject_scars ? remove_brackets_list.filter(([open]) => open === "(").flat() : [],
    'this leaves a space, as in "A mill .", which reject_scars then rejects. Write remove_asides = true in its place.',
  );

const unreachableEnds: Lint = ({ end_marks = "", allowed_punctuation: allowed }) =>
  about(
    "end_marks",
    [...end_marks].filter((mark) => allowed !== undefined && /\p{P}/u.test(mark) && !allowed.includes(mark)),
    "no sentence may hold this mark. Add it to allowed_punctuation.",
  );

const patternForLetters: Lint = ({ allowed_letters = "" }) =>
  about(
    "allowed_letters",
    /[[\]\\]/.test(allowed_letters) ? [allowed_letters] : [],
    'this key takes no pattern. Write the letters alone, as in "a-z äö".',
  );

const backwardRanges: Lint = ({ allowed_letters = "" }) =>
  about(
    "allowed_letters",
    [...allowed_letters.matchAll(/(\S)-(\S)/gu)]
      .filter(([, first, last]) => first!.codePointAt(0)! > last!.codePointAt(0)!)
      .map(([range]) => range),
    "a range follows Unicode's order, not the alphabet's, so this one holds no letter. Write its letters one by one.",
  );

/** A draft sets `swear_words`, under a comment that says the same. */
const missingLists: Lint = (settings, _, { offensive }) =>
  (
    [
      ["reject_swearing", settings.swear_words || offensive.swearing.length, "swear_words"],
      ["reject_sex_and_violence", offensive.sex_and_violence.length, "disallowed_phrases"],
    ] as const
  )
    .filter(([key, isListed]) => settings[key] && !isListed)
    .map(([key, , own]) => ({
      key,
      message: `${key} rejects nothing, as Sayable knows no such words of this language. List yours under ${own}.`,
    }));

const LINTS = [
  backwardRanges,
  missingLists,
  bracketScars,
  unreachableEnds,
  patternForLetters,
  swallowedKeys,
  crossedLimits,
  insideWords,
  atSentenceEnd,
  idleReplacements,
  idleEntries,
];

export const warningsFor: Lint = (...given) => LINTS.flatMap((lint) => lint(...given));
