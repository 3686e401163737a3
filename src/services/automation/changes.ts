import { UsageError } from "../../core/errors.js";
import { languageOf } from "../../core/languages/index.js";
import type { TreeEntry } from "./github.js";
import { comparable, type RuleTree } from "./rule-tree.js";

/** A language that a pull request touches. */
export interface ChangedFile {
  /** As its file spells it, and so not yet validated. */
  name: string;
  /** The name of the base's rule file, unless this one is new. */
  before?: string;
  deleted?: boolean;
  /** Its file in `languages`, or one that it inherits from, has changed. */
  hasNewFacts?: boolean;
}

/** For faults that are not the pull request's, such as a rule file that was broken before. */
export function usageErrorAsValue(error: unknown): UsageError {
  if (error instanceof UsageError) return error;
  throw error;
}

const TOP_FILE = /^([^./][^/]*)\.toml$/i;
/** What holds in every language. */
const COMMON_FILE = "_common";

const namesIn = ({ files }: RuleTree) => [...files.keys()].flatMap((path) => TOP_FILE.exec(path)?.[1] ?? []);

/** The change of one rule file of the head. `renamed` has earlier paths by present ones. */
export function changeOf(name: string, base: RuleTree, renamed: Map<string, string>): ChangedFile {
  const earlier = /^rules\/(.+)\.toml$/i.exec(renamed.get(`rules/${name}.toml`) ?? "")?.[1];
  const known = namesIn(base);
  return { name, before: [name, earlier].find((each) => each && known.includes(each)) };
}

export function changedPaths(base: Map<string, TreeEntry>, head: Map<string, TreeEntry>): string[] {
  return [...new Set([...base.keys(), ...head.keys()])].filter((path) => {
    const [before, after] = [base.get(path), head.get(path)];
    return before?.sha !== after?.sha || before?.mode !== after?.mode;
  });
}

/** The languages whose rule files, word lists, dictionary or lexicon differ between two trees, or whose facts do. */
export async function findChanges(
  base: RuleTree,
  head: RuleTree,
  renamed: Map<string, string>,
  changedLanguageFiles: string[],
): Promise<ChangedFile[]> {
  const facts = changedLanguageFiles.flatMap((path) => TOP_FILE.exec(path)?.[1] ?? []);
  const restsOn = (name: string, code: string) =>
    code === COMMON_FILE || languageOf(name).codes.includes(comparable(code));
  const changed = changedPaths(base.files, head.files);
  const others = changed.map(comparable);

  async function isTouched(name: string): Promise<boolean> {
    if (changed.some((path) => path.replace(/\.toml$/i, "") === name && path !== name)) return true;
    if (others.length === 0) return false;
    const paths = await head.pathsOf(name).catch(usageErrorAsValue);
    return Array.isArray(paths) && paths.some((path) => others.includes(comparable(path)));
  }

  const changes: ChangedFile[] = [];
  const present = namesIn(head);
  for (const name of present) {
    const hasNewFacts = facts.some((code) => restsOn(name, code));
    if (hasNewFacts || (await isTouched(name)))
      changes.push({ ...changeOf(name, base, renamed), hasNewFacts });
  }
  const withoutRules = facts.filter(
    (code) => code !== COMMON_FILE && !present.some((name) => restsOn(name, code)),
  );
  changes.push(...withoutRules.map((name) => ({ name, hasNewFacts: true })));
  const kept = [...present, ...changes.map(({ before }) => before)];
  const deleted = namesIn(base).filter((name) => !kept.includes(name));
  return [...changes, ...deleted.map((name) => ({ name, deleted: true }))];
}
