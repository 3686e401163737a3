// The stages that lead from an article to its sentences. Each gets only the settings that it declares, so its
// results hold for as long as those stay the same.
import { HOLE, holeMark, holesIn, markLostCharacters } from "../holes.js";
import type { LinkedDocument } from "../markup/links.js";
import { createWikiextractorParser } from "../markup/plain.js";
import { wordCountInPlace } from "../rules/checks/word-count.js";
import { setsOf } from "../rules/patterns.js";
import { createRewriter } from "../rules/rewrite.js";
import type { Rules } from "../rules/rules.js";
import { createCutFinder, createSegmenter, forEachSentence, segmenterOf } from "../segment/index.js";
import type { Article, Document, LeftOut } from "../types.js";
import { createDocumentReader, decodedText, type DocumentOptions } from "./document.js";
import { createOriginalFinder } from "./originals.js";
import type { SpeechSplitter } from "./speech.js";

type Settings = Rules["settings"];

export interface StageOptions extends DocumentOptions {
  language: string;
  /** Also take whole sentences of direct speech out of their quotes or dashes. */
  speech?: boolean;
  /** With `false`, which is quicker, a sentence's `original` is its text. */
  originals?: boolean;
  /** Sentences of too many or too few words, which are most, are not cut out but only noted in `failedInPlace`. */
  countInPlace?: boolean;
}

export interface Stage<Input extends object, Output> {
  name: string;
  /** The keys of a rule file that it reads. */
  reads: readonly (keyof Settings)[];
  create(
    settings: Settings,
    options: StageOptions,
  ): ((input: Input) => Output) | Promise<(input: Input) => Output>;
}

/** An article's running prose, after the rules' replacements. */
export interface Prose extends Pick<Document, "holes" | "leftOut"> {
  paragraphs: { text: string; original: string }[];
}

export interface SplitSentence {
  /** Where text is missing it has a mark: U+FFFC, and one more character. */
  text: string;
  /** As it stood in its paragraph, before the rules' replacements. */
  original: string;
  /** What left each of its holes, in order: `{{convert}}`, `<math>`, `doubtful cut`. */
  holes: readonly string[];
  /** Its text before it was spelt out or its speech was closed, if either was done. */
  written?: string;
  /** With `close_speech`: what is said in it, as a sentence. It takes the place of `text` if it passes the checks. */
  closed?: string;
}

export interface SplitArticle {
  sentences: SplitSentence[];
  /** The sentences of what its reader did not take as prose. */
  leftOut: LeftOut[];
  /** With `countInPlace`: for each sentence that is not among `sentences`, the rule that it failed. */
  failedInPlace: string[];
}

/** A sentence beside a cut that may be wrong may lack its other half, so it gets a hole. */
export const DOUBTFUL_CUT = "doubtful cut";

const NO_HOLES: readonly string[] = Object.freeze([]);

const SEGMENTER_KEYS = [
  "segmenter",
  "abbreviations",
  "final_abbreviations",
  "number_abbreviations",
  "learnt_abbreviations",
  "short_words",
  "lowercase_starts",
  "terminators",
  "closers",
  "ordinals",
  "initials",
] as const;

const REWRITER_KEYS = [
  "remove_asides",
  "remove_brackets_list",
  "replacements",
  "regex_replacements",
  "common_voice_validator",
] as const;

export const READ: Stage<Article, Promise<LinkedDocument>> = {
  name: "read",
  reads: [
    "hidden_templates",
    "text_templates",
    "hole_templates",
    "excluding_templates",
    "apparatus_sections",
  ],
  create: (settings, options) => createDocumentReader(options.language, settings, options),
};

/** In place of `READ`: WikiExtractor's text marks no headings, and the splitter helps to find them. */
export const READ_EXTRACTED: Stage<Article, Document> = {
  name: "read extracted text",
  reads: SEGMENTER_KEYS,
  async create(settings, { language }) {
    const parse = createWikiextractorParser(language, await createSegmenter(language, settings));
    return (article) => parse(decodedText(article), article.title);
  },
};

