// The package's own files, and the libraries that load differently on each host. This is `#host/package` in a
// bundle, where each file is a module that is fetched when it is first needed. Node has node/host/package.ts.
import { FILES, importHunspell, importRegex, KERNELS, OUTLINES, parseToml as parse } from "#packed";
import { encodeLatin1, encodeUtf8 } from "./bytes.js";

type RegexEngine = typeof import("rregex");

const fromBase64 = (text: string) => encodeLatin1(atob(text));

export const parseToml: (text: string) => Record<string, unknown> = parse;

export const kernelCode = (name: string): Uint8Array => fromBase64(KERNELS[name]!);

/** What messages call one of the package's files. */
export const packagePath = (path: string): string => `sayable/${path}`;

/** The names in a folder such as `rules`; none if there is no such folder. */
export function listPackageFolder(folder: string): string[] | undefined {
  const inside = Object.keys(FILES).filter((path) => path.startsWith(`${folder}/`));
  const names = new Set(inside.map((path) => path.slice(folder.length + 1).split("/")[0]!));
  return names.size > 0 ? [...names] : undefined;
}

/** A file such as `rules/en.toml`, or one of the package `dictionary-en`. */
export async function readPackageFile(path: string): Promise<Uint8Array> {
  const file = await FILES[path]!();
  if ("text" in file) return encodeUtf8(file.text);
  const packed = new Response(fromBase64(file.gzipped) as Uint8Array<ArrayBuffer>).body!;
  return new Uint8Array(
    await new Response(packed.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer(),
  );
}

/** A file of `languages/` without waiting: all of it, or else its outline, which has its names and namespaces. */
export const languageFileNow = (name: string): { bytes: Uint8Array; isOutline: boolean } => ({
  bytes: encodeUtf8(OUTLINES[name]!),
  isOutline: true,
});

let regex: RegexEngine | undefined;
let loadingRegex: Promise<void> | undefined;

async function startRegexEngine(): Promise<void> {
  const [engine, code] = await Promise.all([importRegex(), readPackageFile("rregex/rregex.wasm")]);
  await engine.default({ module_or_path: code });
  regex = engine;
}

export async function loadRegexEngine(): Promise<void> {
  // A download that failed is tried again at the next call.
  if (!regex) await (loadingRegex ??= startRegexEngine().finally(() => (loadingRegex = undefined)));
}

/** Rust's regex engine, once `loadRegexEngine` has finished. */
export function regexEngine(): RegexEngine {
  if (!regex) throw new Error("The pattern engine is not loaded. Await prepareHost(rules) first.");
  return regex;
}

/** Starts a new instance of Emscripten's module for Hunspell, which fills `module` with its functions. */
export async function startHunspell(module: object): Promise<void> {
  ((await importHunspell()).default as (module: object) => void)(module);
}
