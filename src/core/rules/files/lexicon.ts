import { UsageError } from "../../errors.js";
import { isSameLanguage } from "../../languages/index.js";
import { abbreviationsOf } from "../../lexicon/dotted.js";
import type { Lexicon } from "../../lexicon/lexicon.js";
import type { Rules } from "../rules.js";
import type { RuleFiles } from "./files.js";
import { findFor, subfoldersFor } from "./locate.js";

/** A lexicon's path, a lexicon, or `false` for none. Without it, one is looked for. */
export type LexiconOption = string | Lexicon | false;

/** Where `learn` writes, unless it is told otherwise. */
export const defaultLexiconPath = (language: string) => `rules/lexicons/${language}.lexicon`;

export async function findLexicon(files: RuleFiles, language: string, ruleFile: string | undefined) {
  for (const folder of subfoldersFor(files, ruleFile, "lexicons")) {
    const found = await findFor(files, language, folder, "lexicon");
    if (found) return found;
  }
  return undefined;
}

export async function readLexicon(files: RuleFiles, path: string, language: string): Promise<Lexicon> {
  const { decodeLexicon, MOST_LEXICON_BYTES } = await import("../../lexicon/file.js");
  if (((await files.sizeOf(path)) ?? 0) > MOST_LEXICON_BYTES)
    throw new UsageError(`${path}: this is too large to be a lexicon. \`sayable learn\` makes one.`);
  const lexicon = decodeLexicon(await files.bytes(path), path);
  if (isSameLanguage(lexicon.language, language)) return lexicon;
  throw new UsageError(
    `${path}: this lexicon is for the language "${lexicon.language}", not "${language}". ` +
      `Name another, or make one with \`sayable learn -l ${language}\`.`,
  );
}

/** The rules with this lexicon. Its abbreviations go to the splitter too. */
export function withLexicon(rules: Rules, lexicon: Lexicon): Rules {
  const settings = { ...rules.settings, learnt_abbreviations: abbreviationsOf(lexicon, rules.allowedWords) };
  return { ...rules, lexicon, settings };
}

/** The rules with the lexicon that is given, or else with one that is found. */
export async function withStoredLexicon(
  files: RuleFiles,
  rules: Rules,
  option?: LexiconOption,
): Promise<Rules> {
  const source = option ?? (await findLexicon(files, rules.language, rules.files[0]));
  if (source === undefined || source === false) return rules;
  if (typeof source !== "string") return withLexicon(rules, source);
  const lexicon = await readLexicon(files, source, rules.language);
  return { ...withLexicon(rules, lexicon), files: [...rules.files, source] };
}
