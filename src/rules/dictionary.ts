import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { fileError, UsageError } from "../errors.js";
import { keyOf } from "../hash.js";
import { KeySet } from "../key-set.js";

/** A Hunspell dictionary's two files, in UTF-8. */
export interface Dictionary {
  aff: Uint8Array;
  dic: Uint8Array;
}

function packageStem(name: string, folder: string): string | undefined {
  if (!/^dictionary-[a-z-]+$/.test(name)) return undefined;
  for (const from of [resolve(folder, "rules.toml"), import.meta.url]) {
    try {
      return join(dirname(createRequire(from).resolve(name)), "index");
    } catch {
      continue;
    }
  }
  return undefined;
}

/** `name` is the path of a .dic file from the rule file's folder, or an installed `dictionary-…` package. */
export async function readDictionary(
  name: string,
  folder: string,
  place: string,
): Promise<{ dictionary: Dictionary; path: string }> {
  const local = resolve(folder, name.replace(/\.(dic|aff)$/i, ""));
  const stem = existsSync(`${local}.dic`) ? local : packageStem(name, folder);
  if (!stem || !existsSync(`${stem}.aff`)) {
    throw new UsageError(
      `${place}: the dictionary "${name}" was not found. Put ${local}.dic and ${local}.aff there, ` +
        "or install a package such as dictionary-de with npm and give its name.",
    );
  }
  const read = (path: string) =>
    readFile(path).catch((error: unknown) => Promise.reject(fileError(path, error)));
  const [aff, dic] = await Promise.all([read(`${stem}.aff`), read(`${stem}.dic`)]);
  return { dictionary: inUtf8(aff, dic, stem), path: `${stem}.dic` };
}

/** Hunspell compares bytes, and it is asked in UTF-8. */
function inUtf8(aff: Buffer, dic: Buffer, stem: string): Dictionary {
  const declared = /^(?:\xef\xbb\xbf)?SET\s+(\S+)/m.exec(aff.toString("latin1"))?.[1];
  if (!declared || /^utf-?8$/i.test(declared)) return { aff, dic };
  try {
    const decoder = new TextDecoder(declared.replace(/^microsoft-/i, "").replace(/^ISO8859/i, "iso-8859"));
    const flags = /^FLAG\s/m.test(decoder.decode(aff)) ? "" : "\nFLAG UTF-8";
    return {
      aff: Buffer.from(decoder.decode(aff).replace(/^SET\s+\S+/m, `SET UTF-8${flags}`)),
      dic: Buffer.from(decoder.decode(dic)),
    };
  } catch {
    throw new UsageError(`${stem}.aff: its encoding ${declared} is unknown. Use a dictionary in UTF-8.`);
  }
}

const REMEMBERED_WORDS = 1_500_000;

/** Whether the dictionary knows a word. */
export async function createSpeller({ aff, dic }: Dictionary): Promise<(word: string) => boolean> {
  const before = new Set(process.listeners("uncaughtException"));
  const require = createRequire(import.meta.url);
  const factory = await (require("hunspell-asm") as typeof import("hunspell-asm")).loadModule();
  // Its runtime installs a handler that would rethrow the host program's errors.
  for (const listener of process.listeners("uncaughtException")) {
    if (!before.has(listener)) process.off("uncaughtException", listener);
  }
  const hunspell = factory.create(
    factory.mountBuffer(aff, "words.aff"),
    factory.mountBuffer(dic, "words.dic"),
  );
  let [known, unknown] = [new KeySet(), new KeySet()];
  return (word) => {
    const key = keyOf(word);
    if (known.has(key) || unknown.has(key)) return known.has(key);
    if (known.size + unknown.size > REMEMBERED_WORDS) [known, unknown] = [new KeySet(), new KeySet()];
    const verdict = hunspell.spell(word) || (word.includes("’") && hunspell.spell(word.replaceAll("’", "'")));
    (verdict ? known : unknown).add(key);
    return verdict;
  };
}
