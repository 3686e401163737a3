import { decodeLatin1, decodeUtf8, encodeUtf8, isUtf8 } from "../../base/bytes.js";
import { UsageError } from "../../errors.js";
import { languageOf } from "../../languages/index.js";
import type { Dictionary } from "../hunspell.js";
import type { Rules } from "../rules.js";
import type { RuleFiles } from "./files.js";
import { exists, subfoldersFor } from "./locate.js";

/** The npm packages `dictionary-CODE` of github.com/wooorm/dictionaries, as far as they are known to exist. */
const PACKAGED = new Set(
  (
    "bg br ca cs cy da de de-at de-ch el en en-au en-ca en-gb eo es et eu fa fo fr fur fy ga gd gl he hr hu hy " +
    "hyw ia ie is it ka ko la lb lt ltg lv mk mn nb ne nl nn oc pl pt ro ru rw sk sl sr sv tk tr uk vi"
  ).split(" "),
);

/** The npm package with a Hunspell dictionary of the language, if one is known. */
export function dictionaryPackageOf(language: string): string | undefined {
  const code = languageOf(language).codes.find((one) => PACKAGED.has(one));
  return code && `dictionary-${code}`;
}

/** As a dictionary's name: whichever one of the language is found. None need be. */
export const AUTOMATIC = "auto";

const PACKAGE_NAME = /^dictionary-[a-z-]+$/;
/** The add-ons of LibreOffice and Firefox, which are zip files. */
const ADD_ON = /\.(oxt|xpi)$/i;
const HALF = /\.(dic|aff)$/i;

export interface DictionaryRequest {
  /** `AUTOMATIC`, a path, or an installed `dictionary-…` package, of which the code is enough. */
  name: string;
  /** Where a path starts. */
  folder: string;
  ruleFile: string | undefined;
}

const comparableStem = (path: string) => /([^/\\]*)\.\w+$/.exec(path)![1]!.toLowerCase().replaceAll("_", "-");

function likelyRegion(language: string): string | undefined {
  try {
    return new Intl.Locale(languageOf(language).locale).maximize().region?.toLowerCase();
  } catch {
    return undefined;
  }
}

/**
 * The one of some files that is named after a language. Dictionaries are published under a region's code, as
 * de_DE_frami.dic is: of those it takes the region that is asked for or most likely, or the only one.
 */
function namedAfter(language: string, paths: string[]): string | undefined {
  const { codes } = languageOf(language);
  const startingWith = (start: string) =>
    paths.filter((path) => comparableStem(path).startsWith(`${start}-`));
  const named = (code: string) => paths.find((path) => comparableStem(path) === code);
  for (const code of codes) {
    const regional = `${code}-${likelyRegion(language)}`;
    const longer = new Set(startingWith(code).map(comparableStem));
    // Whoever asks for pt-PT does not want pt_BR.
    const only = longer.size === 1 && !codes.some((other) => other.startsWith(`${code}-`));
    const found =
      named(code) ??
      named(regional) ??
      startingWith(regional)[0] ??
      (only ? startingWith(code)[0] : undefined);
    if (found) return found;
  }
  return undefined;
}

const affixesOf = (dic: string, paths: string[]) =>
  paths.find((path) => path.toLowerCase() === dic.toLowerCase().replace(HALF, ".aff"));

function filesOfPackage(files: RuleFiles, name: string, folder: string): string[] | undefined {
  const found = PACKAGE_NAME.test(name) ? files.findPackage(name, folder) : undefined;
  return found ? [files.paths.join(found, "index.dic"), files.paths.join(found, "index.aff")] : undefined;
}

async function findUnnamed(
  files: RuleFiles,
  language: string,
  ruleFile: string | undefined,
): Promise<string[]> {
  for (const folder of subfoldersFor(files, ruleFile, "dictionaries")) {
    const paths = ((await files.list(folder)) ?? []).sort().map((name) => files.paths.join(folder, name));
    const path = namedAfter(
      language,
      paths.filter((one) => /\.(dic|oxt|xpi)$/i.test(one)),
    );
    if (path)
      return ADD_ON.test(path) ? [path] : [path, affixesOf(path, paths) ?? path.replace(HALF, ".aff")];
  }
  for (const code of languageOf(language).codes) {
    const found = filesOfPackage(files, `dictionary-${code}`, ".");
    if (found) return found;
  }
  return [];
}

/** The paths of a dictionary's .dic and .aff file, or that of an add-on; none if it is not found. */
export async function findDictionary(
  files: RuleFiles,
  language: string,
  { name, folder, ruleFile }: DictionaryRequest,
): Promise<string[]> {
  if (name === AUTOMATIC) return findUnnamed(files, language, ruleFile);
  const stem = files.paths.resolve(folder, name.replace(HALF, ""));
  if (ADD_ON.test(name)) return [stem];
  if (await exists(files, `${stem}.dic`)) return [`${stem}.dic`, `${stem}.aff`];
  return filesOfPackage(files, name, folder) ?? filesOfPackage(files, `dictionary-${name}`, folder) ?? [];
}

