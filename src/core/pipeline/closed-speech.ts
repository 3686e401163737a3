// “I do not know the way,” she said. gives "I do not know the way."
import { wordFolder } from "../languages/case.js";
import { languageOf } from "../languages/index.js";
import { continuesSentence } from "../markup/sentence-edges.js";
import { forEachSentence } from "../segment/index.js";
import type { FindCuts } from "../segment/types.js";
import { dashedUtterances, quotationFinder, type Utterance } from "./speech-marks.js";
import { endsFully, isWhole, LEADING_DASH, TITLE } from "./speech.js";

/** For a sentence of the paragraph: what is said in it, with a full stop, if its tag ends it and the speech is whole. */
export type Closer = (sentence: string) => string | undefined;

const COMMA = /\s?[,，،]$/;
/** Not a question or a cry, which may be the narrator's or the speaker's. */
const FULL_STOP = /(?<![.…])[.。।։።۔]$/;
const ENDS_IN_WORD = /[\p{L}\p{M}\p{N}]$/u;
const WORDS = /[\p{L}\p{M}]+/gu;
/** The verb of a tag stands among its first words: "the poor old man said". */
const WORDS_BEFORE_VERB = 4;
/** Where a language lists no verbs, a tag is known by its marks and by being this short. */
const LONGEST_BARE_TAG = 3;
/** Fewer words after a comma may be a name: "If you go, my dear". */
const SHORTEST_CLAUSE = 3;
/** "My dear Mr. Bennet": a few words that end in a name only call somebody, if more is said after them. */
const ADDRESS = /^(?:\S+ ){0,4}\p{Lu}\p{Ll}+\P{L}*$/u;
/** "Je ne sais pas, dit-elle." A verb with its pronoun or a name, and nothing else. */
const UNMARKED_TAG = /^(.+,) (\p{Ll}[\p{L}'’]*(?:(?:-\p{Ll}+)+|(?: \p{Lu}\p{L}+){1,2})\.)$/u;

/** Makes a function that finds the speech of a paragraph that can be closed. */
export function createSpeechCloser(
  language: string,
  findCuts: FindCuts,
): (paragraph: string) => Closer | undefined {
  const { writing, speech, sentences, markup } = languageOf(language);
  const findQuotations = quotationFinder(writing.quotes);
  const fold = wordFolder(language);
  const verbs = speech.saying_words.length > 0 && new RegExp(`^(?:${speech.saying_words.join("|")})$`, "u");
  const clauseSign = new RegExp(
    `^(?:${markup.clause_signs.filter((sign) => !sign.startsWith("^")).join("|")})$`,
    "u",
  );
  const wordsOf = (text: string) => fold(text).match(WORDS) ?? [];

  /** The sentences of a text, and none of those beside a cut that may be wrong. */
  function sureSentences(text: string): (string | undefined)[] {
    const found: (string | undefined)[] = [];
    forEachSentence(text, findCuts, (within, start, end, isDoubtful) =>
      found.push(isDoubtful ? undefined : within.slice(start, end)),
    );
    return found;
  }

  function isTag(tag: string, isMarkedAsSpeech: boolean): boolean {
    const words = wordsOf(tag);
    if (!FULL_STOP.test(tag) || words.length === 0) return false;
    if (!verbs) return isMarkedAsSpeech && words.length <= LONGEST_BARE_TAG && !/[,;:]/.test(tag);
    const clause = wordsOf(tag.split(/[,;:]/)[0]!);
    const verb = clause.findIndex((word) => verbs.test(word));
    // The narrator may finish the sentence: “The first duty,” he said, was to work.
    const rest = [words[clause.length], verb > 0 ? words[verb + 1] : undefined];
    return verb >= 0 && verb <= WORDS_BEFORE_VERB && !rest.some((word) => word && clauseSign.test(word));
  }

  /** "If you go" needs a main clause, and "Where is it" another mark. */
  function isStatement(said: string): boolean {
    const words = wordsOf(said);
    const starts = words.slice(0, speech.joining_words.includes(words[0]!) ? 2 : 1);
    const lastClause = wordsOf(said.split(/[,;:]/).at(-1)!);
    if (/[¿¡]/.test(said) || TITLE.test(said) || sentences.never_last.includes(words.at(-1)!)) return false;
    if (!starts.some((word) => speech.clause_starts.includes(word))) return true;
    return (
      lastClause.length < words.length &&
      lastClause.length >= SHORTEST_CLAUSE &&
      !speech.clause_starts.includes(lastClause[0]!)
    );
  }

  /** The last sentence of some speech, with the tag's full stop. */
  function closed(speechWithComma: string, tag: string, startsWhole: boolean): string | undefined {
    const said = speechWithComma.replace(COMMA, "");
    if (!ENDS_IN_WORD.test(said)) return undefined;
    const all = sureSentences(said + tag.at(-1)!);
    const [last, before] = [all.at(-1), all.at(-2)];
    const starts = all.length > 1 ? before !== undefined && endsFully(before) : startsWhole;
    return last && starts && isWhole(last) && isStatement(last.slice(0, -1)) ? last : undefined;
  }

  /** Each closed speech, by how the sentence ends that it comes from. */
  function closingsOf(paragraph: string, utterances: Utterance[], areDashed: boolean): [string, string][] {
    const saidIn = ({ start, end }: Utterance) => paragraph.slice(start, end).trim();
    return utterances.flatMap((utterance, index): [string, string][] => {
      const [previous, next] = [utterances[index - 1], utterances[index + 1]];
      const said = saidIn(utterance);
      const before = paragraph.slice(previous?.to ?? 0, utterance.from).trim();
      const startsWhole = before === "" ? !previous || endsFully(saidIn(previous)) : endsFully(before);
      const after = paragraph.slice(utterance.to, next?.from);
      if (next && (continuesSentence(saidIn(next)) || ADDRESS.test(said))) return [];

      const [, spoken, unmarked] = (writing.unmarked_speech_tags && UNMARKED_TAG.exec(said)) || [];
      if (spoken && unmarked && verbs && isTag(unmarked.replace(/ .*/, "."), true)) {
        const text = closed(spoken, unmarked, startsWhole);
        return text ? [[`${text.slice(0, -1)}, ${unmarked}`, text]] : [];
      }

      const [, marks = "", narration = ""] = /^(\s?[,，،]?\s?)(.*)$/s.exec(after)!;
      const tag = sureSentences(narration)[0];
      const hasComma = COMMA.test(said);
      // Only dashes part speech from its tag with no comma at all.
      if (!tag || !(hasComma || areDashed || marks.trim() !== "")) return [];
      const isMarkedAsSpeech = hasComma || (marks.trim() !== "" && LEADING_DASH.test(tag));
      const text = isTag(tag, isMarkedAsSpeech) && closed(said, tag, startsWhole);
      if (!text) return [];
      const from = paragraph.lastIndexOf(text.slice(0, -1), utterance.end);
      return [[paragraph.slice(from, paragraph.indexOf(tag, utterance.to) + tag.length), text]];
    });
  }

  return (paragraph) => {
    const quotations = findQuotations(paragraph);
    const closings = [
      ...closingsOf(paragraph, quotations, false),
      ...closingsOf(paragraph, dashedUtterances(paragraph, quotations), true),
    ];
    if (closings.length === 0) return undefined;
    return (sentence) => {
      const bare = sentence.replace(/\s?[»›”"]$/, "");
      return closings.find(([ending]) => bare.endsWith(ending))?.[1];
    };
  };
}