export const REWRITE: Stage<Document, Prose> = {
  name: "rewrite",
  reads: REWRITER_KEYS,
  create(settings, { language }) {
    const rewrite = createRewriter(settings, language);
    return ({ blocks, holes, leftOut, excluded }) => {
      if (excluded) return { paragraphs: [], holes };
      const paragraphs: Prose["paragraphs"] = [];
      for (const { kind, apparatus, text } of blocks) {
        if (kind !== "paragraph" || apparatus) continue;
        const original = markLostCharacters(text);
        paragraphs.push({ text: rewrite(original), original });
      }
      return { paragraphs, holes, leftOut };
    };
  },
};

/** Tells a text that the rules reject for an abbreviation. */
function abbreviationTest({ abbreviation_patterns: patterns = [] }: Settings) {
  if (patterns.length === 0) return undefined;
  const sets = setsOf(patterns);
  return (text: string) => sets.some((set) => set.isMatch(text));
}

export const SPLIT: Stage<Prose, SplitArticle> = {
  name: "split",
  // It finds a sentence's original by rewriting the paragraph piece by piece.
  reads: [...SEGMENTER_KEYS, ...REWRITER_KEYS, "abbreviation_patterns", "close_speech"],
  async create(settings, { language, speech, originals = true, countInPlace }) {
    const findCuts = await createCutFinder(language, settings, abbreviationTest(settings));
    const split = segmenterOf(findCuts);
    const visitSentences: SpeechSplitter = speech
      ? (await import("./speech.js")).createSpeechSplitter(language, findCuts)
      : (paragraph, visit) => forEachSentence(paragraph, findCuts, visit);
    const closingsIn = settings.close_speech
      ? (await import("./closed-speech.js")).createSpeechCloser(language, findCuts)
      : undefined;
    const checkInPlace = countInPlace ? wordCountInPlace(settings) : undefined;
    const originalsIn = originals
      ? createOriginalFinder(split, createRewriter(settings, language))
      : undefined;

    return ({ paragraphs, holes, leftOut = [] }) => {
      const sentences: SplitSentence[] = [];
      const failedInPlace: string[] = [];
      let hasHoles = false;
      let originalOf: ((sentence: string) => string) | undefined;
      let close: ((sentence: string) => string | undefined) | undefined;

      function add(paragraph: string, start: number, end: number, isDoubtful: boolean): void {
        const isWhole = !hasHoles || !paragraph.slice(start, end).includes(HOLE);
        const rule = isWhole ? checkInPlace?.(paragraph, start, end) : undefined;
        // The originals are found in turn, so none may be passed over.
        const traced = originalOf?.(paragraph.slice(start, end));
        if (rule !== undefined) return void failedInPlace.push(rule);
        const text = paragraph.slice(start, end);
        const original = traced ?? text;
        const closed = close?.(text);
        if (!isWhole) sentences.push({ text, original, holes: holesIn(text, holes) });
        else if (isDoubtful)
          sentences.push({ text: text + holeMark(holes.length), original, holes: [DOUBTFUL_CUT] });
        else if (closed) sentences.push({ text, original, holes: NO_HOLES, closed });
        else sentences.push({ text, original, holes: NO_HOLES });
      }

      for (const { text, original } of paragraphs) {
        hasHoles = text.includes(HOLE);
        originalOf = originalsIn && text !== original ? originalsIn(original) : undefined;
        close = closingsIn?.(text);
        visitSentences(text, add);
      }
      return {
        sentences,
        leftOut: leftOut.flatMap(({ text, reason }) => split(text).map((one) => ({ text: one, reason }))),
        failedInPlace,
      };
    };
  },
};

/** The same, with `countInPlace`. */
export const SPLIT_AND_COUNT: typeof SPLIT = {
  ...SPLIT,
  name: "split and count",
  reads: [...SPLIT.reads, "min_word_count", "max_word_count"],
};

export const SPELL_OUT: Stage<SplitArticle, SplitArticle> = {
  name: "spell out",
  reads: [],
  async create(_, { language }) {
    const spellOut = await (await import("./spell-out.js")).createSpellOut(language);
    function spelt(sentence: SplitSentence): SplitSentence {
      if (sentence.holes.length > 0) return sentence;
      const text = spellOut(sentence.text);
      const changed = text === sentence.text ? sentence : { ...sentence, text, written: sentence.text };
      return sentence.closed ? { ...changed, closed: spellOut(sentence.closed) } : changed;
    }
    return (article) => ({ ...article, sentences: article.sentences.map(spelt) });
  },
};
