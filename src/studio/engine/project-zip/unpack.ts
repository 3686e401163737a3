// Adds a zip's work to the studio's. No file that is there changes, but for the verdicts and the list of texts, which grow.
import CRC32 from "crc-32";
import { decodeUtf8 } from "../../../core/base/bytes.js";
import { digest } from "../../../core/rules/digest.js";
import type { Source } from "../../../formats/bytes/source.js";
import { type VerdictLine, verdictLinesOf } from "../../../tasks/verdicts/verdicts.js";
import type { StudioHost } from "../host.js";
import { nameOfPath, randomName } from "../stored/json-file.js";
import {
  journalPathOf,
  OTHER_RULES,
  type StoredProject,
  type StoredText,
  type TextFile,
} from "../stored/model.js";
import type { ProjectFile } from "../stored/project-file.js";
import { VerdictFile, verdictPathOf } from "../stored/verdict-file.js";
import { type Contents, contentsOf, type Members } from "./contents.js";
import { asDamage, isJournal, type OpenedZip, readProjectZip } from "./zip-file.js";

const folderOf = (path: string) => path.slice(0, path.lastIndexOf("/"));

/** The members at a path or under it, each with the rest of its name. */
const membersAt = (members: Members, path: string) =>
  [...members].flatMap(([name, member]) =>
    `${name}/`.startsWith(`${path}/`) ? { rest: name.slice(path.length), member } : [],
  );

/** The language that a file of a rule folder is for. */
const stemOf = (path: string) => nameOfPath(path).split(/[-_.]/)[0]!.toLowerCase();

async function checksumOf(member: { read(): AsyncIterable<Uint8Array> }): Promise<number> {
  let checksum = 0;
  for await (const chunk of member.read()) checksum = CRC32.buf(chunk, checksum);
  return checksum;
}

/** Of a text's files, rules and runs, wherever they lie. */
async function fingerprintOf(text: StoredText, { members }: Contents): Promise<string> {
  const { language, files, runs, rules, speech, from, sourceWords } = text;
  const lists = membersAt(members, folderOf(rules!))
    .filter(({ rest }) => stemOf(rest) === stemOf(language) && !/\.(lexicon|json)$/.test(rest))
    .map(({ rest }) => folderOf(rules!) + rest)
    .sort();
  const parts = [];
  for (const path of [
    ...files.map(({ path }) => path),
    ...runs.map(({ folder }) => folder),
    rules!,
    ...lists,
  ]) {
    const sums = [];
    for (const { rest, member } of membersAt(members, path)) sums.push([rest, await checksumOf(member)]);
    parts.push(sums.map(String).sort());
  }
  const readAs = files.map(({ path, encoding, column }) => [nameOfPath(path), encoding, column]);
  return digest(language, speech, from, sourceWords, readAs, parts);
}

class Unpacker {
  /** What to remove if it fails. */
  readonly written: string[] = [];
  /** Where each folder of the zip has gone. */
  readonly places = new Map<string, string>();

  constructor(
    private readonly host: StudioHost,
    private readonly present: StoredProject,
    private readonly zip: OpenedZip,
    private readonly name: string,
  ) {}

  async addFile(file: TextFile): Promise<TextFile> {
    return { ...file, path: `${await this.addFolder(folderOf(file.path))}/${nameOfPath(file.path)}` };
  }

  async addText(text: StoredText, id: string): Promise<StoredText> {
    const added = { ...text, id, rules: await this.addRules(text), files: [], runs: [] } as StoredText;
    for (const file of text.files) added.files.push(await this.addFile(file));
    for (const run of text.runs) added.runs.push({ ...run, folder: await this.addFolder(run.folder) });
    if (text.lexicon) await this.copy(text.lexicon, text.lexicon);
    const journal = await this.zip.textOf(journalPathOf(text));
    if (journal !== undefined && !isJournal(JSON.parse(journal))) throw new Error(journalPathOf(text));
    await this.copy(journalPathOf(text), journalPathOf(added));
    return added;
  }

  /** It keeps its name, if no file here has or had that. */
  private async addFolder(folder: string): Promise<string> {
    const { places, present, host } = this;
    if (places.has(folder)) return places.get(folder)!;
    const isNamed = ({ files, runs }: StoredText) =>
      files.some(({ path }) => folderOf(path) === folder) || runs.some((run) => run.folder === folder);
    const isTaken = present.texts.some(isNamed) || (await host.files.stat(folder));
    const place = isTaken
      ? folder.replace(/(?:-[^/-]*|[^/-]*)$/, (end) => (end.startsWith("-") ? "-" : "") + randomName())
      : folder;
    places.set(folder, place);
    this.written.push(place);
    await this.copy(folder, place);
    return place;
  }

