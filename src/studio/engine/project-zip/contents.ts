// What a project's zip holds: a studio's folder with all its work, whichever places that is in here.
import { decodeUtf8 } from "../../../core/base/bytes.js";
import { keyOf } from "../../../core/base/hash.js";
import { nameInPackage } from "../../../core/rules/files/files.js";
import { listRulePaths } from "../../../core/rules/files/read.js";
import { blobSource, type Source } from "../../../formats/bytes/source.js";
import { looseKey } from "../../../tasks/extract/sentence-key.js";
import { type VerdictLine, verdictLinesOf, VERDICTS_HEADER } from "../../../tasks/verdicts/verdicts.js";
import { WORDING } from "../../wording.js";
import type { StudioHost } from "../host.js";
import { sentencesOfRun } from "../results/run.js";
import { nameOfPath, ownPath } from "../stored/json-file.js";
import {
  journalPathOf,
  OTHER_RULES,
  type StoredProject,
  type StoredRun,
  type StoredText,
  type TextFile,
} from "../stored/model.js";
import { verdictPathOf } from "../stored/verdict-file.js";
import { isDictionary } from "../texts/dictionary.js";
import { checkFile } from "../texts/file-check.js";
import { stampOfText } from "../texts/inputs.js";
import { safeName } from "../texts/shelf.js";
import { RuleFolder } from "../tuning/rule-folder.js";

/** Files by their paths in a zip. */
export type Members = Map<string, Pick<Source, "size"> & { read(): AsyncIterable<Uint8Array> }>;

export interface Contents {
  /** With the zip's paths, and always with `rules`. */
  project: StoredProject;
  members: Members;
}

export const MOST_MEMBERS = 20_000;

/** All else in a run's folder is made anew for each download. */
const OF_A_RUN = ["sentences.jsonl", "report.html", "review.csv", "sheets"];
/** Of a zip's limit, so that the rest has room. */
const SHARE_OF_TEXTS = 0.5;

export const memberOf = (text: string) => blobSource("", new Blob([text]));

const withSlashes = (path: string) => path.replaceAll("\\", "/");
const safePath = (path: string) => withSlashes(path).split("/").filter(Boolean).map(safeName).join("/");

class Packer {
  readonly members: Members = new Map();
  readonly notices = new Set<string>();
  /** Where each member is from. */
  private readonly origins = new Map<string, string>();
  private readonly room: { bytes: number; files: number };

  constructor(private readonly host: StudioHost) {
    this.room = { bytes: host.uploadLimit * SHARE_OF_TEXTS, files: MOST_MEMBERS * SHARE_OF_TEXTS };
  }

  /** A file or a folder, if it is there. */
  async add(path: string, name: string): Promise<void> {
    this.origins.set(name, path);
    for (const source of await this.sourcesAt(path)) {
      const inside = source.inFolder
        ? `/${safePath(source.name.slice(path.replace(/[\\/]$/, "").length))}`
        : "";
      let free = name + inside;
      while (inside && this.members.has(free)) free = free.replace(/[^/]+$/, (last) => `2 ${last}`);
      this.members.set(free, source);
    }
  }

  /** A file that is left out is still named, so that the studio can ask for it. */
  async addFile(file: TextFile, isCapped: boolean): Promise<TextFile> {
    const own = /^sayable-studio\/texts\/([\w-]+)\/[^/]+$/.exec(file.path)?.[1];
    const path = ownPath("texts", own ?? keyOf(file.path).toString(36), safeName(nameOfPath(file.path)));
    if (this.origins.has(path)) return { ...file, path };
    const sources = await this.sourcesAt(file.path);
    const bytes = sources.reduce((sum, { size = 0 }) => sum + size, 0);
    const { room } = this;
    if (isCapped) this.notices.add(WORDING.project.withoutArticles(nameOfPath(path)));
    else if (bytes > room.bytes || sources.length > room.files)
      this.notices.add(WORDING.project.withoutLarge(nameOfPath(path)));
    else {
      Object.assign(room, { bytes: room.bytes - bytes, files: room.files - sources.length });
      await this.add(file.path, path);
    }
    return { ...file, path };
  }

  /** In doubt it does. */
  async hasArticles(file: TextFile, language = "und"): Promise<boolean> {
    if (isDictionary(file.path)) return false;
    const { isCapped, problem } = await checkFile(this.host, file, language);
    return isCapped || problem !== undefined;
  }

  async addText(text: StoredText, keptRuns: StoredRun[]): Promise<StoredText> {
    const { host } = this;
    const { language } = text;
    const isCapped = text.isCapped ?? text.runs[0]?.isCapped;
    const files: TextFile[] = [];
    for (const file of text.files)
      files.push(await this.addFile(file, isCapped ?? (await this.hasArticles(file, language))));
    const isWhole = files.every(({ path }) => this.origins.has(path));
    const [stamp, stampOfCopy] = [await stampOfText(host, text), await stampOfText(host, text, true)];
    const restamped = (given?: string) => (given !== stamp ? given : isWhole ? stampOfCopy : undefined);
    const runs: StoredRun[] = [];
    for (const run of keptRuns) {
      const folder = ownPath(language, nameOfPath(run.folder));
      for (const name of OF_A_RUN) await this.add(`${run.folder}/${name}`, `${folder}/${name}`);
      runs.push({ ...run, folder, textStamp: restamped(run.textStamp) });
    }
    if (text.lexicon) await this.add(text.lexicon, text.lexicon);
    const packed = { ...text, files, runs, rules: await this.addRules(text) };
    if (!this.origins.has(journalPathOf(packed))) await this.add(journalPathOf(text), journalPathOf(packed));
    return { ...packed, learntFrom: restamped(text.learntFrom) };
  }

