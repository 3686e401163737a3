import type { Language } from "../../languages/index.js";

const TAGGED = /(?:^|;)\s*(([a-z]{2,3})(?:-[a-z]+)*) *:/gi;

/** One form of a text, after its language tag. */
interface Variant {
  tag: string;
  /** Whether nothing stands before its tag. */
  isFirst: boolean;
  start: number;
  end: number;
}

/** The forms in `zh-hans:…; zh-hant:…`. A bare word before a colon is a tag only if it names their language. */
export function variantsIn(rules: string, { codes, markup }: Language): Variant[] {
  const found = [...rules.matchAll(TAGGED)].map((match) => ({
    tag: match[1]!.toLowerCase(),
    code: match[2]!.toLowerCase(),
    from: match.index,
    start: match.index + match[0].length,
  }));
  const hyphenated = found.filter(({ tag, code }) => tag !== code && markup.language_prefixes.includes(code));
  const languages = new Set([...codes, ...hyphenated.map(({ code }) => code)]);
  const tagged = found.filter(({ code }) => languages.has(code));
  return tagged.map(({ tag, from, start }, index) => ({
    tag,
    isFirst: from === 0,
    start,
    end: tagged[index + 1]?.from ?? rules.length,
  }));
}

function localeOf(tag: string): Intl.Locale | undefined {
  try {
    return new Intl.Locale(tag);
  } catch {
    return undefined;
  }
}

/** The form with the language's own tag; else in its script, for its region or for none; else the first. */
export function bestVariant(variants: Variant[], language: Language): Variant {
  const wanted = localeOf(language.locale)?.maximize();
  const fitness = ({ tag }: Variant): number => {
    if (tag === language.code) return 5;
    const locale = localeOf(tag);
    if (!locale || locale.maximize().script !== wanted?.script) return 0;
    if (locale.region) return locale.region === wanted?.region ? 4 : 2;
    return locale.script ? 3 : 1;
  };
  const scores = variants.map(fitness);
  return variants[scores.indexOf(scores.reduce((best, score) => Math.max(best, score)))]!;
}
