// What subtitles show beside the words: who speaks, sounds, songs and credits.
import { continuesSentence } from "../../../core/markup/sentence-edges.js";
import type { ProseBuilder } from "../prose/builder.js";
import { AFTER_NAME, SPEAKER } from "../prose/speakers.js";
import type { CueLine } from "./lines.js";

const TURN = /^(?:[-‐–—―]|>>+)\s*/;
/** `JOHN - `, `JOHN>> ` and `山田＞`. */
const OTHER_LABEL = /^\p{Lu}{2,20}(?: \p{Lu}{2,20})?(?: ?>>| -) (?=\p{Lu}\P{Lu})|^[\p{Lo}ー]{1,8}[＞≫]/u;
/** `man:` or `woman #2:`, as television writes them. */
const SMALL_SPEAKER = /^\p{Ll}{2,12}(?: #?\d)?: (?=\p{Lu})/u;
/** `Man on the stairs:` names a speaker, and `She said to me:` is spoken. */
const POSSIBLE_SPEAKER = new RegExp(
  String.raw`^\p{L}[\p{L}\p{M}'’.,-]{0,20}(?: [\p{L}\p{M}\d#&'’.,/-]{1,20}){0,6}${AFTER_NAME}`,
  "u",
);
/** A second speaker in one line. */
const FURTHER_SPEAKER = /(?<=[.?!] )(?:[-–—] ?(?:\p{Lu}\p{L}{1,20}: )?|\p{Lu}\p{L}{1,20}: )(?=[\p{Lu}¿¡])/gu;
const SOUND =
  /\[[^[\]]*\]|\([^()]*\)|（[^（）]*）|【[^【】]*】|^≪[^≪≫]{1,8}≫|\*[^*]+\*|^[^[(（]*[\])）]|[[(（].*$/g;
const SONG = /[♪♫♬♩¶🎵🎶]|^#|\s#$/u;
/** Subtitlers and their sites write in English in films of every language. */
const CREDIT = new RegExp(
  [
    String.raw`www\.|https?:|\.(?:com|org|net)\b|opensubtitles|addic7ed|^advertise your|^downloaded from`,
    String.raw`^(?:caption|(?:re-?)?sync|translat|transcri|ripped|encoded|timing)\w*(?:.{0,30} by |:)|^reviewer:`,
    String.raw`^(?:subt[ií]t|sous-titr|sottotit|[ou]n[dt]ertitel|субтитр|legendas|napisy|字幕)`,
    String.raw`^(?:tradu\S{2,6}|übersetzung|vertaling|перевод|переклад|çeviri|ترجمة|翻[译譯訳])\s?[:：]`,
  ].join("|"),
  "i",
);

const NAMED_SHARE = 0.05;
/** In words. */
const LONGEST_LABEL = 4;

export interface SpokenLine extends CueLine {
  /** Someone else speaks. */
  isTurn: boolean;
}

function cueAt(lines: CueLine[], first: number): CueLine[] {
  let end = first + 1;
  while (lines[end]?.opensCue === false) end++;
  return lines.slice(first, end);
}

/** The lines without speakers' names, and with `sound` for each description. */
export function spokenLines(lines: CueLine[], sound: string, prose: ProseBuilder): SpokenLine[] {
  const labelOf = (text: string) =>
    (SPEAKER.exec(text) ?? SMALL_SPEAKER.exec(text) ?? OTHER_LABEL.exec(text))?.[0] ?? "";
  const undashedLines = lines.map(({ text }) => text.replace(TURN, ""));
  const hasNames = undashedLines.filter(labelOf).length > Math.max(1, NAMED_SHARE * lines.length);
  let speaker: string | undefined;
  let isCredit = false;
  return lines.map((line, index) => {
    const undashed = undashedLines[index]!;
    const label = labelOf(undashed);
    const rest = undashed.slice(label.length);
    // "Listen: we must go" names no speaker, but "JOHN: we must go" does. Meetings name theirs in every cue.
    const isSame = label === speaker;
    const isName = label !== "" && (isSame || !continuesSentence(rest) || !/\p{Ll}/u.test(label));
    const isTurn = line.isNewVoice || undashed !== line.text || (isName && !isSame);
    if (isName || isTurn) speaker = isName ? label : undefined;
    if (line.opensCue) isCredit = cueAt(lines, index).some(({ text }) => CREDIT.test(text.replace(TURN, "")));
    if (isCredit || SONG.test(undashed)) {
      prose.count("song or credit", undashed);
      return { ...line, text: sound, isTurn };
    }
    const possible = POSSIBLE_SPEAKER.exec(undashed)?.[0];
    // Before a small letter, it must be short, or the file must have other labels.
    const isDoubtful =
      possible &&
      (!continuesSentence(undashed.slice(possible.length)) ||
        hasNames ||
        (!label && possible.trim().split(" ").length <= LONGEST_LABEL));
    const said = isName ? rest : isDoubtful ? prose.mark("speaker's name") + undashed : undashed;
    return { ...line, text: said.replace(FURTHER_SPEAKER, "").replace(SOUND, sound), isTurn };
  });
}
