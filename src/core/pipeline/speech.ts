import { languageOf } from "../languages/index.js";
import { endsSentence } from "../languages/sentence-end.js";
import { continuesSentence } from "../markup/sentence-edges.js";
import { forEachSentence, segmenterOf } from "../segment/index.js";
import type { FindCuts } from "../segment/types.js";
import { dashedUtterances, isUnspaced, quotationFinder, type Utterance } from "./speech-marks.js";

interface PlacedSentence {
  text: string;
  start: number;
  end: number;
  isDoubtful: boolean;
}

/** Like `forEachSentence`, but each sentence comes as a text of its own. */
export type SpeechSplitter = (paragraph: string, visit: Parameters<typeof forEachSentence>[2]) => void;

const TRAILS_OFF = /(?:\.\s?\.|…)\P{L}{0,3}$/u;
const STARTS_WITH_WORD = /^[¿¡\p{Pi}\p{Pf}"'„‚「『]{0,2}\s?[\p{L}\p{N}]/u;
export const LEADING_DASH = /^[-–—―]+\s*/;
/** "The Old Man and the Sea." Two words or more, and none of the longer ones written small. */
export const TITLE = /^\p{Lu}\S*(?: (?:\p{Lu}\S*|\p{Ll}{1,3}))* \p{Lu}\S*$/u;
/** A question or a cry, and then the narrator: "Où vas-tu ? demanda-t-il." */
const BEFORE_UNMARKED_TAG = /^[^?!]+[?!]+(?=\s\p{Ll}[^?!]*\.$)/u;

export const endsFully = (text: string) => endsSentence(text) && !TRAILS_OFF.test(text.slice(-8));

/** Whether two dashes set a cry into one sentence: "I saw—Heaven knows!—Tom there." */
const isAside = (first: string, second: string) =>
  LEADING_DASH.test(second) && /[–—―]|--| - /.test(first.replace(LEADING_DASH, ""));

function hasPairedQuotes(sentence: string): boolean {
  const count = (marks: RegExp) => sentence.match(marks)?.length ?? 0;
  const opened = count(/(?<!\S)[‘‚‹›'](?=\S)/g);
  // A single mark after a letter may be an apostrophe, but after punctuation it must close something.
  const mayClose = count(/(?<=\S)[’‘‹›'](?!\p{L})/gu);
  const mustClose = count(/(?<=[.,;?!])[’‘‹›']/g);
  return count(/["“”„«»「」『』]/g) % 2 === 0 && mustClose <= opened && opened <= mayClose;
}

export const isWhole = (sentence: string) =>
  endsFully(sentence) &&
  STARTS_WITH_WORD.test(sentence) &&
  !continuesSentence(sentence) &&
  hasPairedQuotes(sentence);

/** Whether speech may start after this narration, rather than a quoted word or name. */
function leadsIn(narration: string): boolean {
  const last = narration.slice(-24).replace(/[\s(–—―-]+$/, "");
  return last === "" || endsSentence(last) || /[:,：，、،]$/.test(last) || isUnspaced(last.at(-1)!);
}

/**
 * Makes a function that visits a paragraph's sentences in order, and among them the whole sentences of its
 * direct speech, without their quotes or dashes. A sentence that is nothing but speech comes only in that form.
 */
export function createSpeechSplitter(language: string, findCuts: FindCuts): SpeechSplitter {
  const { quotes, unmarked_speech_tags: hasUnmarkedTags } = languageOf(language).writing;
  const findQuotations = quotationFinder(quotes);
  const split = segmenterOf(findCuts);

  function sentencesIn(text: string, offset: number): PlacedSentence[] {
    const sentences: PlacedSentence[] = [];
    forEachSentence(text, findCuts, (within, start, end, isDoubtful) =>
      sentences.push({
        text: within.slice(start, end),
        start: offset + start,
        end: offset + end,
        isDoubtful,
      }),
    );
    return sentences;
  }

  /** The whole sentences of one utterance. Its first may be the rest of an earlier one, and its last go on. */
  function wholeSentences(
    said: PlacedSentence[],
    startsWhole: boolean,
    endsWhole: boolean,
  ): PlacedSentence[] {
    return said.flatMap((sentence, index) => {
      const before = said[index - 1]?.text;
      // After a dash, a speaker may take up an earlier sentence.
      const starts =
        before === undefined
          ? startsWhole && !LEADING_DASH.test(sentence.text)
          : endsFully(before) && !isAside(before, sentence.text);
      const ends = index < said.length - 1 ? !isAside(sentence.text, said[index + 1]!.text) : endsWhole;
      const undashed = sentence.text.replace(LEADING_DASH, "");
      const text = (hasUnmarkedTags && BEFORE_UNMARKED_TAG.exec(undashed)?.[0]) || undashed;
      return starts && ends && isWhole(text) ? [{ ...sentence, text }] : [];
    });
  }

  /** For each utterance, its whole sentences. */
  function speechIn(paragraph: string, utterances: Utterance[]): PlacedSentence[][] {
    const saidIn = ({ start, end }: Utterance) => paragraph.slice(start, end).trim();
    /** Some speech was cut off, and no sentence of the narrator has ended since. */
    let isCutOff = false;
    return utterances.map((utterance, index) => {
      const { from, start, end, to } = utterance;
      const next = utterances[index + 1];
      const said = saidIn(utterance);
      const before = paragraph.slice(utterances[index - 1]?.to ?? 0, from).trim();
      const after = paragraph.slice(to, next?.from).trim();
      const isSpeech = leadsIn(before) && !(before.endsWith(",") && TITLE.test(said));
      const startsWhole = isSpeech && !isCutOff;
      const narratorStops = endsFully(after) || split(after).length > 1;
      const goesOn = !narratorStops && next !== undefined && continuesSentence(saidIn(next));
      // A full stop with the narrator's words running on after it may be an abbreviation's.
      const endsInDoubt = said.endsWith(".") && /^\p{Ll}/u.test(after);
      isCutOff = !narratorStops && (isSpeech ? !endsFully(said) : isCutOff);
      return wholeSentences(
        sentencesIn(paragraph.slice(start, end), start),
        startsWhole,
        !goesOn && !endsInDoubt,
      );
    });
  }

  /** Puts the speech among the sentences, in place of those that add nothing to it but its marks. */
  function withSpeech(
    sentences: PlacedSentence[],
    paragraph: string,
    utterances: Utterance[],
  ): PlacedSentence[] {
    const speech = speechIn(paragraph, utterances).flatMap((said, index) =>
      said.map((sentence) => ({ ...sentence, within: utterances[index]! })),
    );
    let index = 0;
    const others = sentences.filter(({ start, end }) => {
      while ((speech[index]?.end ?? Infinity) <= start) index++;
      const said = speech[index];
      return !(said && said.start < end && said.within.from <= start && end <= said.within.to);
    });
    return [...others, ...speech].sort((one, other) => one.start - other.start);
  }

  return (paragraph, visit) => {
    const quotations = findQuotations(paragraph);
    const dashed = withSpeech(sentencesIn(paragraph, 0), paragraph, dashedUtterances(paragraph, quotations));
    for (const { text, isDoubtful } of withSpeech(dashed, paragraph, quotations))
      visit(text, 0, text.length, isDoubtful);
  };
}
