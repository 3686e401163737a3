import { checkOptions } from "../../core/base/options.js";
import { type ReadOptions, runOverInputs } from "../input/inputs.js";
import { UsageError } from "../../core/errors.js";
import { articleText } from "../../formats/output/article-formats.js";
import { loadRules, readWords } from "../rule-files/load.js";
import type { ArticleText } from "../../core/types.js";
import type { Batch } from "../../tasks/run/options.js";
import { openTemplates, readTemplates, type TemplateOptions } from "../templates/open.js";
import type { TextStyle } from "../../tasks/text/options.js";
import { createShaper, type Shaping } from "../../tasks/text/shape.js";
import type { TextBatch, TextConfig } from "../../tasks/text/step.js";

export type TextOptions = ReadOptions & TextStyle & TemplateOptions;

/** The options that go to the threads as they are. */
const PLAIN_OPTIONS = [
  "language",
  "holes",
  "dropSections",
  "dropTemplates",
  "sentences",
  "lowercase",
  "stripPunctuation",
  "sectionTree",
  "html",
  "htmlSafe",
] as const;

async function shapingOf(
  style: TextStyle,
  { plugins, onNotice }: Partial<TextOptions> = {},
): Promise<Shaping> {
  const { language, rules: source, stopwords, replacements = source !== undefined, html } = style;
  const links = style.links || html;
  if (links && (style.lowercase || style.stripPunctuation || stopwords)) {
    throw new UsageError(
      "--links and --html keep the text as it is written. Leave out --lowercase, --strip-punctuation and --stopwords.",
    );
  }
  const rules = await loadRules(language ?? "und", source, {
    optional: !replacements,
    settingsOnly: true,
    plugins,
  });
  for (const warning of rules.warnings) onNotice?.(`Warning: ${warning}`);
  return {
    ...(Object.fromEntries(PLAIN_OPTIONS.map((name) => [name, style[name]])) as Partial<Shaping>),
    replacements,
    links,
    headings: style.headings || style.sectionTree || html,
    lists: style.lists || html,
    settings: rules.settings,
    stopwords: typeof stopwords === "string" ? await readWords(stopwords) : stopwords,
  };
}

export async function* textBatches(
  options: TextOptions,
  format?: TextConfig["format"],
): AsyncGenerator<Batch<TextBatch>> {
  const shaping = await shapingOf(options, options);
  const config: TextConfig = { shaping: { ...shaping, templates: await openTemplates(options) }, format };
  yield* runOverInputs<TextBatch>({ step: "text", config }, options);
}

/** Whole articles as clean text, in input order. No cap applies, so this is not for Common Voice. */
export async function* readArticles(options: TextOptions): AsyncGenerator<ArticleText> {
  checkOptions(options);
  for await (const { result } of textBatches(options)) {
    for (const article of result?.articles ?? []) {
      options.signal?.throwIfAborted();
      yield article;
    }
  }
}

/** The text that a reader of this wikitext sees. The language is English unless one is given. */
export async function wikitextToText(
  wikitext: string,
  style: TextStyle & TemplateOptions = {},
): Promise<string> {
  checkOptions(style);
  checkOptions({ wikitext }, "wikitext");
  const language = style.language ?? "en";
  const shaping = await shapingOf({ ...style, language });
  const templates = style.templates === undefined ? undefined : await readTemplates(style.templates);
  const shape = await createShaper(language, { ...shaping, templates });
  return articleText({}, await shape({ text: wikitext, markup: "wikitext" }), shaping).text;
}