  /** Verdicts on articles' other runs would bring more of their sentences. */
  async addVerdicts(language: string, onlyOf?: StoredRun[]): Promise<void> {
    const { files } = this.host;
    const path = verdictPathOf(language);
    const bytes = await files.read(path);
    if (!bytes?.length) return;
    const all = verdictLinesOf(decodeUtf8(bytes), path);
    const unmet = new Set(onlyOf && all.map(({ text }) => looseKey(text)));
    for (const { folder } of unmet.size > 0 ? onlyOf! : [])
      for await (const { text } of sentencesOfRun(files, folder)) unmet.delete(looseKey(text));
    const isKept = ({ text }: VerdictLine) => !unmet.has(looseKey(text));
    for (const { correction } of all.filter(isKept)) if (correction) unmet.delete(looseKey(correction));
    const lines = all.filter(isKept).map((line) => `${JSON.stringify(line)}\n`);
    this.members.set(path, memberOf(VERDICTS_HEADER + lines.join("")));
  }

  /** The first rules of a language go where the command looks for them. Gives the rule file's path. */
  private async addRules({ language, rules: named }: StoredText): Promise<string> {
    const { ruleFiles } = this.host;
    const { path: ruleFile, folder } = await RuleFolder.find(this.host, language, named);
    const whole = (path: string) => withSlashes(ruleFiles.paths.resolve(".", path));
    const start = `${whole(folder)}/`;
    const names = new Map<string, string>();
    for (const path of await listRulePaths(ruleFiles, language, ruleFile)) {
      if (path === ruleFile || nameInPackage(path)) continue;
      // These two are also found in the usual folder.
      const beside = /(?:^|\/)rules\/((?:lexicons|dictionaries)\/[^/]+)$/.exec(whole(path))?.[1];
      const name = whole(path).startsWith(start) ? whole(path).slice(start.length) : beside;
      if (!name || name !== safePath(name)) this.notices.add(WORDING.project.withoutRuleFile(path));
      else if (!names.has(name)) names.set(name, path);
    }
    const main = names.has(`${language}.toml`) ? "own-rules.toml" : `${language}.toml`;
    names.set(main, ruleFile);
    for (let number = 0; ; number++) {
      const place = number === 0 ? "rules" : `${OTHER_RULES}/${number}`;
      const isFree = ([name, path]: [string, string]) =>
        whole(this.origins.get(`${place}/${name}`) ?? path) === whole(path);
      if (![...names].every(isFree)) continue;
      for (const [name, path] of names) await this.add(path, `${place}/${name}`);
      return `${place}/${main}`;
    }
  }

  private async sourcesAt(path: string): Promise<Source[]> {
    const { files } = this.host;
    const found = await files.stat(path);
    const isEmptyFolder = (await this.host.ruleFiles.list(path))?.length === 0;
    return found && !isEmptyFolder ? files.sources(path) : [];
  }
}

/** Those that are still there. Of articles only the language's newest, since two together may break the cap. */
async function runsToKeep({ files }: StudioHost, texts: StoredText[]): Promise<StoredRun[]> {
  const kept: StoredRun[] = [];
  let newest: { run: StoredRun; modified: number } | undefined;
  for (const { runs } of texts) {
    for (const run of runs) {
      const found = await files.stat(`${run.folder}/sentences.jsonl`);
      if (found && !run.isCapped) kept.push(run);
      else if (found && run === runs[0] && run.sentences > 0 && found.modified > (newest?.modified ?? -1))
        newest = { run, modified: found.modified };
    }
  }
  return newest ? [...kept, newest.run] : kept;
}

/** The notices say what is left out. */
export async function contentsOf(
  host: StudioHost,
  { texts, dropped, reviewer }: StoredProject,
): Promise<Contents & { notices: string[] }> {
  const packer = new Packer(host);
  const kept = new Set<StoredRun>();
  for (const language of new Set(texts.map((text) => text.language))) {
    const ofLanguage = texts.filter((text) => text.language === language);
    const runs = await runsToKeep(host, ofLanguage);
    const lacksSome = ofLanguage.some((text) => text.runs.some((run) => run.isCapped && !runs.includes(run)));
    if (lacksSome) packer.notices.add(WORDING.project.withoutEarlierRuns);
    const hasArticles = ofLanguage.some((text) => text.isCapped || text.runs.some((run) => run.isCapped));
    await packer.addVerdicts(language, hasArticles ? runs : undefined);
    for (const run of runs) kept.add(run);
  }
  const project: StoredProject = { texts: [], dropped: [], reviewer };
  for (const text of texts)
    project.texts.push(
      await packer.addText(
        text,
        text.runs.filter((run) => kept.has(run)),
      ),
    );
  for (const file of dropped) {
    const packed = await packer.addFile(file, await packer.hasArticles(file));
    if (packer.members.has(packed.path)) project.dropped.push(packed);
  }
  return { project, members: packer.members, notices: [...packer.notices] };
}
