// What subtitles show beside the words: who speaks, sounds, songs and credits.
import { continuesSentence } from "../../../core/markup/sentence-edges.js";
import type { ProseBuilder } from "../prose/builder.js";
import type { CueLine } from "./lines.js";

const TURN = /^(?:[-‐–—]|>>+)\s*/;
const COLON = String.raw`(?: ?\([^()]*\))? ?(?::(?:\s+|$|(?=\p{Lu}))|：\s*)`;
/** `JOHN:`, `Old Man (softly):`, or one word in a script without capitals. */
const SPEAKER = new RegExp(
  String.raw`^(?:\p{Lu}[\p{L}\p{M}.'’-]{0,20}(?: [\p{Lu}#\d][\p{L}\p{M}\d.'’-]{0,20}){0,3}|[\p{Lo}\p{M}ー]{1,12}(?: ?#?\p{Nd})?)${COLON}`,
  "u",
);
/** `man:` or `woman #2:`, as television writes them. */
const SMALL_SPEAKER = /^\p{Ll}{2,12}(?: #?\d)?: (?=\p{Lu})/u;
/** `Man on the stairs:` names a speaker, and `She said to me:` is spoken. */
const POSSIBLE_SPEAKER = new RegExp(
  String.raw`^\p{L}[\p{L}\p{M}'’.,-]{0,20}(?: [\p{L}\p{M}\d#&'’.,/-]{1,20}){0,6}${COLON}`,
  "u",
);
/** A second speaker in one line. */
const FURTHER_SPEAKER = /(?<=[.?!] )(?:[-–—] ?(?:\p{Lu}\p{L}{1,20}: )?|\p{Lu}\p{L}{1,20}: )(?=[\p{Lu}¿¡])/gu;
const SOUND = /\[[^[\]]*\]|\([^()]*\)|（[^（）]*）|【[^【】]*】|\*[^*]+\*|^[^[(]*[\])]|[[(].*$/g;
const SONG_OR_CREDIT =
  /[♪♫♬]|^#|www\.|https?:|\.(?:com|org)\b|^(?:caption\w+|sync\w*|translat\w+)\b.{0,30} by |^(?:subt[ií]t|sous-titr|sottotit|[ou]n[dt]ertitel|субтитр)/i;

export interface SpokenLine extends CueLine {
  /** Someone else speaks. */
  isTurn: boolean;
}

/** The lines without speakers' names, and with `sound` for each description. */
export function spokenLines(lines: CueLine[], sound: string, prose: ProseBuilder): SpokenLine[] {
  const labelOf = (text: string) => (SPEAKER.exec(text) ?? SMALL_SPEAKER.exec(text))?.[0] ?? "";
  const undashedLines = lines.map(({ text }) => text.replace(TURN, ""));
  const labels = undashedLines.map(labelOf).filter(Boolean);
  let speaker: string | undefined;
  return lines.map((line, index) => {
    const undashed = undashedLines[index]!;
    const label = labelOf(undashed);
    const rest = undashed.slice(label.length);
    // "Listen: we must go" names no speaker, but "JOHN: we must go" does. Meetings name theirs in every cue.
    const isSame = label === speaker;
    const isName = label !== "" && (isSame || !continuesSentence(rest) || !/\p{Ll}/u.test(label));
    const isTurn = line.isNewVoice || undashed !== line.text || (isName && !isSame);
    if (isName || isTurn) speaker = isName ? label : undefined;
    if (SONG_OR_CREDIT.test(undashed)) {
      prose.count("song or credit", undashed);
      return { ...line, text: sound, isTurn };
    }
    const doubtful =
      isName || (label !== "" && labels.length === 1) ? "" : (POSSIBLE_SPEAKER.exec(undashed)?.[0] ?? "");
    const said = isName ? rest : doubtful ? prose.mark("speaker's name") + undashed : undashed;
    return { ...line, text: said.replace(FURTHER_SPEAKER, "").replace(SOUND, sound), isTurn };
  });
}
