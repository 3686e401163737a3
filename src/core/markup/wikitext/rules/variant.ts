import { NO_MATCH, type Rule, type Scanner } from "../scanner.js";
import { bestVariant, variantsIn } from "../variants.js";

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
