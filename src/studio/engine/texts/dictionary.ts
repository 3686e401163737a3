import { sha256 } from "../../../core/base/bytes.js";
import { UsageError } from "../../../core/errors.js";
import { readRules } from "../../../core/rules/files/read.js";
import { WORDING } from "../../wording.js";
import type { StudioHost } from "../host.js";
import { nameOfPath, ownPath } from "../stored/json-file.js";
import type { RuleFolder } from "../tuning/rule-folder.js";

const ENDINGS = ["dic", "aff", "oxt", "xpi"];

const endingOf = (path: string) => /\.(\w+)$/.exec(path)?.[1]!.toLowerCase() ?? "";

/** Hunspell's two files, or an add-on of LibreOffice or Firefox that holds them. */
export const isDictionary = (path: string) => ENDINGS.includes(endingOf(path));

/** What is wrong with some dropped files as one dictionary. */
export function faultOfDictionary(paths: string[]): string | undefined {
  const endings = paths.map(endingOf).sort().join();
  if (["", "aff,dic", "oxt", "xpi"].includes(endings)) return undefined;
  if (paths.length > 1) return WORDING.setup.dictionary.several;
  return WORDING.setup.dictionary.half(endings === "dic" ? ".aff" : ".dic");
}

/** Puts a dropped dictionary beside the rules, if it can be read. One that was there is kept among the studio's files. */
export async function installDictionary(
  host: StudioHost,
  folder: RuleFolder,
  paths: string[],
): Promise<void> {
  const { files, ruleFiles } = host;
  const { language } = folder;
  const fault = faultOfDictionary(paths);
  if (fault) throw new UsageError(fault);
  const staged = ownPath("texts", "dictionary");
  const contents = new Map<string, Uint8Array>();
  for (const path of paths) contents.set(`${language}.${endingOf(path)}`, await ruleFiles.bytes(path));
  try {
    for (const [name, bytes] of contents) await files.write(`${staged}/${name}`, bytes);
    const dictionary = `${staged}/${[...contents.keys()].sort().at(-1)}`;
    await readRules(ruleFiles, language, { dictionary }, { lexicon: false });
  } finally {
    await files.remove(staged);
  }
  const placeOf = (name: string) => ruleFiles.paths.join(folder.folder, `dictionaries/${name}`);
  for (const path of ENDINGS.map((ending) => placeOf(`${language}.${ending}`))) {
    const earlier = await files.read(path);
    if (!earlier) continue;
    await files.write(
      ownPath(language, "dictionaries", `${sha256([earlier]).slice(0, 8)}-${nameOfPath(path)}`),
      earlier,
    );
    if (!contents.has(nameOfPath(path))) await files.remove(path);
  }
  for (const [name, bytes] of contents) await files.write(placeOf(name), bytes);
}
