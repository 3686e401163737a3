import { readPackageFile } from "#host/package";
import { decodeUtf8 } from "../../core/base/bytes.js";
import { languageOf } from "../../core/languages/index.js";

/** What the build takes from CLDR (scripts/cldr.js). Its sets are written as CLDR writes them. */
interface CldrFile {
  scripts: string[];
  writings: { letters?: string; auxiliary?: string; punctuation?: string; quotes: [string, string] }[];
  /** Indexes of `writings`. */
  locales: Record<string, number>;
}

let file: CldrFile | undefined;

/** To be awaited before any other function of this module is called. */
export async function loadCldr(): Promise<void> {
  file ??= JSON.parse(decodeUtf8(await readPackageFile("dist/cldr/writing.json"))) as CldrFile;
}

function cldrFile(): CldrFile {
  if (!file) throw new Error("Unicode's locale data is not loaded. Await loadCldr() first.");
  return file;
}

/** What Unicode's locale data says of a language's writing. */
export interface Cldr {
  locale: string;
  letters: string[];
  /** Letters of loanwords, and invisible joiners. */
  auxiliary: string[];
  punctuation: string[];
  quotes: [string, string];
}

function localeOf(language: string): Intl.Locale | undefined {
  try {
    return new Intl.Locale(languageOf(language).locale);
  } catch {
    return undefined;
  }
}

/** The script that a language is most likely written in, as a code such as `Cyrl`. */
export const likelyScript = (language: string) => localeOf(language)?.maximize().script;

/** The single characters of a set such as `[a-c \- {ch} \u200C]`. */
function charactersOf(set = "[]"): string[] {
  const found: string[] = [];
  const tokens = set.slice(1, -1).match(/\\u[\dA-F]{4}|\\U[\dA-F]{8}|\\?[^ {}]/gu) ?? [];
  tokens.forEach((token, index) => {
    if (token === "-") return;
    const last = /^\\u./i.test(token)
      ? parseInt(token.slice(2), 16)
      : token.replace(/^\\/, "").codePointAt(0)!;
    const first = tokens[index - 1] === "-" ? (found.at(-1)?.codePointAt(0) ?? last) + 1 : last;
    for (let code = first; code <= last; code++) found.push(String.fromCodePoint(code));
  });
  return [...new Set(found)];
}

/** A language's entry, for the given script if it has one for that. Many languages have none. */
export function readCldr(language: string, script = likelyScript(language)): Cldr | undefined {
  const code = localeOf(language);
  if (!code) return undefined;
  const { writings, locales } = cldrFile();
  for (const locale of [`${code.language}-${script}`, code.baseName, code.language]) {
    const writing = writings[locales[locale] ?? -1];
    const letters = charactersOf(writing?.letters);
    if (!writing || letters.length === 0) continue;
    const auxiliary = charactersOf(writing.auxiliary);
    const punctuation = charactersOf(writing.punctuation);
    return { locale, letters, auxiliary, punctuation, quotes: writing.quotes };
  }
  return undefined;
}

let scripts: [code: string, pattern: RegExp][] | undefined;

function knownScripts(): [string, RegExp][] {
  return cldrFile().scripts.flatMap((code): [string, RegExp][] => {
    try {
      return /^Z/.test(code) ? [] : [[code, new RegExp(`\\p{sc=${code}}`, "u")]];
    } catch {
      return []; // A mixture such as Jpan, or a script newer than this Node.
    }
  });
}

/** None for a character that scripts share, such as a combining accent. */
export function scriptOf(character: string): string | undefined {
  // Most texts never need the patterns of all scripts, which take a while to make.
  if (/\p{sc=Latn}/u.test(character)) return "Latn";
  if (/[\p{sc=Zyyy}\p{sc=Zinh}]/u.test(character)) return undefined;
  return (scripts ??= knownScripts()).find(([, pattern]) => pattern.test(character))?.[0];
}
