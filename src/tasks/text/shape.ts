import { HOLE, HOLE_MARKS, markLostCharacters } from "../../core/holes.js";
import type { LinkIndex, TextLink } from "../../core/markup/links.js";
import type { TemplateStore } from "../../core/markup/preprocessor/store.js";
import type { LinkedBlock } from "../../formats/output/article-html.js";
import { createRewriter } from "../../core/rules/rewrite.js";
import type { RuleSettings } from "../../core/rules/settings.js";
import { wordFolder } from "../../core/languages/case.js";
import { bareWord, spacedWords } from "../../core/words/index.js";
import { createSegmenter, type Segmenter } from "../../core/segment/index.js";
import type { Article, Block } from "../../core/types.js";
import { createPipeline } from "../../core/pipeline/index.js";
import type { TextStyle } from "./options.js";

/** A style with its files read. Plain data, for the threads. */
export interface Shaping extends Omit<TextStyle, "rules" | "stopwords"> {
  settings: RuleSettings;
  stopwords?: string[];
  templates?: TemplateStore;
}

/** Keeps the spacing between the sentences that stay, since some scripts have none. */
function withoutHoledSentences(paragraph: string, split: Segmenter): string {
  let kept = "";
  let at = 0;
  for (const sentence of split(paragraph)) {
    const end = paragraph.indexOf(sentence, at) + sentence.length;
    if (!sentence.includes(HOLE)) kept += paragraph.slice(at, end);
    at = end;
  }
  return kept.trim();
}

/** An apostrophe or hyphen inside a word, and a separator inside a number, belong to it. */
const PUNCTUATION = /(?<=[\p{L}\p{M}\p{N}])(['’-](?=[\p{L}\p{N}])|(?<=\d)[.,:](?=\d))|\p{P}/gu;

function createNormaliser(language: string, { lowercase, stripPunctuation, stopwords }: Shaping) {
  const fold = wordFolder(language);
  const stopped = stopwords && new Set(stopwords.map(fold));
  const withoutStopwords = (text: string) =>
    spacedWords(text).filter((word) => /\d/.test(word) || !stopped!.has(fold(bareWord(word))));
  return (text: string) => {
    if (lowercase) text = fold(text);
    if (stripPunctuation)
      text = spacedWords(text.replace(PUNCTUATION, (_, inner?: string) => inner ?? " ")).join(" ");
    return stopped ? withoutStopwords(text).join(" ") : text;
  };
}

/** A text that has lost sentences stands in its block only sentence by sentence. */
function linksOf(text: string, index: LinkIndex, split: Segmenter): TextLink[] {
  let at = 0;
  const linksInSentence = (sentence: string) => {
    const offset = text.indexOf(sentence, at);
    at = offset + sentence.length;
    const links = index.linksIn(sentence) ?? [];
    return links.map(({ start, end, href }) => ({ start: offset + start, end: offset + end, href }));
  };
  return index.linksIn(text) ?? split(text).flatMap(linksInSentence);
}

/** A heading with nothing left under it says nothing. */
function withoutEmptySections(blocks: Block[]): Block[] {
  const kept: Block[] = [];
  for (const block of blocks.toReversed()) {
    const next = kept.at(-1);
    const hasContent = next && (next.kind !== "heading" || next.level! > block.level!);
    if (block.kind !== "heading" || hasContent) kept.push(block);
  }
  return kept.reverse();
}

/** An article's blocks as they are to be written. With `sentences`, a block's text has one a line. */
export async function createShaper(
  language: string,
  shaping: Shaping,
): Promise<(article: Article) => Promise<LinkedBlock[]>> {
  const { settings, holes = "drop", dropSections = [], dropTemplates = [] } = shaping;
  const split = await createSegmenter(language, settings);
  const excluding_templates = [...(settings.excluding_templates ?? []), ...dropTemplates];
  // No sentence is judged here, so no pattern needs to be compiled.
  const reading = { ...settings, excluding_templates, abbreviation_patterns: [], regex_replacements: [] };
  const { read } = await createPipeline({
    language,
    rules: { language, settings: reading, files: [], warnings: [] },
    checks: "none",
    needsItems: shaping.lists || shaping.links,
    needsLinks: shaping.links,
    templates: shaping.templates,
  });
  const rewrite = shaping.replacements ? createRewriter(settings) : undefined;
  const normalise = createNormaliser(language, shaping);
  const fold = wordFolder(language);
  const dropped = new Set(dropSections.map((title) => fold(title.trim())));
  const wanted = { paragraph: true, heading: shaping.headings, item: shaping.lists };

  function withHolesSettled(text: string): string {
    if (!text.includes(HOLE)) return text;
    if (holes === "drop") return withoutHoledSentences(text, split);
    return holes === "mark"
      ? text.replace(HOLE_MARKS, HOLE)
      : text.replace(HOLE_MARKS, "").replace(/ {2,}/g, " ").trim();
  }

  function shapedText({ kind, text: original }: Block): string {
    const marked = markLostCharacters(original);
    const text = withHolesSettled(rewrite?.(marked) ?? marked);
    if (!shaping.sentences || kind === "heading") return normalise(text);
    return split(text).map(normalise).filter(Boolean).join("\n");
  }

  return async (article) => {
    const { blocks, excluded, links } = await read(article);
    const shaped: LinkedBlock[] = [];
    let droppingBelow = Infinity;
    for (const block of excluded ? [] : blocks) {
      links?.enterBlock(block.text);
      if (block.kind === "heading" && block.level! <= droppingBelow) {
        droppingBelow = dropped.has(fold(block.text)) ? block.level! : Infinity;
      }
      if (block.apparatus || droppingBelow < Infinity || !wanted[block.kind]) continue;
      const text = shapedText(block);
      if (text) shaped.push({ ...block, text, links: links && linksOf(text, links, split) });
    }
    return shaping.headings ? withoutEmptySections(shaped) : shaped;
  };
}
