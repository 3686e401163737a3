import type { Article } from "../../../core/types.js";
import type { WholeFile } from "../../loader.js";
import { articleOf } from "../article.js";
import { endsSentence } from "../../../core/languages/sentence-end.js";
import { continuesSentence, lineBreakBetween } from "../../../core/markup/sentence-edges.js";
import { type CueLine, cueLinesOf } from "./cues.js";
import { ProseBuilder } from "../prose/builder.js";

/** Seconds of silence that a sentence may span, and that it may span before a capital. */
const LONGEST_PAUSE = 5;
const SHORT_PAUSE = 1;
/** With fewer full stops a line than this, the subtitles do without them. */
const PUNCTUATED_SHARE = 0.1;

const TURN = /^(?:[-‐–—]|>>+)\s*/;
/** `JOHN:`, `Old Man (softly):`, or one word in a script without capitals. */
const SPEAKER =
  /^(?:\p{Lu}[\p{L}\p{M}.'’-]{0,20}(?: [\p{Lu}#\d][\p{L}\p{M}\d.'’-]{0,20}){0,2}|[\p{Lo}\p{M}]{1,12})(?: ?\([^()]*\))? ?(?::(?:\s+|$)|：)/u;
/** `man:` or `woman #2:`, as television writes them. */
const SMALL_SPEAKER = /^\p{Ll}{2,12}(?: #?\d)?: (?=\p{Lu})/u;
/** A second speaker in one line. */
const FURTHER_SPEAKER = /(?<=[.?!] )(?:[-–—] ?|\p{Lu}{2,20}: )(?=[\p{Lu}¿¡])/gu;
const SOUND = /\[[^[\]]*\]|\([^()]*\)|（[^（）]*）|【[^【】]*】|\*[^*]+\*|^[^[(]*[\])]|[[(].*$/g;
const SONG_OR_CREDIT =
  /[♪♫♬]|^#|www\.|https?:|\.(?:com|org)\b|^(?:caption\w+|sync\w*|translat\w+)\b.{0,30} by |^(?:subt[ií]t|sous-titr|sottotit|[ou]n[dt]ertitel|субтитр)/i;
/** A broken word, a speaker who is cut off, or a mark that the sentence goes on: one cannot tell. */
const ENDS_IN_DASH = /[-‐–—]$/;
const TRAILS_OFF = /(?:\.\.|…)$/;
const PICKS_UP = /^(?:\.\.|…)/;

interface SpokenLine extends CueLine {
  /** Someone else speaks. */
  isTurn: boolean;
}

/** The lines without speakers' names, and with `sound` for each description. */
function spokenLines(lines: CueLine[], sound: string): SpokenLine[] {
  let speaker: string | undefined;
  return lines.map((line) => {
    const undashed = line.text.replace(TURN, "");
    const label = (SPEAKER.exec(undashed) ?? SMALL_SPEAKER.exec(undashed))?.[0] ?? "";
    const rest = undashed.slice(label.length);
    // "Listen: we must go" names no speaker, but "JOHN: we must go" does. Meetings name theirs in every cue.
    const isSame = label === speaker;
    const isName = label !== "" && (isSame || !continuesSentence(rest) || !/\p{Ll}/u.test(label));
    const isTurn = line.isNewVoice || undashed !== line.text || (isName && !isSame);
    if (isName || isTurn) speaker = isName ? label : undefined;
    const said = (isName ? rest : undashed).replace(FURTHER_SPEAKER, "");
    return { ...line, text: SONG_OR_CREDIT.test(undashed) ? sound : said.replace(SOUND, sound), isTurn };
  });
}

/** A paragraph is what one speaker says without a pause. */
export function parseSubtitles(subtitles: string, prose: ProseBuilder): void {
  const sound = prose.mark("sound description");
  const soundsBetweenSentences = new RegExp(
    String.raw`${sound}(?<=(?:^|[.?!。？！] ?)${sound})(?::|\s|${sound})*`,
    "g",
  );
  const lines = spokenLines(cueLinesOf(subtitles), sound);
  const isPunctuated =
    lines.filter(({ text }) => endsSentence(text) && !/[?!？！؟…]$|\.\.$/.test(text)).length >=
    PUNCTUATED_SHARE * lines.length;
  const smallWords = new Set(lines.flatMap(({ text }) => text.match(/(?<!\p{L})\p{Ll}+/gu) ?? []));

  /** Whether a line surely goes on with the unfinished sentence of the line before. */
  function goesOn(before: string, { text, pause, isTurn }: SpokenLine): boolean {
    if (isTurn || pause > LONGEST_PAUSE || !isPunctuated || PICKS_UP.test(text)) return false;
    if (ENDS_IN_DASH.test(before)) return false;
    if (continuesSentence(text) || /[,،、，]$/.test(before)) return true;
    // A name may follow, but a word that is elsewhere written small starts a new sentence.
    const word = /^\p{Lu}\p{L}*/u.exec(text)?.[0].toLowerCase() ?? "";
    const endsInSmallWord = /(?<!\p{L})[\p{Ll}\p{Lo}][\p{L}\p{M}]*$/u.test(before.slice(-40));
    return pause <= SHORT_PAUSE && endsInSmallWord && !smallWords.has(word);
  }

  let before = "";
  for (const line of lines) {
    const isOpen = before !== "" && (!endsSentence(before) || TRAILS_OFF.test(before));
    const text = line.text
      .replace(soundsBetweenSentences, (found, at) => (isOpen && at === 0 ? found : ""))
      .trim();
    if (text === "") continue;
    if (isOpen && !goesOn(before, line)) {
      prose.hole("break between subtitles");
      // Some languages put a dash on both sides of the break, which looks like another speaker's.
      if (line.isTurn && !ENDS_IN_DASH.test(before)) prose.endTurn();
      else prose.write(" ");
    } else if (!isOpen && (line.isTurn || line.pause > SHORT_PAUSE) && !continuesSentence(text)) {
      prose.endTurn();
    } else {
      prose.write(lineBreakBetween(before.at(-1) ?? "", text[0]!));
    }
    prose.write(text.replace(/^[.…]+\s*/, () => prose.mark("break between subtitles")));
    before = text;
  }
  if (!endsSentence(before)) prose.hole("break between subtitles");
}

/** A cue's number with no whole timing after it, or a timing that is not whole. */
const DAMAGED_CUE =
  /\n\n\d+ *(?:\n(?!.*-->)|(?![^]))|^(?! *[\d:.,]{4,} *--> *\d+:\d+[\d:]*[.,]\d)[\d:., ]+--/m;

export function* readSubtitles(file: WholeFile): Generator<Article> {
  const text = file.text();
  const prose = new ProseBuilder(file.language);
  parseSubtitles(text, prose);
  yield articleOf(file, prose, { source: text });
  const damage = text.search(DAMAGED_CUE);
  if (damage < 0) return;
  const line = text.slice(0, damage + 3).split("\n").length;
  throw new Error(`the subtitle at line ${line} is damaged or cut short`);
}
