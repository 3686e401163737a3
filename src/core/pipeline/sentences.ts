import { HOLE, holeMark, LAST_HOLE_INDEX } from "../holes.js";
import type { TemplateStore } from "../markup/preprocessor/store.js";
import { setsOf } from "../rules/patterns.js";
import type { Rules } from "../rules/rules.js";
import { createRewriter } from "../rules/rewrite.js";
import { createCutFinder, forEachSentence, segmenterOf } from "../segment/index.js";
import type { Article, Document } from "../types.js";
import { createDocumentReader } from "./document.js";
import type { SpeechSplitter } from "./speech.js";

/** The replacement character stands where some program lost a letter. */
export function markLostCharacters(text: string): string {
  return text.includes("\uFFFD") ? text.replaceAll("\uFFFD", holeMark(LAST_HOLE_INDEX)) : text;
}

/** A sentence beside a cut that may be wrong may lack its other half, so it gets a hole. */
export const DOUBTFUL_CUT = "doubtful cut";

/** Tells a text that the rules reject for an abbreviation. */
function abbreviationTest({ abbreviation_patterns: patterns = [] }: Rules["settings"]) {
  if (patterns.length === 0) return undefined;
  const sets = setsOf(patterns);
  return (text: string) => sets.some((set) => set.isMatch(text));
}

export interface Prose {
  /** Rewritten and split, in order, not yet checked. They may hold hole marks. */
  sentences: string[];
  holes: Document["holes"];
  /** For each sentence that is left out, the rule that it failed. */
  failedInPlace: string[];
}

export interface ProseOptions {
  wikisource?: boolean;
  /** A sentence that fails this is not even cut out, unless it has a hole. */
  checkInPlace?: (paragraph: string, start: number, end: number) => string | undefined;
  /** Also take whole sentences of direct speech out of their quotes. */
  speech?: boolean;
  /** The wiki's own templates, to expand them. */
  templates?: TemplateStore;
  /** In place of `createDocumentReader`, for a caller that remembers documents. */
  createReader?: typeof createDocumentReader;
}

/** The way from an article to the sentences of its running prose. */
export async function createProseReader(
  { language, settings }: Pick<Rules, "language" | "settings">,
  { wikisource, checkInPlace, speech, templates, createReader = createDocumentReader }: ProseOptions = {},
): Promise<(article: Article) => Promise<Prose>> {
  const findCuts = await createCutFinder(language, settings, abbreviationTest(settings));
  const read = createReader(language, settings, segmenterOf(findCuts), { wikisource, templates });
  const rewrite = createRewriter(settings, language);
  const visitSentences: SpeechSplitter = speech
    ? (await import("./speech.js")).createSpeechSplitter(language, findCuts)
    : (paragraph, visit) => forEachSentence(paragraph, findCuts, visit);

  function proseOf({ blocks, holes, excluded }: Document): Prose {
    const prose: Prose = { sentences: [], holes, failedInPlace: [] };
    let hasHoles = false;
    let doubt: string | undefined;
    function doubtMark(): string {
      if (doubt === undefined) prose.holes = [...holes, DOUBTFUL_CUT];
      return (doubt ??= holeMark(holes.length));
    }
    function add(paragraph: string, start: number, end: number, isDoubtful: boolean): void {
      const isWhole = !hasHoles || !paragraph.slice(start, end).includes(HOLE);
      const rule = isWhole ? checkInPlace?.(paragraph, start, end) : undefined;
      if (rule !== undefined) prose.failedInPlace.push(rule);
      else prose.sentences.push(paragraph.slice(start, end) + (isDoubtful && isWhole ? doubtMark() : ""));
    }
    for (const { kind, apparatus, text } of excluded ? [] : blocks) {
      if (kind !== "paragraph" || apparatus) continue;
      const paragraph = rewrite(markLostCharacters(text));
      hasHoles = paragraph.includes(HOLE);
      visitSentences(paragraph, add);
    }
    return prose;
  }

  return async (article) => proseOf(await read(article));
}
