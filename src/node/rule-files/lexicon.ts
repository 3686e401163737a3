import { readFile, stat } from "node:fs/promises";
import { dirname, join } from "node:path";
import { fileError, UsageError } from "../../core/errors.js";
import { isSameLanguage } from "../../core/languages/index.js";
import { abbreviationsOf } from "../../core/lexicon/dotted.js";
import type { Lexicon } from "../../core/lexicon/lexicon.js";
import type { Rules } from "../../core/rules/rules.js";
import { findFor } from "./locate.js";

const FOLDER = "lexicons";
const EXTENSION = "lexicon";

/** A lexicon's path, a lexicon, or `false` for none. Without it, one is looked for. */
export type LexiconOption = string | Lexicon | false;

/** Where `learn` writes, unless it is told otherwise. */
export const defaultLexiconPath = (language: string) => join("rules", FOLDER, `${language}.${EXTENSION}`);

async function findLexicon({ language, files: [ruleFile] }: Rules): Promise<string | undefined> {
  const beside = ruleFile && (await findFor(language, join(dirname(ruleFile), FOLDER), EXTENSION));
  return beside ?? findFor(language, join("rules", FOLDER), EXTENSION);
}

export async function readLexicon(path: string, language: string): Promise<Lexicon> {
  const { decodeLexicon, MOST_LEXICON_BYTES } = await import("../../core/lexicon/file.js");
  const refuse = (error: unknown): never => {
    throw new UsageError(fileError(path, error).message);
  };
  const { size } = await stat(path).catch(refuse);
  if (size > MOST_LEXICON_BYTES)
    throw new UsageError(`${path}: this is too large to be a lexicon. \`sayable learn\` makes one.`);
  const lexicon = decodeLexicon(await readFile(path).catch(refuse), path);
  if (isSameLanguage(lexicon.language, language)) return lexicon;
  throw new UsageError(
    `${path}: this lexicon is for the language "${lexicon.language}", not "${language}". ` +
      `Name another, or make one with \`sayable learn -l ${language}\`.`,
  );
}

/** The rules with their lexicon, if they have one. Its abbreviations go to the splitter too. */
export async function addLexicon(rules: Rules, option?: LexiconOption): Promise<Rules> {
  const source = option ?? (await findLexicon(rules));
  if (source === undefined || source === false) return rules;
  const isPath = typeof source === "string";
  const lexicon = isPath ? await readLexicon(source, rules.language) : source;
  const settings = { ...rules.settings, learnt_abbreviations: abbreviationsOf(lexicon, rules.allowedWords) };
  return { ...rules, lexicon, settings, files: isPath ? [...rules.files, source] : rules.files };
}
