// All that Sayable knows of Hunspell is in this file, so that another engine can take its place.
import { startHunspell } from "#host/package";
import { keyOf } from "../base/hash.js";
import { KeySet } from "../base/key-set.js";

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

/** What is used of the WebAssembly module of hunspell-asm. Texts and handles are addresses in its memory. */
interface Engine {
  FS: { writeFile(path: string, bytes: Uint8Array): void; unlink(path: string): void };
  allocateUTF8(text: string): number;
  _free(address: number): void;
  _Hunspell_create(affPath: number, dicPath: number): number;
  _Hunspell_spell(handle: number, word: number): number;
}

const REMEMBERED_WORDS = 1_500_000;

/** Each speller has an engine of its own: WebAssembly's memory never shrinks, but is collected as a whole. */
async function openHunspell({ aff, dic }: Dictionary): Promise<(word: string) => boolean> {
  const engine = {} as Engine;
  await new Promise<void>((onRuntimeInitialized, onAbort) => {
    startHunspell(Object.assign(engine, { onRuntimeInitialized, onAbort })).catch(onAbort);
  });
  engine.FS.writeFile("/aff", aff);
  engine.FS.writeFile("/dic", dic);
  const handle = engine._Hunspell_create(engine.allocateUTF8("/aff"), engine.allocateUTF8("/dic"));
  engine.FS.unlink("/aff");
  engine.FS.unlink("/dic");
  return (word) => {
    const address = engine.allocateUTF8(word.normalize());
    const isKnown = engine._Hunspell_spell(handle, address) !== 0;
    engine._free(address);
    return isKnown;
  };
}

const KEPT = new WeakMap<Dictionary, Speller>();

/** While `work` lasts, all judges of this dictionary share one speller, as loading one takes up to seconds. */
export async function withSpellerKept<T>(
  dictionary: Dictionary | undefined,
  work: () => Promise<T>,
): Promise<T> {
  if (!dictionary) return work();
  KEPT.set(dictionary, { ...(await createSpeller(dictionary)), dispose() {} });
  return work().finally(() => KEPT.delete(dictionary));
}

/** A speller that asks the dictionary once for each word, and takes a curly apostrophe for a straight one. */
export async function createSpeller(dictionary: Dictionary): Promise<Speller> {
  if (KEPT.has(dictionary)) return KEPT.get(dictionary)!;
  let spell: ((word: string) => boolean) | undefined = await openHunspell(dictionary);
  let known = new KeySet();
  let unknown = new KeySet();
  return {
    knows(word) {
      const key = keyOf(word);
      if (known.has(key) || unknown.has(key)) return known.has(key);
      if (!spell) throw new Error("These rules were disposed of.");
      if (known.size + unknown.size > REMEMBERED_WORDS) [known, unknown] = [new KeySet(), new KeySet()];
      const verdict = spell(word) || (word.includes("’") && spell(word.replaceAll("’", "'")));
      (verdict ? known : unknown).add(key);
      return verdict;
    },
    dispose() {
      spell = undefined;
    },
  };
}
