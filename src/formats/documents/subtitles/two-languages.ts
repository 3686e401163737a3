// Bilingual subtitles show each cue twice: in one cue, or in two with the same times.
import { HOLE } from "../../../core/holes.js";
import { languageOf } from "../../../core/languages/index.js";
import { findWords } from "../../../core/words/index.js";
import type { ProseBuilder } from "../prose/builder.js";
import { isFinished } from "../prose/clues.js";
import type { ShownCue } from "./lines.js";

/** So many of the cues must have both languages. */
const PAIRED_SHARE = 0.6;
/** Two languages share hardly a word, but that shows only in so many cues. */
const MANY_PAIRS = 20;
const MOST_SHARED = 0.2;
/** A language that has this share of the commonest words of another is that one, or close to it. */
const SAME_LANGUAGE = 0.55;
/** In seconds. */
const SAME_TIME = 0.1;

const REASON = "another language";

const SCRIPT_PATTERNS: Record<string, RegExp> = {
  Jpan: /[\p{sc=Hira}\p{sc=Kana}]/u,
  Hans: /^(?!.*[\p{sc=Hira}\p{sc=Kana}]).*\p{sc=Han}/u,
  Hant: /^(?!.*[\p{sc=Hira}\p{sc=Kana}]).*\p{sc=Han}/u,
  Kore: /\p{sc=Hangul}/u,
};

/** Tells a row that is in the language's script. A name in Latin letters may stand in a row of any other. */
function scriptTest(language: string): ((row: string) => boolean) | undefined {
  try {
    const { script = "" } = new Intl.Locale(languageOf(language).locale).maximize();
    if (script === "Latn") return (row) => !/(?![\p{sc=Latn}\p{sc=Zyyy}])\p{L}{2}/u.test(row);
    const pattern = SCRIPT_PATTERNS[script] ?? new RegExp(`\\p{sc=${script}}`, "u");
    return (row) => pattern.test(row) || !/\p{L}/u.test(row);
  } catch {
    // Not every code is one that Intl knows.
    return undefined;
  }
}

/** The cues that are shown at the same time, as one. `ownRows` is the number of rows of the first. */
function merged(cues: ShownCue[]): (ShownCue & { ownRows?: number })[] {
  const all: ReturnType<typeof merged> = [];
  for (const cue of cues.toSorted((one, other) => one.start - other.start)) {
    const last = all.at(-1);
    const isTwin =
      last && !last.ownRows && Math.abs(cue.start - last.start) + Math.abs(cue.end - last.end) < SAME_TIME;
    if (!isTwin) all.push(cue);
    else {
      // Where each language has its style, they need not stand in the same order every time.
      const [upper, lower] = cue.setting! < last.setting! ? [cue, last] : [last, cue];
      const voices = [...upper.voices, ...lower.voices];
      all[all.length - 1] = {
        ...upper,
        rows: [...upper.rows, ...lower.rows],
        voices,
        ownRows: upper.rows.length,
      };
    }
  }
  return all;
}

/** How many rows the upper language has, if that can be told. */
function upperRowsOf({ rows, ownRows }: ShownCue & { ownRows?: number }): number | undefined {
  if (ownRows) return ownRows;
  if (rows.length % 2 === 0) return rows.length / 2;
  const finished = rows.slice(0, -1).flatMap((row, at) => (isFinished(row) ? at + 1 : []));
  return finished.length === 1 ? finished[0] : undefined;
}

/** Of two halves in one script: 0 or 1 for the one in the language, -1 if that is unclear, none if both are. */
function ownHalfOf(halves: string[][], language: string): number | undefined {
  const { starters, never_last, foreign_words } = languageOf(language).sentences;
  const listed = new Set([...starters, ...never_last].map((word) => word.toLowerCase()));
  // The language may be one of the large ones. A word that it shares with another shows nothing.
  const large = foreign_words.map((words) => words.split(" "));
  const shared = large.map((words) => words.filter((word) => listed.has(word)).length / words.length);
  const itself = large[shared.indexOf(Math.max(SAME_LANGUAGE, ...shared))] ?? [];
  const others = new Set(large.filter((words) => words !== itself).flat());
  const own = new Set([...listed, ...itself]);
  const foreign = new Set([...others].filter((word) => !own.has(word)));
  for (const word of others) own.delete(word);
  const words = halves.map((texts) => texts.map((text) => findWords(text.toLowerCase())));
  const shareWith = (known: Set<string>) =>
    words.map((texts) => texts.filter((one) => one.some((word) => known.has(word))).length / texts.length);
  const [owns, foreigns] = [shareWith(own), shareWith(foreign)];
  const scores = [0, 1].map((half) => owns[half]! - foreigns[half]!);
  const better = scores[0]! > scores[1]! ? 0 : 1;
  const lead = scores[better]! - scores[1 - better]!;
  const pairs = halves[0]!.length;
  if (pairs < MANY_PAIRS) {
    const isOtherForeign = foreigns[1 - better]! >= 0.5 || (pairs > 3 && owns[1 - better] === 0);
    const isClear =
      lead >= 0.7 || (pairs > 2 && lead >= 0.5 && foreigns[better] === 0 && owns[1 - better] === 0);
    return isClear && isOtherForeign ? better : undefined;
  }
  const upper = new Set(words[0]!.flat());
  const lower = words[1]!.flat();
  const isDisjoint = lower.filter((word) => upper.has(word)).length < MOST_SHARED * lower.length;
  if (lead >= (isDisjoint ? 0.2 : 0.7)) return better;
  return isDisjoint && pairs > 10 * MANY_PAIRS ? -1 : undefined;
}

/** The cues with only the rows in the language that is asked for. The others are counted. */
export function inOneLanguage(written: ShownCue[], prose: ProseBuilder): ShownCue[] {
  const cues = merged(written.filter(({ rows }) => rows.length > 0));
  const isEnough = (count: number) => count >= Math.max(2, PAIRED_SHARE * cues.length);
  const keeping = (isOwn: (row: string, at: number, cue: ShownCue) => boolean) =>
    cues.map((cue) => {
      const kept = cue.rows.map((row, at) => isOwn(row, at, cue));
      prose.count(REASON, cue.rows.filter((_, at) => !kept[at]).join(" "));
      const rows = cue.rows.filter((_, at) => kept[at]);
      const stop = isFinished(cue.rows.at(-1)!) ? "." : "";
      return {
        ...cue,
        rows: rows.length > 0 ? rows : [prose.mark(REASON) + stop],
        voices: cue.voices.filter((_, at) => kept[at]),
      };
    });

  if (prose.language === "und") return written;
  const isInScript = scriptTest(prose.language);
  const mixed = cues.filter(({ rows }) => isInScript && rows.some(isInScript) && !rows.every(isInScript));
  if (isEnough(mixed.length)) return keeping(isInScript!);

  const pairs = cues.flatMap((cue) => {
    const upper = upperRowsOf(cue);
    const halves = [cue.rows.slice(0, upper).join(" "), cue.rows.slice(upper).join(" ")];
    // A translation ends where its original does.
    return upper && isFinished(halves[0]!) === isFinished(halves[1]!) && !halves.join().includes(HOLE)
      ? [halves]
      : [];
  });
  if (!isEnough(pairs.length)) return written;
  const own = ownHalfOf(
    [0, 1].map((half) => pairs.map((halves) => halves[half]!)),
    prose.language,
  );
  if (own === undefined) return written;
  return keeping((_, at, cue) => {
    const upper = upperRowsOf(cue);
    return upper !== undefined && own === (at < upper ? 0 : 1);
  });
}
