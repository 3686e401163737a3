import { keyOf } from "../../../core/base/hash.js";
import { SayableError, UsageError } from "../../../core/errors.js";
import { decodedText } from "../../../core/pipeline/document.js";
import { namedArticleKey } from "../../../tasks/extract/candidates.js";
import type { Inputs } from "../../../tasks/run/inputs.js";
import type { InputKind } from "../../../tasks/run/options.js";
import { sampledFraction } from "../../../tasks/run/sample.js";
import type { Article } from "../../../core/types.js";
import { WORDING } from "../../wording.js";
import type { CountedArticle } from "../../../tasks/sample/step.js";

/** Enough to show a rule that hits one sentence in thousands, and few enough to judge within a second. */
const SAMPLE_SENTENCES = 50_000;
/** A short sentence costs several times as much, so a list of them gives a smaller sample. */
const SHORT_SENTENCES = 15_000;
const SAMPLE_BYTES = 24_000_000;
/** A book is taken whole or not at all, so a share of a few large ones says little about the whole. */
const FEWEST_ARTICLES = 20;

/** Whole articles from all over the input, in its order. */
export interface TextSample {
  language: string;
  articles: Article[];
  isCapped: boolean;
  /** Rows of its sheets give a Wikipedia address, which puts them under the cap. */
  namesArticles: boolean;
  /** How many times larger the whole input is. */
  scale: number;
  /** The files are no longer there, and these are the sentences of the last run. */
  isGone?: boolean;
}

export const kindOfText = ({ isCapped }: { isCapped: boolean }) =>
  isCapped ? ("articles" as const) : ("lines" as const);

const isCapped = ({ article }: CountedArticle) => article.file === undefined;
const sentencesIn = (counted: CountedArticle[]) => counted.reduce((sum, { sentences }) => sum + sentences, 0);

async function readShare(inputs: Inputs, language: string, kind: InputKind) {
  for (let bytes = SAMPLE_BYTES; ; bytes *= 4) {
    const sample = { bytes, seed: 0 };
    const batches: CountedArticle[][] = [];
    const job = { step: "sample", config: { language } };
    for await (const { result = [] } of inputs.run<CountedArticle[]>(job, { kind, sample }))
      batches.push(result);
    const share = { counted: batches.flat(), fraction: sampledFraction(inputs.sources, sample) };
    if (share.fraction === 1 || share.counted.length >= FEWEST_ARTICLES) return share;
  }
}

/** The share of a sample that these fill. */
const fillOf = ({ sentences, short }: Omit<CountedArticle, "article">) =>
  Math.max(sentences / SAMPLE_SENTENCES, short / SHORT_SENTENCES);

/** Of a text that is more than a whole sample, the first paragraphs. */
function startOf(one: CountedArticle): CountedArticle {
  const fill = fillOf(one);
  if (fill <= 1) return one;
  const { document } = one.article;
  if (document) {
    const blocks = document.blocks.slice(0, Math.ceil(document.blocks.length / fill));
    const article = { ...one.article, text: "", document: { blocks, holes: document.holes } };
    return { article, sentences: one.sentences / fill, short: one.short / fill };
  }
  const text = decodedText(one.article);
  const from = Math.floor(text.length / fill);
  const end = from + Math.max(0, text.slice(from).search(/\n\s*\n|<\/p>/));
  const share = end / text.length;
  return {
    article: { ...one.article, text: text.slice(0, end) },
    sentences: one.sentences * share,
    short: one.short * share,
  };
}

/** Random ones, until they fill the sample. */
function enoughOf(counted: CountedArticle[]): CountedArticle[] {
  const shuffled = counted
    .map((one, index) => ({ one, rank: keyOf(String(index)) }))
    .sort((a, b) => a.rank - b.rank);
  const chosen = new Map<CountedArticle, CountedArticle>();
  const sum = { sentences: 0, short: 0 };
  for (const { one } of shuffled) {
    if (fillOf(sum) >= 1) break;
    const part = startOf(one);
    chosen.set(one, part);
    sum.sentences += part.sentences;
    sum.short += part.short;
  }
  return counted.flatMap((one) => chosen.get(one) ?? []);
}

function refuseMixture(error: unknown): never {
  throw error instanceof SayableError ? new UsageError(WORDING.server.mixed, { cause: error }) : error;
}

/** As the extraction that suits the text would read it. */
async function readAsItIsRun(inputs: Inputs, language: string) {
  try {
    return await readShare(inputs, language, "lines");
  } catch (refusal) {
    if (!(refusal instanceof UsageError)) throw refusal;
    const share = await readShare(inputs, language, "any");
    if (!share.counted.some(isCapped)) throw refusal;
    // One run has one cap, so beside articles other texts fare as they do in `extract`.
    return share.counted.every(isCapped)
      ? share
      : readShare(inputs, language, "articles").catch(refuseMixture);
  }
}

export async function readTextSample(inputs: Inputs, language: string): Promise<TextSample> {
  const share = await readAsItIsRun(inputs, language);
  const { counted, fraction } = share;
  if (counted.length === 0) throw new UsageError(WORDING.server.noSentences);
  const chosen = enoughOf(counted);
  return {
    language,
    articles: chosen.map(({ article }) => article),
    isCapped: counted.some(isCapped),
    namesArticles: counted.some(({ article }) => namedArticleKey(article) !== undefined),
    scale: sentencesIn(counted) / sentencesIn(chosen) / fraction,
  };
}