function notFound(files: RuleFiles, { name, folder }: DictionaryRequest, place: string): UsageError {
  const stem = files.paths.resolve(folder, name.replace(HALF, ""));
  const wanted = PACKAGE_NAME.test(name) ? name : PACKAGED.has(name) && `dictionary-${name}`;
  const cure = wanted
    ? `Install it with: npm install ${wanted}`
    : `Put ${stem}.dic and ${stem}.aff there, or install a package such as dictionary-de with npm and give its name.`;
  return new UsageError(`${place}: the dictionary "${name}" was not found. ${cure}`);
}

async function readAddOn(files: RuleFiles, language: string, path: string): Promise<Dictionary> {
  const refusal = (why: string) => new UsageError(`${path}: ${why}.`);
  const bytes = await files.bytes(path);
  const damaged = (): never => {
    throw refusal("this is damaged, or is no add-on of LibreOffice or Firefox. Download it again");
  };
  const archive = await files.unzip(bytes).catch(damaged);
  // Hyphenation patterns are .dic files too, but have no affixes.
  const all = archive.members
    .filter((name) => /(^|\/)[^./][^/]*\.dic$/i.test(name) && affixesOf(name, archive.members))
    .sort();
  if (all.length === 0)
    throw refusal("this add-on holds no spelling dictionary, which is a .dic and an .aff file. Get another");
  const dic = all.length === 1 ? all[0] : namedAfter(language, all);
  if (!dic) {
    throw refusal(
      `this add-on holds several dictionaries (${all.slice(0, 8).join(", ")}). Unpack it as a zip file, and ` +
        `save one pair in rules/dictionaries as ${language}.dic and ${language}.aff`,
    );
  }
  const read = async (name: string) => (await archive.memberBytes(name).catch(damaged))!;
  return inUtf8(await read(affixesOf(dic, archive.members)!), await read(dic), path);
}

/** Gives the rules the dictionary that is asked for. `place` says where that is done. */
export async function addDictionary(
  files: RuleFiles,
  rules: Rules,
  request: DictionaryRequest,
  place: string,
): Promise<void> {
  const [path, aff] = await findDictionary(files, rules.language, request);
  if (!path && request.name === AUTOMATIC) return;
  if (!path) throw notFound(files, request, place);
  if (aff && !(await exists(files, aff)))
    throw new UsageError(
      `${path}: a dictionary is two files, and the other was not found. Put ${aff} beside it.`,
    );
  const dictionary = aff
    ? inUtf8(await files.bytes(aff), await files.bytes(path), aff)
    : await readAddOn(files, rules.language, path);
  rules.dictionary = { ...dictionary, dic: withWordCount(dictionary.dic, path) };
  rules.files.push(path);
}

/** Hunspell reads no word of a list whose first line is not their number, and would then know none. */
function withWordCount(dic: Uint8Array, path: string): Uint8Array {
  const start = decodeUtf8(dic, 0, 200).trimStart();
  if (start === "" || start.startsWith("<") || start.includes("\0"))
    throw new UsageError(
      `${path}: this holds no list of words. Get the dictionary again, or save it in UTF-8.`,
    );
  if (/^\ufeff?[ \t]*[1-9]/.test(decodeUtf8(dic, 0, 20))) return dic;
  const words = decodeUtf8(dic).trimStart();
  return encodeUtf8(`${words.split("\n").length}\n${words}`);
}

/** Hunspell's encoding where an affix file sets none. */
const DEFAULT_SET = "ISO8859-1";

/** Hunspell spells the names of encodings its own way. */
const labelOf = (set: string) =>
  set
    .replace(/^microsoft-/i, "")
    .replace(/^ISO8859/i, "iso-8859")
    .replace(/^TIS-?620.*/i, "tis-620");

/** Hunspell compares bytes, and it is asked in UTF-8. */
function inUtf8(aff: Uint8Array, dic: Uint8Array, path: string): Dictionary {
  const declared = /^(?:\xef\xbb\xbf)?SET\s+(\S+)/m.exec(decodeLatin1(aff))?.[1];
  if (declared && /^utf-?8$/i.test(declared)) return { aff, dic };
  // Whoever writes a small dictionary today saves it in UTF-8, and may not know of SET.
  const set = declared ?? (isUtf8(aff) && isUtf8(dic) ? "utf-8" : DEFAULT_SET);
  try {
    const decoder = new TextDecoder(labelOf(set));
    const affixes = decoder.decode(aff).replace(/^SET\s+\S+/m, "");
    const flags = /^FLAG\s/m.test(affixes) ? "" : "FLAG UTF-8\n";
    return { aff: encodeUtf8(`SET UTF-8\n${flags}${affixes}`), dic: encodeUtf8(decoder.decode(dic)) };
  } catch {
    throw new UsageError(`${path}: its encoding ${set} is unknown. Use a dictionary in UTF-8.`);
  }
}
