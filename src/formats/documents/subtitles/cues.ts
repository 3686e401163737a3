// The cues of SRT, WebVTT, SBV and SubStation files.
import { HOLE } from "../../../core/holes.js";

export interface Cue {
  /** In seconds. */
  start: number;
  end: number;
  /** As they are written, with their tags. */
  rows: string[];
  /** Where or how it is set, if the file says so outside the text. A sign differs from speech in this. */
  setting?: string;
  /** Who speaks, likewise. */
  voice?: string;
}

const TIME = String.raw`(?:(\d{1,4}):)?(\d\d?):(\d\d?)(?:[.,:](\d{1,3}))?`;
/** YouTube's SBV has a comma for the arrow. */
const TIMING = new RegExp(String.raw`^${TIME}(?: *--?> *|(?<=\.\d{3}),)${TIME}`);
const WHOLE_TIME = new RegExp(`^${TIME}$`);
const NO_CUE = /^(?:WEBVTT|NOTE|STYLE|REGION)(?:\s|$)/;
/** Where another voice begins, so does a row. */
const FORCED_BREAK = /<br ?\/?>|\[br\]|\\N|(?<=[^\s>] ?|<\/v> ?)(?=<v[. ])/i;
/** The classes and tags of a WebVTT style that strikes out or hides. */
const UNREAD_STYLE =
  /::cue\(([^(){}]{1,100})\)(?=[^{}]{0,500}\{[^{}]{0,500}?(?:line-through|visibility: *hidden|display: *none|(?:opacity|font-size): *0(?![.\d])|(?<!-)color: *transparent))/g;
const STYLED_TAG = /<([a-z]+(?:\.[^\s<>]*)?)(?: [^<>]*)?>/g;

/** Such text is marked as struck out, up to the end of its cue. */
function withStylesApplied(subtitles: string): string {
  const selectors = [...subtitles.matchAll(UNREAD_STYLE)].map(([, selector]) => selector!);
  const unread = new Set(selectors.map((selector) => /[\w-]+(?=\W*$)/.exec(selector)?.[0]));
  if (unread.size === 0) return subtitles;
  return subtitles.replace(STYLED_TAG, (tag, names: string) =>
    names.split(".").some((name) => unread.has(name)) ? "<s>" : tag,
  );
}
/** WebVTT's setting for the upper half of the picture. */
const AT_THE_TOP = /\bline:(?:[0-4]?\d(?:\.\d+)?%|[0-5](?![\d%.]))/;

/** A cue's number with no whole timing after it, or a timing that is not whole. */
const DAMAGED_CUE =
  /\n\n\d+ *(?:\n(?!.*->)|(?![^]))|^(?! *[\d:.,]{4,} *--> *\d+:\d+[\d:]*[.,]\d| *\d+:\d\d:\d\d *--> *\d+:\d\d:\d\d)[\d:., ]+--/m;

export interface CueFile {
  cues: Cue[];
  /** The number of the first line that is damaged or cut short. */
  damagedLine?: number;
}

function secondsOf([hours = "0", minutes, seconds, fraction = "0"]: (string | undefined)[]): number {
  return Number(hours) * 3600 + Number(minutes) * 60 + Number(`${seconds}.${fraction}`);
}

/** A row that belongs to no cue, and is no header or comment, becomes a hole in the cue before it. */
function readTimedText(subtitles: string): CueFile {
  const rows = withStylesApplied(subtitles)
    .split("\n")
    .map((row) => row.trim());
  const cues: Cue[] = [];
  let within: "cue" | "comment" | undefined;
  rows.forEach((row, index) => {
    const timing = TIMING.exec(row);
    // Some files lack the blank line before a cue's number.
    const namesCue = (!within || /^\d+$/.test(row)) && TIMING.test(rows[index + 1] ?? "");
    if (timing) {
      const setting = AT_THE_TOP.test(row) ? "top" : undefined;
      cues.push({ start: secondsOf(timing.slice(1, 5)), end: secondsOf(timing.slice(5)), rows: [], setting });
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
  const damage = subtitles.search(DAMAGED_CUE);
  return { cues, damagedLine: damage < 0 ? undefined : subtitles.slice(0, damage + 3).split("\n").length };
}

const EVENT_FIELDS = "layer start end style name marginl marginr marginv effect text".split(" ");
/** Typesetters name their styles so. */
const SONG_STYLE = /song|kara|lyric|romaji|kanji|(?:^|[^a-z])(?:op|ed)(?![a-z])/i;

/** SubStation Alpha, `.ssa` and `.ass`. A `Format` line names the fields of its section, and events may stand in any order. */
function readSubStation(subtitles: string): CueFile {
  const cues: Cue[] = [];
  const struckStyles = new Set<string | undefined>();
  let names = EVENT_FIELDS;
  let damagedLine: number | undefined;
  subtitles.split("\n").forEach((row, index) => {
    const [, kind = "", rest = ""] = /^\s*(\w+):(.*)/.exec(row) ?? [];
    if (/^\s*\[Events\]/i.test(row)) names = EVENT_FIELDS;
    if (/^format$/i.test(kind)) names = rest.split(",").map((name) => name.trim().toLowerCase());
    const values = rest.split(",");
    const field = (name: string) => values[names.indexOf(name)]?.trim();
    if (/^style$/i.test(kind) && Number(field("strikeout"))) struckStyles.add(field("name"));
    if (!/^dialogue$/i.test(kind)) return;
    const [start, end] = ["start", "end"].map((name) => WHOLE_TIME.exec(field(name) ?? "")?.slice(1));
    if (!start || !end || values.length < names.length) {
      damagedLine ??= index + 1;
      cues.at(-1)?.rows.push(HOLE);
      return;
    }
    const style = field("style")?.replace(/^\*/, "");
    // Braces that hold no tag are a comment here, unless they stand where a word would.
    const text = values
      .slice(names.length - 1)
      .join(",")
      .replace(/(?<![\p{L},] )\{[^{}\\]*\}|\{[^{}\\]*\}(?! \p{L}|[.,?!])/gu, "")
      .replace(/(?<=\\)r([^\\{}]{1,60})/g, (tag, name: string) => (struckStyles.has(name) ? "s1" : tag));
    const prefix = struckStyles.has(style) ? "{\\s1}" : SONG_STYLE.test(style ?? "") ? "{\\k0}" : "";
    cues.push({
      start: secondsOf(start),
      end: secondsOf(end),
      rows: (prefix + text).split(FORCED_BREAK),
      setting: `${style} ${field("effect") ?? ""}`,
      voice: field("name") ?? field("actor"),
    });
  });
  return { cues: cues.sort((one, other) => one.start - other.start), damagedLine };
}

export const readCues = (subtitles: string): CueFile =>
  /^[ \t]*\[(?:Script Info|Events)\]/im.test(subtitles) && !/^[\d:.,]+ *-->/m.test(subtitles)
    ? readSubStation(subtitles)
    : readTimedText(subtitles);
