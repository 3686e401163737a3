import { dirname, resolve } from "node:path";
import type { RuleSettings } from "../../core/rules/settings.js";
import { dictionaryStem } from "./dictionary.js";
import { findFor, findRuleFile, findWordList } from "./locate.js";
import { readRuleFile } from "./toml.js";

async function* pathsOf(
  language: string,
  source?: string | RuleSettings,
): AsyncGenerator<string | undefined> {
  const path = typeof source === "object" ? undefined : await findRuleFile(language, source);
  const folder = path ? dirname(path) : ".";
  yield path;
  if (path) yield await findWordList(language, path);
  for (const place of path ? [folder, "rules"] : ["rules"])
    yield await findFor(language, resolve(place, "lexicons"), "lexicon");
  const values = path ? (await readRuleFile(path)).values : typeof source === "object" ? source : {};
  for (const [key, value] of Object.entries(values)) {
    if (typeof value !== "string") continue;
    if (key.toLowerCase() === "allowed_words") yield resolve(folder, value);
    const stem = key.toLowerCase() === "dictionary" && dictionaryStem(value, folder);
    if (stem) yield* [`${stem}.dic`, `${stem}.aff`];
  }
}

/** The files that a language's rules consist of, the rule file first. Only that one is read. */
export async function rulePaths(language: string, source?: string | RuleSettings): Promise<string[]> {
  const paths = new Set<string>();
  try {
    for await (const path of pathsOf(language, source)) if (path) paths.add(path);
  } catch {
    // Loading the rules will name the fault.
  }
  return [...paths];
}
