import { languageFileNow, listPackageFolder, packagePath, readPackageFile } from "#host/package";
import { LanguageFolder } from "./folder.js";
import { type Language, outlinesOf, resolveLanguage } from "./language.js";

export type { Language } from "./language.js";
export type { LanguageTable } from "./schema.js";

/** Codes also come from the input, which could hold any number of them. */
const MOST_REMEMBERED = 1000;

let folder: LanguageFolder | undefined;
const shipped = () =>
  (folder ??= new LanguageFolder(listPackageFolder("languages")!, (name) => ({
    path: packagePath(`languages/${name}`),
    ...languageFileNow(name),
  })));
const resolved = new Map<string, Language>();

/**
 * Fetches a language's tables where the package is bundled. Until then `languageOf` gives only its names, codes
 * and namespaces. In Node there is nothing to wait for.
 */
export async function loadLanguage(code: string): Promise<void> {
  const readWhole = (name: string) => readPackageFile(`languages/${name}`);
  // A whole file may inherit from further ones.
  for (let outlines; (outlines = outlinesOf(shipped(), code)).length > 0;) {
    await Promise.all(outlines.map((one) => shipped().complete(one, readWhole))).finally(() =>
      resolved.clear(),
    );
  }
}

/** What a code such as `de`, `sv-SE` or `simple` means. An unknown one gets what holds in every language. */
export function languageOf(code: string): Language {
  let language = resolved.get(code);
  if (!language) {
    if (resolved.size >= MOST_REMEMBERED) resolved.clear();
    language = resolveLanguage(shipped(), code);
    resolved.set(code, language);
  }
  return language;
}

/** Each language whose file names it, by code. This reads every file. */
export function listLanguages(): Language[] {
  return shipped()
    .codes()
    .filter((code) => shipped().file(code)?.top.name !== undefined)
    .map(languageOf);
}

/** Whether two codes mean one language, as `nb-NO` and `no` do, or `simple` and `en-GB`. */
export function isSameLanguage(one: string, other: string): boolean {
  return languageOf(one).codes.at(-1) === languageOf(other).codes.at(-1);
}
