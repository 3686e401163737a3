import { columnsOf } from "../../../core/base/columns.js";
import { endsSentence } from "../../../core/languages/sentence-end.js";
import { lineBreakBetween, startsWithCapital } from "../../../core/markup/sentence-edges.js";
import type { Article } from "../../../core/types.js";
import type { WholeFile } from "../../loader.js";
import { articleOf } from "../article.js";
import { ProseBuilder } from "../prose/builder.js";
import { Clues, endsInComma, isInCapitals, isWrittenAsTitle } from "../prose/clues.js";
import { readCues } from "./cues.js";
import { linesOfCues, shownCues } from "./lines.js";
import { createMisreadMarker } from "./misreads.js";
import { type SpokenLine, spokenLines } from "./speakers.js";
import { inOneLanguage } from "./two-languages.js";

/** Seconds of silence that a sentence may span, and that it may span unless a small letter follows. */
const LONGEST_PAUSE = 5;
const SHORT_PAUSE = 1;
/** With fewer full stops a line than this, the subtitles do without them. */
const PUNCTUATED_SHARE = 0.1;
/** Subtitles are careful if they have their stop at this share of the places where a sentence surely ends. */
const CAREFUL_SHARE = 0.95;
const MANY_PLACES = 10;
/** In columns. Subtitlers fill a row at least so far before they take a second. */
const SHORTEST_ROW = 40;
/** With a small letter after this share of the full stops, a small letter shows nothing. */
const SMALL_START_SHARE = 0.25;

/** A broken word, a speaker who is cut off, or a mark that the sentence goes on: one cannot tell. */
const ENDS_IN_DASH = /[-‐–—]$/;
const TRAILS_OFF = /(?:\.\.|…)$/;
const PICKS_UP = /^(?:\.\.|…)/;
/** Those who leave out full stops still write these. */
const OTHER_STOP = /[?!？！؟…]$|\.\.$/;

const BREAK = "break between subtitles";

/** What a file's own habits tell about a line that has no stop. */
function habitsOf(lines: SpokenLine[], clues: Clues) {
  const plain = lines
    .map((line, at) => ({ ...line, next: lines[at + 1] }))
    .filter(({ text }) => !OTHER_STOP.test(text));
  const stopsAmong = (some: SpokenLine[]) => some.filter(({ text }) => endsSentence(text)).length;
  const sureEnds = plain.filter(({ text, isAside, next }) => {
    if (isAside || isInCapitals(text) || !(endsSentence(text) || /[\p{L}\p{M}]$/u.test(text))) return false;
    return !next || next.isTurn || next.pause > 2 * SHORT_PAUSE || clues.hasStarter(next.text);
  });
  const cueEnds = plain.filter(({ next }) => !next || next.opensCue);
  const starts = plain.flatMap(({ text, next }) => (next && endsSentence(text) ? next.text : []));
  const smallStarts = starts.filter((text) => /^\p{Ll}/u.test(text)).length;
  const isCareful = stopsAmong(sureEnds) >= CAREFUL_SHARE * sureEnds.length;
  return {
    hasStops: stopsAmong(plain) >= PUNCTUATED_SHARE * lines.length,
    isCareful,
    startsSmallAtWill: smallStarts > Math.max(1, SMALL_START_SHARE * starts.length),
    isProvenCareful: isCareful && sureEnds.length >= MANY_PLACES,
    isFlawless: stopsAmong(sureEnds) === sureEnds.length && sureEnds.length >= 5 * MANY_PLACES,
    endsMostCues: stopsAmong(cueEnds) >= 0.75 * cueEnds.length,
    /** Some give every cue a capital, also within a sentence. */
    goesOnSmall: lines.some(
      ({ text, opensCue }) => opensCue && /^\p{Ll}/u.test(text) && clues.continues(text),
    ),
  };
}

