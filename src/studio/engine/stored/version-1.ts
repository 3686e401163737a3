// Release 0.2.0 stored one choice of files, and a folder for each run. Here each run gets its text.
import { readLines } from "../../../formats/bytes/lines.js";
import type { StudioFiles } from "../host.js";
import { nameOfPath, OWN_FOLDER, ownPath, randomName, readStored } from "./json-file.js";
import type { StoredProject, StoredRun, StoredText } from "./model.js";

export interface ChoiceOfVersion1 {
  language: string;
  inputs: string[];
  speech?: boolean;
  from?: string;
  encoding?: string;
  column?: string;
  rules?: string;
}

/** The first and the last line of a run's part. */
interface PartEnds {
  job?: { command: string; rules: string };
  facts?: { inputs: { name: string; bytes: number }[] };
  end?: { items: number };
}

interface FoundRun extends StoredRun {
  inputs: { name: string; bytes: number }[];
  modified: number;
}

async function runIn(files: StudioFiles, folder: string): Promise<FoundRun | undefined> {
  const path = `${folder}/extraction.part`;
  const found = await files.stat(path);
  if (!found || !(await files.stat(`${folder}/sentences.jsonl`))) return undefined;
  const ends: PartEnds = {};
  for await (const lines of readLines((await files.sources(path))[0]!))
    for (const line of lines)
      if (/^\{"(format"|check":\d+,"end").*\}$/.test(line)) Object.assign(ends, JSON.parse(line));
  const { job, facts, end } = ends;
  if (!job || !facts || !end) return undefined;
  const isCapped = job.command === "articles";
  return {
    folder,
    sentences: end.items,
    isCapped,
    rulesDigest: job.rules,
    inputs: facts.inputs,
    modified: found.modified,
  };
}

/** The part names only the file, which lay among the copies or in the studio's folder. */
async function placeOf(files: StudioFiles, { name, bytes }: FoundRun["inputs"][number]): Promise<string> {
  for (const folder of await files.list(ownPath("texts"))) {
    const path = ownPath("texts", folder, name);
    if ((await files.stat(path))?.size === bytes) return path;
  }
  return name;
}

async function namesIn(files: StudioFiles, { files: inputs }: StoredText): Promise<string[]> {
  const names: string[] = [];
  for (const { path } of inputs)
    for (const { name } of await files.sources(path).catch(() => [{ name: path }]))
      names.push(nameOfPath(name));
  return names;
}

export async function projectOfVersion1(files: StudioFiles, last?: ChoiceOfVersion1): Promise<StoredProject> {
  const texts: StoredText[] = [];
  if (last) {
    const { inputs, encoding, column, ...choice } = last;
    texts.push({
      ...choice,
      id: randomName(),
      files: inputs.map((path) => ({ path, encoding, column })),
      runs: [],
    });
  }
  async function textOf(language: string, inputs: FoundRun["inputs"]): Promise<StoredText> {
    for (const text of texts.filter((text) => text.language === language)) {
      const names = await namesIn(files, text);
      // A part names only the first of many files.
      const fitsCount = names.length === inputs.length || inputs.length >= 20;
      if (fitsCount && inputs.every(({ name }) => names.includes(name))) return text;
    }
    const paths = await Promise.all(inputs.map((input) => placeOf(files, input)));
    texts.push({
      id: randomName(),
      language,
      files: paths.map((path) => ({ path })),
      rules: last?.rules,
      runs: [],
    });
    return texts.at(-1)!;
  }
  for (const language of await files.list(OWN_FOLDER)) {
    const folders = (await files.list(ownPath(language))).filter((name) => name.startsWith("run-"));
    const found = await Promise.all(folders.map((name) => runIn(files, ownPath(language, name))));
    const newest = await newestRunOf(files, language);
    const age = ({ folder, modified }: FoundRun) => (newest?.endsWith(nameOfPath(folder)) ? 0 : 1 / modified);
    for (const { folder, sentences, isCapped, rulesDigest, inputs } of found
      .flatMap((run) => run ?? [])
      .sort((a, b) => age(a) - age(b)))
      (await textOf(language, inputs)).runs.push({ folder, sentences, isCapped, rulesDigest });
  }
  return { texts, dropped: [], reviewer: 0 };
}

async function newestRunOf(files: StudioFiles, language: string): Promise<string | undefined> {
  const stored = await readStored(files, ownPath(language, "run.json")).catch(() => undefined);
  return (stored?.content as StoredRun | undefined)?.folder;
}
