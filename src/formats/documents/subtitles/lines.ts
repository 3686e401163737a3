// From cues to the lines that are said, each once.
import { isFinished } from "../prose/clues.js";
import type { Cue } from "./cues.js";
import { isPlaced, shownRows } from "./tags.js";

/** One line of a subtitle, as it is shown. */
export interface CueLine {
  text: string;
  /** Seconds since the line before left the screen. Infinite if the two do not follow each other in time. */
  pause: number;
  /** It is the first line of its cue. */
  opensCue: boolean;
  /** The file names another voice than before. */
  isNewVoice: boolean;
  /** It is set apart from most others, or shown during another cue, as a sign is. */
  isAside: boolean;
  setting?: string;
}

export interface ShownCue extends Cue {
  /** Who says each row. */
  voices: (string | undefined)[];
}

/** No screen shows more lines. */
const MOST_ROLLED = 8;
/** In seconds. Less is careless timing. */
const LEAST_OVERLAP = 0.25;
const MANY_CUES = 6;

export function shownCues(cues: Cue[], mark: (cause: string) => string): ShownCue[] {
  let voice: string | undefined;
  return cues.map((cue) => {
    const rows = shownRows(cue.rows, mark);
    const voices = cue.rows.map((row) => (voice = /<v[. ][^<>]*>/.exec(row)?.[0] ?? cue.voice ?? voice));
    const setting = `${cue.setting ?? ""}${cue.rows.some(isPlaced) ? " placed" : ""}`;
    return { ...cue, setting, rows: rows.filter(Boolean), voices: voices.filter((_, at) => rows[at]) };
  });
}

/** Live and automatic captions roll up, or grow word by word. What the cue before has shown is made empty. */
function withoutRepeats(lines: string[], before: string[]): string[] {
  for (let count = Math.min(lines.length, before.length, MOST_ROLLED); count > 0; count--) {
    const earlier = before.slice(-count);
    const isRepeated = (line: string, at: number) =>
      lines[at] === line || (at === count - 1 && lines[at]!.startsWith(`${line} `));
    if (earlier.every(isRepeated)) return lines.map((line, at) => line.slice(earlier[at]?.length).trim());
  }
  return lines;
}

/** That of speech, which more often has full stops than signs do. */
function usualSetting(cues: Cue[]): string | undefined {
  const counts = new Map<string | undefined, number>();
  for (const { setting, rows } of cues)
    counts.set(setting, (counts.get(setting) ?? 0) + (rows.some(isFinished) ? 2 : 1));
  return [...counts].sort((one, other) => other[1] - one[1])[0]?.[0];
}

export function linesOfCues(all: ShownCue[]): CueLine[] {
  const cues = all.filter(({ rows }) => rows.length > 0);
  const usual = usualSetting(cues);
  const overlaps = cues.map(({ start }, at) => at > 0 && start < cues[at - 1]!.end - LEAST_OVERLAP);
  // Automatic captions stay on the screen until the next but one comes.
  const overlapsByHabit = overlaps.filter(Boolean).length >= Math.max(MANY_CUES, 0.7 * cues.length);
  const lines: CueLine[] = [];
  let before = { start: -1, end: 0, rows: [] as string[] };
  let voice: string | undefined;
  cues.forEach((cue, index) => {
    const rows = withoutRepeats(cue.rows, before.rows);
    const isApart = overlaps[index]! && !overlapsByHabit && rows[0] === cue.rows[0];
    const isAside = cue.setting !== usual || (isApart && cue.end <= before.end && cue.start > before.start);
    let pause = cue.start > before.start && !isApart ? cue.start - before.end : Infinity;
    let opensCue = true;
    rows.forEach((text, at) => {
      if (text === "") return;
      lines.push({
        text,
        pause,
        opensCue,
        isNewVoice: cue.voices[at] !== voice,
        isAside,
        setting: cue.setting,
      });
      [pause, opensCue, voice] = [0, false, cue.voices[at]];
    });
    before = cue;
  });
  return lines;
}
