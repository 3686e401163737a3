import { checkOptions } from "../base/options.js";
import { UsageError } from "../errors.js";
import type { LinkedDocument } from "../markup/links.js";
import type { PluginOption } from "../plugins.js";
import { withoutArticleRules } from "../rules/checks/articles.js";
import { type Checks, createJudge, type MarkedFailure } from "../rules/judge.js";
import { SHIPPED_FILES } from "../rules/files/files.js";
import { readRules } from "../rules/files/read.js";
import type { Rules } from "../rules/rules.js";
import type { RuleSettings } from "../rules/settings.js";
import type { Article, Document } from "../types.js";
import { placeWords, type Word } from "../words/index.js";
import {
  type Prose,
  READ,
  READ_EXTRACTED,
  REWRITE,
  SPELL_OUT,
  SPLIT,
  SPLIT_AND_COUNT,
  type SplitArticle,
  type SplitSentence,
  type Stage,
  type StageOptions,
} from "./stages.js";

export interface PipelineOptions extends StageOptions {
  /** An object with the keys of a rule file. Default: the shipped rules of the language. */
  rules?: RuleSettings | Rules;
  /** Their checks follow ours, and `rules` may have their keys. */
  plugins?: PluginOption[];
  /** The text is not from an encyclopedia, so the rules for articles only are left out. */
  lines?: boolean;
  /** Write numbers and titles as they are said. Default: as the rules' key `spell_out` says. */
  spellOut?: boolean;
  /** Give each accepted sentence its `words`. */
  words?: boolean;
  /** Default: `all`. With `cheap`, the others are left to the caller; with `none`, only a hole rejects. */
  checks?: Checks;
  /** @internal */
  memory?: StageMemory;
}

export interface JudgedSentence extends SplitSentence {
  ok: boolean;
  /** The first rule that it fails. `failures` tells where, and names the others. */
  rule: string | undefined;
  words?: Word[];
}

export interface JudgedArticle extends SplitArticle {
  /** All of its running prose, in order. No cap is kept here. */
  sentences: JudgedSentence[];
}

export interface Explanation {
  /** The sentence after replacements, and spelt out or closed if the rules say so. */
  text: string;
  ok: boolean;
  failures: MarkedFailure[];
}

export interface Pipeline {
  /** As they are applied. */
  readonly rules: Rules;
  /** All stages in turn. A string is plain text with one paragraph a line. */
  judge: (article: Article | string) => Promise<JudgedArticle>;
  /** Takes the markup off. */
  read: (article: Article) => Promise<LinkedDocument>;
  /** Keeps the running prose, and makes the rules' replacements. */
  rewrite: (document: Document) => Prose;
  /** Cuts out the sentences, and spells them out if the rules say so. */
  split: (prose: Prose) => SplitArticle;
  check: (article: SplitArticle) => JudgedArticle;
  /** Every rule that a judged sentence's text fails, or the first `most`. */
  failures: (text: string, most?: number) => MarkedFailure[];
  /** Rewrites and checks one sentence, without splitting it. */
  explain: (sentence: string) => Explanation;
  /** Frees the rules' dictionary now, and not only when the pipeline is collected. */
  dispose: () => void;
}

/**
 * For whoever judges the same article objects again under other rules. Pipelines that share one of these share
 * each stage whose settings are the same, and with it its results.
 */
export class StageMemory {
  private readonly kept = new Map<string, { signature: string; run: unknown }>();

  async recall<Input extends object, Output>(
    stage: Stage<Input, Output>,
    settings: Rules["settings"],
    options: StageOptions,
  ): Promise<(input: Input) => Output> {
    const signature = JSON.stringify([settings, { ...options, templates: options.templates?.digest }]);
    const kept = this.kept.get(stage.name);
    if (kept?.signature === signature) return kept.run as (input: Input) => Output;
    const runAnew = await stage.create(settings, options);
    // A stage that is made anew gives new objects, which the later ones have not seen.
    const results = new WeakMap<Input, Output>();
    function run(input: Input): Output {
      if (!results.has(input)) results.set(input, runAnew(input));
      return results.get(input)!;
    }
    this.kept.set(stage.name, { signature, run });
    return run;
  }
}