  /** Gives what the text's `rules` must be. */
  private async addRules({ rules, language }: StoredText): Promise<string | undefined> {
    const [usual] = this.host.rulePlaces() as [string];
    const folder = folderOf(rules!);
    if (!this.places.has(folder)) {
      const place =
        folder === "rules" && (await this.fitsUsualPlace()) ? usual : `${OTHER_RULES}/${randomName()}`;
      this.places.set(folder, place);
      await this.copy(folder, place);
    }
    const path = `${this.places.get(folder)}/${nameOfPath(rules!)}`;
    return path === `${usual}/${language}.toml` ? undefined : path;
  }

  /** Not if a file would replace one of the user's, or join the rules of one of their languages. */
  private async fitsUsualPlace(): Promise<boolean> {
    const { files } = this.host;
    const places = this.host.rulePlaces();
    const names = await Promise.all(places.map((place) => files.list(place)));
    const languages = new Set(names.flat().map(stemOf));
    for (const { rest } of membersAt(this.zip.members, "rules"))
      if (languages.has(stemOf(rest)) || (await files.stat(places[0]! + rest))) return false;
    return true;
  }

  private async copy(path: string, place: string): Promise<void> {
    const { files } = this.host;
    const { name } = this;
    for (const { rest, member } of membersAt(this.zip.members, path)) {
      if (await files.stat(place + rest)) continue;
      this.written.push(place + rest);
      async function* checked() {
        try {
          yield* member.read();
        } catch (error) {
          throw asDamage(name, error);
        }
      }
      await files.write(place + rest, checked());
    }
  }
}

/** Where the user has judged a sentence, that holds. The sheets of a run that got a new name give their votes anew. */
async function newVerdicts({ files }: StudioHost, zip: OpenedZip, language: string, renamed: string[]) {
  const path = verdictPathOf(language);
  const [ours, theirs] = [await files.read(path), await zip.textOf(path)];
  const own: VerdictLine[] = ours?.length ? verdictLinesOf(decodeUtf8(ours), path) : [];
  const seen = new Set(own.map(({ text }) => text));
  const judged = new Set(own.flatMap(({ text, verdict }) => (verdict === "seen" ? [] : text)));
  let lines: VerdictLine[];
  try {
    lines = theirs === undefined ? [] : verdictLinesOf(theirs, path);
  } catch (cause) {
    // Its own message is about a file of the user's.
    throw new Error(path, { cause });
  }
  return lines.filter(
    ({ text, verdict, by }) =>
      !(verdict === "seen" ? seen : judged).has(text) && !renamed.includes(String(by).split(" ")[0]!),
  );
}

/** Gives the zip's first text and its dropped files, as they are here. A text that is here already is not added again. */
export async function unpackProject(host: StudioHost, stored: ProjectFile, source: Source, name: string) {
  const present = stored.content;
  let unpacker: Unpacker | undefined;
  try {
    const zip = await readProjectZip(source, name, host.uploadLimit);
    unpacker = new Unpacker(host, present, zip, name);
    const languages = new Set(zip.project.texts.map(({ language }) => language));
    const texts = present.texts.filter(({ language }) => languages.has(language));
    const own = await contentsOf(host, { ...present, texts, dropped: [] });
    const known = new Map<string, string>();
    for (const text of own.project.texts) known.set(await fingerprintOf(text, own), text.id);

    const ids: string[] = [];
    const added: StoredText[] = [];
    for (const text of zip.project.texts) {
      const same = known.size > 0 ? known.get(await fingerprintOf(text, zip)) : undefined;
      ids.push(same ?? (stored.text(text.id) || ids.includes(text.id) ? randomName() : text.id));
      if (!same) added.push(await unpacker.addText(text, ids.at(-1)!));
    }
    const dropped: TextFile[] = [];
    for (const file of zip.project.dropped)
      if (!(await host.files.stat(file.path))) dropped.push(await unpacker.addFile(file));
    const renamed = [...unpacker.places].flatMap(([folder, place]) =>
      folder === place ? [] : nameOfPath(folder),
    );
    const verdicts = new Map<string, VerdictLine[]>();
    for (const language of languages) verdicts.set(language, await newVerdicts(host, zip, language, renamed));

    for (const [language, lines] of verdicts) await new VerdictFile(host.files, language).add(lines);
    await stored.change((project) => {
      if (project.texts.length === 0) project.reviewer = zip.project.reviewer;
      project.texts.push(...added);
      project.dropped.push(...dropped);
    });
    const hasArticles = (some: StoredText[], language: string) =>
      some.some((text) => text.language === language && text.runs.some(({ isCapped }) => isCapped));
    const hasSecondRun = [...languages].some((code) => hasArticles(texts, code) && hasArticles(added, code));
    return {
      first: stored.text(ids[0] ?? ""),
      dropped,
      hasSecondRun,
      isBeside: added.length > 0 && present.texts.length > 0,
    };
  } catch (error) {
    for (const path of unpacker?.written ?? []) await host.files.remove(path).catch(() => undefined);
    throw asDamage(name, error);
  }
}
