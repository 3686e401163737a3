// All that Sayable knows of hunspell-asm is in this file, so that another engine can take its place.
import { createRequire } from "node:module";
import type { Hunspell } from "hunspell-asm";

/** A Hunspell dictionary's two files, in UTF-8. */
export interface Dictionary {
  aff: Uint8Array;
  dic: Uint8Array;
}

export interface Speller {
  knows: (word: string) => boolean;
  /** Lets go of the dictionary's memory. */
  dispose: () => void;
}

/** Each speller has an engine of its own: WebAssembly's memory never shrinks, but is collected as a whole. */
async function loadEngine() {
  const before = new Set(process.listeners("uncaughtException"));
  const loading = (
    createRequire(import.meta.url)("hunspell-asm") as typeof import("hunspell-asm")
  ).loadModule();
  const engine = await loading;
  // Its runtime installs a handler that would rethrow the host program's errors, and keep the engine alive.
  for (const listener of process.listeners("uncaughtException")) {
    if (!before.has(listener)) process.off("uncaughtException", listener);
  }
  return engine;
}

async function readInto(dictionary: Dictionary): Promise<Hunspell> {
  const engine = await loadEngine();
  const aff = engine.mountBuffer(dictionary.aff, "words.aff");
  const dic = engine.mountBuffer(dictionary.dic, "words.dic");
  const hunspell = engine.create(aff, dic);
  engine.unmount(aff);
  engine.unmount(dic);
  return hunspell;
}

export async function openHunspell(dictionary: Dictionary): Promise<Speller> {
  let hunspell: Hunspell | undefined = await readInto(dictionary);
  return {
    knows(word) {
      if (!hunspell) throw new Error("These rules were disposed of.");
      return hunspell.spell(word);
    },
    dispose() {
      hunspell?.dispose();
      hunspell = undefined;
    },
  };
}
