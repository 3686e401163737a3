import { isUtf8 } from "node:buffer";
import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { fileError, UsageError } from "../../core/errors.js";
import { languageOf } from "../../core/languages/index.js";
import type { Dictionary } from "../../core/rules/hunspell.js";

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

function packageStem(name: string, folder: string): string | undefined {
  if (!/^dictionary-[a-z-]+$/.test(name)) return undefined;
  for (const from of [resolve(folder, "rules.toml"), resolve("rules.toml"), import.meta.url]) {
    try {
      return join(dirname(createRequire(from).resolve(name)), "index");
    } catch {
      continue;
    }
  }
  return undefined;
}

const localStem = (name: string, folder: string) => resolve(folder, name.replace(/\.(dic|aff)$/i, ""));

/**
 * The path of a dictionary's two files, without their endings. `name` is that of a .dic file from the folder,
 * or of an installed `dictionary-…` package, of which the code is enough.
 */
export function dictionaryStem(name: string, folder: string): string | undefined {
  const local = localStem(name, folder);
  if (existsSync(`${local}.dic`)) return local;
  return packageStem(name, folder) ?? packageStem(`dictionary-${name}`, folder);
}

export async function readDictionary(
  name: string,
  folder: string,
  place: string,
): Promise<{ dictionary: Dictionary; path: string }> {
  const stem = dictionaryStem(name, folder);
  if (!stem || !existsSync(`${stem}.aff`)) {
    const local = localStem(name, folder);
    const wanted = /^dictionary-[a-z-]+$/.test(name) ? name : PACKAGED.has(name) && `dictionary-${name}`;
    const cure = wanted
      ? `Install it with: npm install ${wanted}`
      : `Put ${local}.dic and ${local}.aff there, or install a package such as dictionary-de with npm and give its name.`;
    throw new UsageError(`${place}: the dictionary "${name}" was not found. ${cure}`);
  }
  const read = (path: string) =>
    readFile(path).catch((error: unknown) => Promise.reject(fileError(path, error)));
  const [aff, dic] = await Promise.all([read(`${stem}.aff`), read(`${stem}.dic`)]);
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
function inUtf8(aff: Buffer, dic: Buffer, stem: string): Dictionary {
  const declared = /^(?:\xef\xbb\xbf)?SET\s+(\S+)/m.exec(aff.toString("latin1"))?.[1];
  if (declared && /^utf-?8$/i.test(declared)) return { aff, dic };
  // Whoever writes a small dictionary today saves it in UTF-8, and may not know of SET.
  const set = declared ?? (isUtf8(aff) && isUtf8(dic) ? "utf-8" : DEFAULT_SET);
  try {
    const decoder = new TextDecoder(labelOf(set));
    const affixes = decoder.decode(aff).replace(/^SET\s+\S+/m, "");
    const flags = /^FLAG\s/m.test(affixes) ? "" : "FLAG UTF-8\n";
    return { aff: Buffer.from(`SET UTF-8\n${flags}${affixes}`), dic: Buffer.from(decoder.decode(dic)) };
  } catch {
    throw new UsageError(`${stem}.aff: its encoding ${set} is unknown. Use a dictionary in UTF-8.`);
  }
}
