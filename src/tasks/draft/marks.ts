import { ranked } from "../extract/stats.js";
import type { Pair } from "../../core/rules/keys.js";
import type { Alphabet } from "./alphabet.js";
import { endingInLetter, type Survey } from "./survey.js";

/** Shares of the sentences. */
const IN_USE = 0.002;
const NEW_TERMINATOR = 0.2;
const MOSTLY = 0.5;
const MOSTLY_UNMARKED = 2 / 3;
const SELDOM = 0.1;

const PLAIN_ENDS = [".", "?", "!"];
const PLAIN_MARKS = [",", "'", "’", "-", "–", "—"];
const INVERTED = "¿¡";
const SCRIPT_MARKS: Record<string, string> = {
  Arab: "،؛؟۔",
  Thaa: "،؛؟",
  Armn: "։՝՞՜՛",
  Beng: "।",
  Deva: "।",
  Guru: "।",
  Orya: "।",
  Ethi: "።፣፤፡",
  Olck: "᱾",
  Tibt: "་།",
};
const JOINERS = ["\u200C", "\u200D"];
const ANGLED_QUOTES: Pair[] = [
  ["«", "»"],
  ["「", "」"],
  ["『", "』"],
  ["《", "》"],
];

export interface Marks {
  /** What a sentence may end in. None where the language marks no end. */
  ends: string[];
  /** Those of them that the segmenter does not know. */
  newEnds: string[];
  inner: string[];
  evenQuotes: string[];
  pairedQuotes: Pair[];
}

/** A script's own punctuation, such as ، or 、, but not its spelling of % or *. */
function isOwnMark(mark: string): boolean {
  if (!/\p{Po}/u.test(mark) || /[\u0609\u060a\u066a\u066d※〃]/.test(mark)) return false;
  return /[¿¡，！？]/.test(mark) || (mark >= "\u0370" && !/[\u2000-\u2e7f\ufe10-\uffff]/.test(mark));
}

/** “ opens a quotation in English, and closes one in German. */
function curlyQuotes({ characters }: Survey, usual: Pair): Pair {
  const [low = 0, left = 0, right = 0] = ["„", "“", "”"].map((mark) => characters[mark]);
  if (low + left + right === 0) return /[„“”]/.test(usual[0]) ? usual : ["“", "”"];
  if (low * 4 >= left + right) return ["„", left >= right ? "“" : "”"];
  return left * 4 >= right ? ["“", "”"] : ["”", "”"];
}

/** The punctuation to allow. `terminators` are those at which the segmenter cuts this language. */
export function marksOf({ cldr, main, spacing }: Alphabet, survey: Survey, terminators: string[]): Marks {
  const { sentences, characters, endings } = survey;
  const common = Object.keys(characters).filter((mark) => characters[mark]! >= sentences * IN_USE);
  // Some entries of CLDR lack the marks of their own script, or list those of their neighbours.
  const listed = cldr
    ? [...cldr.punctuation, ...cldr.auxiliary].filter((mark) => !INVERTED.includes(mark))
    : [];
  const inverted = cldr && /^(es|ast|an)\b/.test(cldr.locale) ? [...INVERTED] : [];
  const used = [
    ...new Set([
      ...listed,
      ...inverted,
      ...main.flatMap((script) => [...(SCRIPT_MARKS[script] ?? "")]),
      ...common,
    ]),
  ];
  const endShare = (mark: string) => (endings[mark] ?? 0) / sentences;

  const newEnds = ranked(endings)
    .map(([mark]) => mark)
    .filter((mark) => endShare(mark) >= NEW_TERMINATOR && isOwnMark(mark) && !terminators.includes(mark));
  const ownEnds = terminators.filter(
    (mark) =>
      (used.includes(mark) || endShare(mark) > 0) && !/[…:]/.test(mark) && (isOwnMark(mark) || mark === ";"),
  );
  const all = [...new Set([...PLAIN_ENDS, ...ownEnds, ...newEnds])];
  const marked =
    sentences > 0 ? all.reduce((sum, mark) => sum + endShare(mark), 0) >= MOSTLY : ownEnds.length > 0;
  // Where sentences end in a mark of the script's own, a dot marks an abbreviation.
  const isStrayDot = (mark: string) => mark === "." && marked && endShare(mark) < SELDOM;
  // Those who write no full stops may still mark their questions.
  const unmarked = endingInLetter(survey);
  const stopped = all.reduce((sum, mark) => sum + ("?!؟".includes(mark) ? 0 : (endings[mark] ?? 0)), 0);
  const hasNoStops = survey.isUncapped && unmarked > (unmarked + stopped) * MOSTLY_UNMARKED;
  const ends =
    (spacing === "unspaced" && !marked) || hasNoStops ? [] : all.filter((mark) => !isStrayDot(mark));

  const inner = used.filter((mark) => (isOwnMark(mark) && !all.includes(mark)) || JOINERS.includes(mark));
  const quotes = [
    curlyQuotes(survey, cldr?.quotes ?? ["“", "”"]),
    ...ANGLED_QUOTES.filter(([open]) => used.includes(open)),
  ];
  return {
    ends,
    newEnds,
    inner: [...PLAIN_MARKS, ...inner, ...(hasNoStops ? all : [])],
    evenQuotes: ['"', ...quotes.filter(([open, close]) => open === close).map(([open]) => open)],
    pairedQuotes: quotes.filter(([open, close]) => open !== close),
  };
}
