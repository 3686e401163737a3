import { decodeHTML } from "entities";
import { HOLE } from "../../../core/holes.js";

/** One line of a subtitle, as it is shown. */
export interface CueLine {
  text: string;
  /** Seconds since the line before left the screen. Infinite if the two do not follow each other in time. */
  pause: number;
  /** WebVTT names another voice than before. */
  isNewVoice: boolean;
}

interface Cue {
  start: number;
  end: number;
  /** As they are written. */
  rows: string[];
}

const TIME = String.raw`(?:(\d{1,4}):)?(\d\d?):(\d\d?)(?:[.,:](\d{1,3}))?`;
/** YouTube's SBV has a comma for the arrow. */
const TIMING = new RegExp(String.raw`^${TIME}(?: *--> *|(?<=\.\d{3}),)${TIME}`);
const NO_CUE = /^(?:WEBVTT|NOTE|STYLE|REGION)(?:\s|$)/;
const TAGS = /<rt>[^<]*|<\/?[a-z\d][^<>]*>|\{[\\a-z][^{}]*\}|[\u200e\u200f\u202a-\u202e]/gi;
const FORCED_BREAK = /<br ?\/?>|\[br\]|\\N/i;
/** No screen shows more lines. */
const MOST_ROLLED = 8;

function secondsOf([hours = "0", minutes, seconds, fraction = "0"]: (string | undefined)[]): number {
  return Number(hours) * 3600 + Number(minutes) * 60 + Number(`${seconds}.${fraction}`);
}

/** A row that belongs to no cue, and is no header or comment, becomes a hole in the cue before it. */
function cuesOf(subtitles: string): Cue[] {
  const rows = subtitles.split("\n").map((row) => row.trim());
  const cues: Cue[] = [];
  let within: "cue" | "comment" | undefined;
  rows.forEach((row, index) => {
    const timing = TIMING.exec(row);
    // Some files lack the blank line before a cue's number.
    const namesCue = (!within || /^\d+$/.test(row)) && TIMING.test(rows[index + 1] ?? "");
    if (timing) {
      cues.push({ start: secondsOf(timing.slice(1, 5)), end: secondsOf(timing.slice(5)), rows: [] });
      within = "cue";
    } else if (row === "") {
      // A blank line straight after the timing does not end the cue: automatic captions start so.
      if (!TIMING.test(rows[index - 1] ?? "") || TIMING.test(rows[index + 2] ?? "")) within = undefined;
    } else if (!within && NO_CUE.test(row)) {
      within = "comment";
    } else if (within !== "comment" && !namesCue) {
      for (const part of (within && !row.includes("-->") ? row : HOLE).split(FORCED_BREAK))
        cues.at(-1)?.rows.push(part);
    }
  });
  return cues;
}

const shownText = (row: string) =>
  decodeHTML(row.replace(TAGS, "")).replaceAll("\\h", " ").replace(/\s+/g, " ").trim();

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

/** The lines of SRT, WebVTT or SBV, each once. */
export function cueLinesOf(subtitles: string): CueLine[] {
  const lines: CueLine[] = [];
  let before = { start: -1, end: 0, shown: [] as string[] };
  let pause = 0;
  let voice: string | undefined;
  let isNewVoice = false;
  for (const { start, end, rows } of cuesOf(subtitles)) {
    const written = rows.filter(shownText);
    const shown = written.map(shownText);
    pause = Math.max(pause, start > before.start ? start - before.end : Infinity);
    withoutRepeats(shown, before.shown).forEach((text, at) => {
      const named = /<v[. ][^<>]*>/.exec(written[at]!)?.[0] ?? voice;
      isNewVoice ||= named !== voice;
      voice = named;
      if (text === "") return;
      lines.push({ text, pause, isNewVoice });
      pause = 0;
      isNewVoice = false;
    });
    before = { start, end, shown: shown.length > 0 ? shown : before.shown };
  }
  return lines;
}
