import type { Language } from "../../../languages/index.js";
import { NO_MATCH, type Rule, type Scanner } from "../scanner.js";

const CLOSER = /\}-/g;
const FLAGS = /[ A-Za-z;-]{0,40}\|/y;

/** `-{text}-` and `-{zh-hans:…; zh-hant:…}-`, on wikis that convert between scripts. */
export const variant: Rule = (scanner, at, limit) => {
  const { source, out } = scanner;
  if (source.chars[at - 1] !== "-" || out.last() !== source.bytes[at - 1]) return NO_MATCH;
  const end = source.search(CLOSER, at);
  if (end < 0 || end > limit) return NO_MATCH;
  out.takeBackByte();
  const start = Math.max(source.match(FLAGS, at + 1), at + 1);
  const flags = source.chars.slice(at + 1, start);
  const rules = source.chars.slice(start, end - 2);
  if (/[HT]|(?:^|;)-/.test(flags)) out.gap();
  else if (/[DN]/.test(flags) || rules.includes("=>") || rules.includes("-{"))
    scanner.hole("language variant");
  else if (flags.includes("R")) scanner.scan(start, end - 2);
  else showChoice(scanner, rules, start);
  return end;
};

function showChoice(scanner: Scanner, rules: string, offset: number): void {
  const { language } = scanner.wiki;
  const variants = variantsIn(rules, language);
  if (variants.length === 0) return scanner.scan(offset, offset + rules.length);
  if (!variants[0]!.isFirst) return scanner.hole("language variant");
  let { start, end } = bestVariant(variants, language);
  while (start < end && rules[start] === " ") start++;
  while (start < end && " ;".includes(rules[end - 1]!)) end--;
  scanner.scan(offset + start, offset + end);
}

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
function variantsIn(rules: string, { codes, markup }: Language): Variant[] {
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
function bestVariant(variants: Variant[], language: Language): Variant {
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
