import { mkdir } from "node:fs/promises";
import { join, posix, relative, sep } from "node:path";
import { UsageError } from "../../core/errors.js";
import { languageOf } from "../../core/languages/index.js";
import { AUTOMATIC } from "../../core/rules/files/dictionary.js";
import { type RuleLayer, readLayer, valueInFile, withBases } from "../../core/rules/files/layers.js";
import { findRuleFile } from "../../core/rules/files/locate.js";
import { writeFileAtomic } from "../../node/output/atomic-file.js";
import { DISK } from "../../node/rule-files/load.js";
import type { GitHub, TreeEntry } from "./github.js";

const MAX_RULE_FILE_BYTES = 1e6;
const MAX_LANGUAGE_BYTES = 100e6;
const REGULAR_FILE = /^100\d{3}$/;
/** No part starts with a dot, so none leads upwards. */
const PLAIN_PATH = /^(?:[\p{L}\p{N}_][\p{L}\p{M}\p{N}_ .-]*(?:\/|$))+$/u;
const DATA_FILE = /\.(toml|txt|csv|tsv|dic|aff|oxt|xpi|lexicon)$/i;

export const comparable = (path: string) => path.toLowerCase().replaceAll("_", "-");

/** The path in the rules folder that a key names, from a file in `folder`. */
function inside({ place }: RuleLayer, key: string, folder: string, path: string): string {
  const normal = posix.join(folder, path);
  if (PLAIN_PATH.test(normal) && !normal.endsWith("/") && !/^\/|[\\:]/.test(path)) return normal;
  throw new UsageError(`${place(key)}: ${key} must name a file inside the rules folder, by a plain path.`);
}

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

  /** The paths of a language's rule files, and those at which its other files are looked for. */
  async pathsOf(language: string): Promise<string[]> {
    const codes = [...new Set([language, ...languageOf(language).codes])];
    await this.fetch(this.spellingsOf(codes.map((code) => `${code}.toml`)));
    // A folder's own name is among the files only if it is a link, which `fetch` refuses.
    const lexicons = ["lexicons", ...codes.map((code) => `lexicons/${code}.lexicon`)];
    const paths = [...this.spellingsOf(lexicons), ...this.wordListsIn(".", codes)];
    const ruleFile = await findRuleFile(DISK, language, this.folder);
    if (!ruleFile) return paths;
    // Each file is looked at before the one that it extends is read.
    for await (const layer of withBases(DISK, language, await readLayer(DISK, ruleFile))) {
      const path = relative(this.folder, layer.path!).replaceAll(sep, "/");
      const folder = posix.dirname(path);
      paths.push(path, ...this.wordListsIn(folder, codes), ...this.namedBy(layer, folder, codes));
      const base = valueInFile(layer, "extends");
      if (base === "shipped") return [...paths, ...this.dictionariesOf(codes)];
      if (!base || typeof base !== "string") break;
      const basePath = inside(layer, "extends", folder, base);
      // The limit on a rule file's size goes by its ending.
      if (!/\.toml$/i.test(basePath))
        throw new UsageError(`${layer.place("extends")}: extends must name a .toml file.`);
      await this.fetch([basePath]);
    }
    return paths;
  }

  private wordListsIn(folder: string, codes: string[]): string[] {
    const lists = ["disallowed_words", ...codes.map((code) => `disallowed_words/${code}.txt`)];
    return this.spellingsOf(lists.map((list) => posix.join(folder, list)));
  }

  private dictionariesOf(codes: string[]): string[] {
    const isOfLanguage = (path: string) =>
      codes.includes(
        /^dictionaries\/([a-z]+)[.-].*(?<=\.(dic|aff|oxt|xpi))$/.exec(comparable(path))?.[1] ?? "",
      );
    return ["dictionaries", ...[...this.files.keys()].filter(isOfLanguage)];
  }

  private spellingsOf(paths: string[]): string[] {
    const wanted = paths.map(comparable);
    return [
      ...new Set([...paths, ...[...this.files.keys()].filter((path) => wanted.includes(comparable(path)))]),
    ];
  }

  private namedBy(layer: RuleLayer, folder: string, codes: string[]): string[] {
    const [list, dictionary] = [valueInFile(layer, "allowed_words"), valueInFile(layer, "dictionary")];
    const paths = list && typeof list === "string" ? [inside(layer, "allowed_words", folder, list)] : [];
    if (!dictionary || typeof dictionary !== "string") return paths;
    if (dictionary === AUTOMATIC) return [...paths, ...this.dictionariesOf(codes)];
    // A package's name is a plain path too. With no such files here, the installed package is read.
    const stem = inside(layer, "dictionary", folder, dictionary.replace(/\.(dic|aff)$/i, ""));
    return [...paths, ...(/\.(oxt|xpi)$/i.test(stem) ? [stem] : [`${stem}.dic`, `${stem}.aff`])];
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
