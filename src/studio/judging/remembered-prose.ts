// Most changes leave the sentences as they are, and nearly all leave the paragraphs. So both are kept for each
// article, until a key changes that their reader has looked at.
import { isDeepStrictEqual } from "node:util";
import { createDocumentReader } from "../../core/pipeline/document.js";
import { createProseReader, type Prose } from "../../core/pipeline/sentences.js";
import type { RuleSettings } from "../../core/rules/settings.js";
import type { Segmenter } from "../../core/segment/index.js";
import type { Article } from "../../core/types.js";

type Reader<Result> = (article: Article) => Promise<Result>;

/** Notes which keys are looked at, to tell whether other settings would have looked the same. */
class Watch {
  readonly settings: RuleSettings;
  private readonly seen = new Set<PropertyKey>();
  private isListed = false;

  constructor(private readonly given: RuleSettings) {
    this.settings = new Proxy(given, {
      get: (_, key): unknown => this.seen.add(key) && Reflect.get(given, key),
      has: (_, key) => this.seen.add(key) && key in given,
      ownKeys: () => {
        this.isListed = true;
        return Reflect.ownKeys(given);
      },
    });
  }

  looksLike(other: object): boolean {
    const isSame = (key: PropertyKey) =>
      isDeepStrictEqual(Reflect.get(this.given, key), Reflect.get(other, key));
    return !this.isListed && [...this.seen].every(isSame);
  }
}

function remembering<Result>(read: Reader<Result>): Reader<Result> {
  const known = new WeakMap<Article, Result>();
  return async (article) => {
    if (!known.has(article)) known.set(article, await read(article));
    return known.get(article)!;
  };
}

class RememberedDocuments {
  watch?: Watch;
  private read?: ReturnType<typeof createDocumentReader>;
  private split?: Segmenter;
  /** Some formats find their paragraphs with the splitter's help, and so depend on its keys too. */
  private hasSplit = false;

  readerFor(...[language, settings, split, options]: Parameters<typeof createDocumentReader>) {
    this.split = split;
    if (this.read && !this.hasSplit && this.watch?.looksLike(settings)) return this.read;
    const splitNoting: Segmenter = (paragraph) => {
      this.hasSplit = true;
      return this.split!(paragraph);
    };
    this.hasSplit = false;
    this.watch = new Watch(settings);
    this.read = remembering(createDocumentReader(language, this.watch.settings, splitNoting, options));
    return this.read;
  }
}

/** It serves one language and one set of options. */
export function rememberingProse(): typeof createProseReader {
  const documents = new RememberedDocuments();
  let last: { watches: Watch[]; read: Reader<Prose> } | undefined;
  return async ({ language, settings }, options) => {
    if (last?.watches.every((watch) => watch.looksLike(settings))) return last.read;
    last = undefined;
    const watch = new Watch(settings);
    const read = await createProseReader(
      { language, settings: watch.settings },
      { ...options, createReader: (_, __, ...rest) => documents.readerFor(language, settings, ...rest) },
    );
    last = { watches: [watch, documents.watch!], read: remembering(read) };
    return last.read;
  };
}
