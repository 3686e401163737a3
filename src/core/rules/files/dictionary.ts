import { decodeLatin1, encodeUtf8, isUtf8 } from "../../base/bytes.js";
import { UsageError } from "../../errors.js";
import { languageOf } from "../../languages/index.js";
import type { Dictionary } from "../hunspell.js";
import type { RuleFiles } from "./files.js";
import { exists } from "./locate.js";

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

const PACKAGE_NAME = /^dictionary-[a-z-]+$/;

function packageStem(files: RuleFiles, name: string, folder: string): string | undefined {
  const found = PACKAGE_NAME.test(name) ? files.findPackage(name, folder) : undefined;
  return found && files.paths.join(found, "index");
}

const localStem = ({ paths }: RuleFiles, name: string, folder: string) =>
  paths.resolve(folder, name.replace(/\.(dic|aff)$/i, ""));

/**
 * The path of a dictionary's two files, without their endings. `name` is that of a .dic file from the folder,
 * or of an installed `dictionary-…` package, of which the code is enough.
 */
export async function dictionaryStem(
  files: RuleFiles,
  name: string,
  folder: string,
): Promise<string | undefined> {
  const local = localStem(files, name, folder);
  if (await exists(files, `${local}.dic`)) return local;
  return packageStem(files, name, folder) ?? packageStem(files, `dictionary-${name}`, folder);
}

export async function readDictionary(
  files: RuleFiles,
  name: string,
  folder: string,
  place: string,
): Promise<{ dictionary: Dictionary; path: string }> {
  const stem = await dictionaryStem(files, name, folder);
  if (!stem || !(await exists(files, `${stem}.aff`))) {
    const local = localStem(files, name, folder);
    const wanted = PACKAGE_NAME.test(name) ? name : PACKAGED.has(name) && `dictionary-${name}`;
    const cure = wanted
      ? `Install it with: npm install ${wanted}`
      : `Put ${local}.dic and ${local}.aff there, or install a package such as dictionary-de with npm and give its name.`;
    throw new UsageError(`${place}: the dictionary "${name}" was not found. ${cure}`);
  }
  const [aff, dic] = await Promise.all([files.bytes(`${stem}.aff`), files.bytes(`${stem}.dic`)]);
  return { dictionary: inUtf8(aff, dic, stem), path: `${stem}.dic` };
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
function inUtf8(aff: Uint8Array, dic: Uint8Array, stem: string): Dictionary {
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
    throw new UsageError(`${stem}.aff: its encoding ${set} is unknown. Use a dictionary in UTF-8.`);
  }
}
