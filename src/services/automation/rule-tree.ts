import { mkdir } from "node:fs/promises";
import { join, posix } from "node:path";
import { UsageError } from "../../core/errors.js";
import { languageOf } from "../../core/languages/index.js";
import { writeFileAtomic } from "../../node/output/atomic-file.js";
import { findRuleFile } from "../../node/rule-files/locate.js";
import { readRuleFile } from "../../node/rule-files/toml.js";
import type { GitHub, TreeEntry } from "./github.js";

const MAX_RULE_FILE_BYTES = 1e6;
const MAX_LANGUAGE_BYTES = 100e6;
const REGULAR_FILE = /^100\d{3}$/;
/** No part starts with a dot, so none leads upwards. */
const PLAIN_PATH = /^(?:[\p{L}\p{N}_][\p{L}\p{M}\p{N}_ .-]*(?:\/|$))+$/u;
const DATA_FILE = /\.(toml|txt|csv|tsv|dic|aff|lexicon)$/i;

export const comparable = (path: string) => path.toLowerCase().replaceAll("_", "-");

/** The `rules` folder of one commit. Its files are a stranger's data: only what a language needs is fetched. */
export class RuleTree {
  private readonly fetched = new Set<string>();

  private constructor(
    private readonly github: GitHub,
    /** By their path in the folder. */
    readonly files: Map<string, TreeEntry>,
    /** Where fetched files go. */
    readonly folder: string,
  ) {}

  static async open(github: GitHub, commit: string, folder: string): Promise<RuleTree> {
    const files = await github.filesIn(commit, "rules");
    await mkdir(folder, { recursive: true });
    return new RuleTree(github, files, folder);
  }

  /** Fetches all that `loadRules(language, tree.folder)` reads, and makes sure that it reads nothing else. */
  async fetchLanguage(language: string): Promise<void> {
    await this.fetch(await this.pathsOf(language));
  }

  /** The paths at which a language's files are looked for, whether or not there is one. */
  async pathsOf(language: string): Promise<string[]> {
    const codes = [...new Set([language, ...languageOf(language).codes])];
    const ruleFiles = this.spellingsOf(codes.map((code) => `${code}.toml`));
    // A folder's own name is among the files only if it is a link, which `fetch` refuses.
    const lists = ["disallowed_words", ...codes.map((code) => `disallowed_words/${code}.txt`)];
    const lexicons = ["lexicons", ...codes.map((code) => `lexicons/${code}.lexicon`)];
    await this.fetch(ruleFiles);
    return [...ruleFiles, ...this.spellingsOf([...lists, ...lexicons]), ...(await this.references(language))];
  }

  private spellingsOf(paths: string[]): string[] {
    const wanted = paths.map(comparable);
    return [
      ...new Set([...paths, ...[...this.files.keys()].filter((path) => wanted.includes(comparable(path)))]),
    ];
  }

  private async references(language: string): Promise<string[]> {
    const ruleFile = await findRuleFile(language, this.folder);
    if (!ruleFile) return [];
    const { values, place } = await readRuleFile(ruleFile);
    const inside = (key: string, path: string) => {
      const normal = posix.normalize(path);
      if (PLAIN_PATH.test(normal) && !normal.endsWith("/")) return normal;
      throw new UsageError(
        `${place(key)}: ${key} must name a file inside the rules folder, by a plain path.`,
      );
    };
    const { allowed_words: list, dictionary } = values as Record<string, unknown>;
    const paths = list && typeof list === "string" ? [inside("allowed_words", list)] : [];
    if (!dictionary || typeof dictionary !== "string") return paths;
    // A package's name is a plain path too. With no such files here, the installed package is read.
    const stem = inside("dictionary", dictionary.replace(/\.(dic|aff)$/i, ""));
    return [...paths, `${stem}.dic`, `${stem}.aff`];
  }

  private async fetch(paths: string[]): Promise<void> {
    const entries = paths.flatMap((path) => this.files.get(path) ?? []);
    let room = MAX_LANGUAGE_BYTES;
    for (const { path, mode, size = Infinity } of entries) {
      const refusal = (why: string) => new UsageError(`rules/${path}: ${why}.`);
      if (!REGULAR_FILE.test(mode)) throw refusal("this is a link. Put a copy in its place");
      if (!DATA_FILE.test(path)) throw refusal("this is not a data file. Give a word list the ending .txt");
      if (/\.toml$/i.test(path) && size > MAX_RULE_FILE_BYTES)
        throw refusal(`this is over ${MAX_RULE_FILE_BYTES / 1e6} MB. Move its words to a list`);
      if ((room -= size) < 0)
        throw refusal(`with this, the language's files are over ${MAX_LANGUAGE_BYTES / 1e6} MB. Shorten it`);
    }
    for (const { path, sha } of entries) {
      if (this.fetched.has(path)) continue;
      await writeFileAtomic(join(this.folder, path), await this.github.blob(sha));
      this.fetched.add(path);
    }
  }
}