/** The way from an article to its judged sentences: read, rewrite, split, check. */
export async function createPipeline(options: PipelineOptions): Promise<Pipeline> {
  if (typeof options?.language !== "string")
    throw new UsageError('createPipeline needs a language, as in: createPipeline({ language: "en" }).');
  // Here, the templates are not a path.
  checkOptions({ ...options, templates: undefined });
  const { rules: given, plugins, lines, spellOut, words, checks, memory, ...stageOptions } = options;
  const resolved = await readRules(SHIPPED_FILES, options.language, given, { plugins, spellOut });
  const rules = lines ? withoutArticleRules(resolved) : resolved;

  async function start<Input extends object, Output>(stage: Stage<Input, Output>) {
    const settings = Object.fromEntries(stage.reads.map((key) => [key, rules.settings[key]]));
    return memory ? memory.recall(stage, settings, stageOptions) : stage.create(settings, stageOptions);
  }

  const readMarkup = await start(READ);
  let readExtracted: ((article: Article) => Document) | undefined;
  const rewrite = await start(REWRITE);
  const { spell_out: spellsOut, close_speech: closesSpeech } = rules.settings;
  // Words are counted only once they are all there.
  if (spellsOut || closesSpeech) stageOptions.countInPlace = undefined;
  const cut = await start(stageOptions.countInPlace ? SPLIT_AND_COUNT : SPLIT);
  const spell = spellsOut ? await start(SPELL_OUT) : undefined;
  const split = spell ? (prose: Prose) => spell(cut(prose)) : cut;
  const judge = await createJudge(rules, checks);
  const firstFailure = stageOptions.countInPlace ? judge.afterWordCount : judge.firstFailure;

  async function read(article: Article): Promise<LinkedDocument> {
    if (!article.document && typeof article.text !== "string" && !(article.text instanceof Uint8Array))
      throw new UsageError("An article needs a text: a string, or its UTF-8 bytes.");
    if (article.markup !== "wikiextractor") return readMarkup(article);
    return (readExtracted ??= await start(READ_EXTRACTED))(article);
  }

  function checkSentence({ text, original, holes, written, closed }: SplitSentence): JudgedSentence {
    const isClosed = closed !== undefined && firstFailure(closed) === undefined;
    const rule = isClosed ? undefined : firstFailure(text);
    const sentence: JudgedSentence = { text, original, holes, ok: rule === undefined, rule };
    if (isClosed) Object.assign(sentence, { text: closed, written: written ?? text, closed });
    else if (written !== undefined) sentence.written = written;
    if (words && sentence.ok) sentence.words = placeWords(sentence.text);
    return sentence;
  }

  function check({ sentences, leftOut, failedInPlace }: SplitArticle): JudgedArticle {
    return { sentences: sentences.map(checkSentence), leftOut, failedInPlace };
  }

  function explain(sentence: string): Explanation {
    const prose = rewrite({ blocks: [{ kind: "paragraph", text: sentence }], holes: [] });
    const written = prose.paragraphs[0]!.text;
    const parts = closesSpeech ? cut(prose).sentences : [];
    const whole = parts.find((part) => part.text === written) ?? {
      text: written,
      original: sentence,
      holes: [],
    };
    const article = { sentences: [whole], leftOut: [], failedInPlace: [] };
    const { text } = checkSentence((spell?.(article) ?? article).sentences[0]!);
    const failures = judge.failures(text);
    return { text, ok: failures.length === 0, failures };
  }

  return {
    rules,
    judge: async (article) =>
      check(split(rewrite(await read(typeof article === "string" ? { text: article } : article)))),
    read,
    rewrite,
    split,
    check,
    failures: judge.failures,
    explain,
    dispose: judge.dispose,
  };
}