/** A paragraph is what one speaker says without a pause. */
function writeLines(lines: SpokenLine[], sound: string, prose: ProseBuilder): void {
  const soundsBetweenSentences = new RegExp(
    String.raw`${sound}(?<=(?:^|[.?!。？！] ?)${sound})(?::|\s|${sound})*`,
    "g",
  );
  const clues = new Clues(
    prose.language,
    lines.map(({ text }) => text),
  );
  const habits = habitsOf(lines, clues);

  /** Whether a line surely goes on with the unfinished sentence of the line before. */
  function goesOn(before: string, { text, pause, isTurn, opensCue }: SpokenLine): boolean {
    if (
      isTurn ||
      pause > LONGEST_PAUSE ||
      !habits.hasStops ||
      PICKS_UP.test(text) ||
      ENDS_IN_DASH.test(before)
    )
      return false;
    if (/^\p{Ll}/u.test(text) && clues.continues(text) && !habits.startsSmallAtWill) return true;
    if (clues.opensSentence(text)) return false;
    if (endsInComma(before)) return true;
    if (pause > SHORT_PAUSE || !/[\p{L}\p{M}]$/u.test(before) || isInCapitals(before)) return false;
    if (!habits.isCareful) return false;
    if (clues.needsMore(before)) return true;
    // Even the careful forget a stop. But they break a line where it would be too long.
    if (habits.isFlawless && columnsOf(before) >= 0.6 * SHORTEST_ROW) return true;
    const isWrapped = !opensCue && columnsOf(`${before} ${text}`) > SHORTEST_ROW;
    return isWrapped && (habits.isProvenCareful || (habits.endsMostCues && !/^\p{Lu}/u.test(text)));
  }

  /** The line before stands between sentences and looks like a title. */
  let followsTitle = false;

  /** Whether the line before only lacks its stop, or is a sign. */
  const startsAnew = (before: SpokenLine, text: string) =>
    ((habits.goesOnSmall && endsSentence(text)) ||
      before.isAside ||
      isInCapitals(before.text) ||
      followsTitle) &&
    /[\p{L}\p{M}\p{N}]$/u.test(before.text) &&
    !clues.needsMore(before.text) &&
    clues.hasStarter(text);

  let before: SpokenLine | undefined;
  /** An aside has come since the line before. */
  let isInterrupted = false;
  for (const line of lines) {
    const last = before?.text ?? "";
    const isOpen = last !== "" && (!endsSentence(last) || TRAILS_OFF.test(last));
    const text = line.text
      .replace(soundsBetweenSentences, (found, at) => (isOpen && at === 0 ? found : ""))
      .trim();
    if (text === "") continue;
    if (isOpen && line.isAside && !before!.isAside) {
      // It may be a sign, after which the sentence goes on, or the sentence's end.
      prose.count("sign within a sentence", text);
      isInterrupted = true;
      continue;
    }
    const isSetAlike = line.isAside === before?.isAside && line.setting === before.setting;
    if (isOpen && (isInterrupted || !isSetAlike || !goesOn(last, line))) {
      prose.hole(BREAK);
      // Some languages put a dash on both sides of the break, which looks like another speaker's.
      // And without a capital, a lone dash may be one within the sentence.
      const isOtherSpeaker =
        line.isTurn &&
        !ENDS_IN_DASH.test(last) &&
        !clues.continues(text) &&
        (line.isNewVoice || before!.isTurn || startsWithCapital(text));
      if (isOtherSpeaker || startsAnew(before!, text)) prose.endTurn();
      else prose.write(" ");
    } else if (!isOpen && (line.isTurn || line.pause > SHORT_PAUSE) && !clues.continues(text)) {
      prose.endTurn();
    } else {
      prose.write(lineBreakBetween(last.at(-1) ?? "", text[0]!));
    }
    prose.write(text.replace(/^[.…]+\s*/, () => prose.mark(BREAK)));
    before = { ...line, text };
    isInterrupted = false;
    followsTitle = !isOpen && isWrittenAsTitle(text);
  }
  if (before && !endsSentence(before.text)) prose.hole(BREAK);
}

/** Gives all that the cues show, and the number of the first line that is damaged, if any is. */
export function parseSubtitles(
  subtitles: string,
  prose: ProseBuilder,
): { shown: string; damagedLine?: number } {
  const { cues, damagedLine } = readCues(subtitles);
  const sound = prose.mark("sound description");
  const shown = shownCues(cues, prose.mark);
  const lines = spokenLines(linesOfCues(inOneLanguage(shown, prose)), sound, prose);
  const misread = () => prose.mark("I and l mixed up");
  const withMisreadsMarked = createMisreadMarker(
    lines.map(({ text }) => text),
    prose.language,
    misread,
  );
  writeLines(
    lines.map((line) => ({ ...line, text: withMisreadsMarked(line.text) })),
    sound,
    prose,
  );
  return { shown: shown.map(({ rows }) => rows.join(" ")).join("\n"), damagedLine };
}

/** A file that is damaged or cut short gives what it has, and then says so. */
export function* readSubtitles(file: WholeFile): Generator<Article> {
  const source = file.text();
  const prose = new ProseBuilder(file.language);
  const { shown, damagedLine } = parseSubtitles(source, prose);
  yield articleOf(file, prose, { source: `${shown}\n${source}` });
  if (damagedLine) throw new Error(`the subtitle at line ${damagedLine} is damaged or cut short`);
}
