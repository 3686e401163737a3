import { decodeLatin1 } from "../../../core/base/bytes.js";
import { nameInPackage, SHIPPED_RULES } from "../../../core/rules/files/files.js";
import { findFor } from "../../../core/rules/files/locate.js";
import { listRulePaths, type LoadOptions, readRules } from "../../../core/rules/files/read.js";
import type { Rules } from "../../../core/rules/rules.js";
import type { StudioHost } from "../host.js";
import { nameOfPath } from "../stored/json-file.js";

/** What the rule folder holds at one moment. */
export interface RuleSnapshot {
  /** None if the rule file is gone, or cannot be read. */
  text: string | undefined;
  /** Why it cannot be read. */
  fault?: string;
  listsStamp: string;
  lexiconStamp: string;
}

/** In UTF-16 too. */
const CRLF = /\r\0?\n/;

/** The user's rule file of one language, with its lists and its lexicon. */
export class RuleFolder {
  private constructor(
    private readonly host: StudioHost,
    readonly language: string,
    readonly path: string,
    /** The file that it would be a copy of. */
    private readonly shipped: string | undefined,
  ) {}

  /** The file need not exist yet. */
  static async find(host: StudioHost, language: string, named?: string): Promise<RuleFolder> {
    const { ruleFiles, files } = host;
    const isFile = async (place: string) =>
      (await files.stat(place)) ? !(await ruleFiles.list(place)) : /\.toml$/i.test(place);
    const shipped = await findFor(ruleFiles, language, SHIPPED_RULES, "toml");
    const places = host.rulePlaces(named);
    for (const place of places) {
      const own = (await isFile(place)) ? place : await findFor(ruleFiles, language, place, "toml");
      if (own) return new RuleFolder(host, language, own, shipped);
    }
    const path = ruleFiles.paths.join(places[0]!, nameOfPath(shipped ?? `${language}.toml`));
    return new RuleFolder(host, language, path, shipped);
  }

  get folder(): string {
    return this.host.ruleFiles.paths.dirname(this.path);
  }

  /** Where the studio and the commands find the lexicon first. */
  get lexiconPath(): string {
    return this.host.ruleFiles.paths.join(this.folder, `lexicons/${this.language}.lexicon`);
  }

  /** Tells whether there is a rule file now. It comes last, so that a copy that was cut short is made again. */
  async copyShippedIfAbsent(): Promise<boolean> {
    const { files, ruleFiles } = this.host;
    if (await files.stat(this.path)) return true;
    if (!this.shipped) return false;
    for (const path of (await listRulePaths(ruleFiles, this.language, this.shipped)).reverse()) {
      const name = /^rules\/(.+)/.exec(nameInPackage(path) ?? "")?.[1];
      const copy = path === this.shipped ? this.path : name && ruleFiles.paths.join(this.folder, name);
      if (copy && !(await files.stat(copy))) await files.write(copy, await ruleFiles.bytes(path));
    }
    return true;
  }

  load(options: LoadOptions): Promise<Rules> {
    // The file may be gone, while its text is given.
    const { ruleFiles } = this.host;
    const sizeOf = async (path: string) =>
      (await ruleFiles.sizeOf(path)) ?? (path === this.path ? 0 : undefined);
    return readRules({ ...ruleFiles, sizeOf }, this.language, this.path, {
      ...options,
      plugins: this.host.plugins,
    });
  }

  async snapshot(): Promise<RuleSnapshot> {
    const { files, ruleFiles } = this.host;
    const [, ...others] = await listRulePaths(ruleFiles, this.language, this.path);
    const stampOf = async (isLexicon: boolean) => {
      const paths = others.filter((path) => path.endsWith(".lexicon") === isLexicon);
      return JSON.stringify(await Promise.all(paths.map((path) => files.stat(path))));
    };
    const stamps = { listsStamp: await stampOf(false), lexiconStamp: await stampOf(true) };
    try {
      return { text: (await files.stat(this.path)) && (await ruleFiles.text(this.path)), ...stamps };
    } catch (error) {
      return { text: undefined, fault: (error as Error).message, ...stamps };
    }
  }

  /** A file with Windows's line ends keeps them. */
  async write(text: string): Promise<void> {
    const earlier = await this.host.files.read(this.path);
    const hasCrlf = earlier && CRLF.test(decodeLatin1(earlier));
    await this.host.files.write(this.path, hasCrlf ? text.replaceAll("\n", "\r\n") : text);
  }
}
