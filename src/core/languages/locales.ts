// What Common Voice and Wikimedia offer a language. The file is read when it is first asked for.
import { parseToml, readPackageFile } from "#host/package";
import { decodeUtf8 } from "../base/bytes.js";
import { normalCode, shorterCodes } from "./folder.js";
import { languageOf } from "./index.js";

export interface Locale {
  /** As Common Voice spells it: `sv-SE`. */
  code: string;
  /** In English. */
  name: string;
  ownName?: string;
  otherNames: string[];
  /** Whether people can record in it already. */
  isOpen: boolean;
  /** The number of sentences at which it opens. */
  opensAt: number;
  /** The tags that a submission's Variant column takes. */
  variants: string[];
}

interface LocaleEntry {
  name: string;
  own_name?: string;
  also?: string[];
  open?: boolean;
  variants?: string;
}

type LocalesFile = { wikipedias: string; opens_at: Record<string, Record<string, LocaleEntry>> };

const wordsOf = (text = "") => text.match(/\S+/g) ?? [];

let facts: { locales: Locale[]; wikipedias: Set<string> } | undefined;

async function readFacts() {
  const bytes = await readPackageFile("languages/common-voice/locales.toml");
  const file = parseToml(decodeUtf8(bytes)) as LocalesFile;
  const locales = Object.entries(file.opens_at).flatMap(([opensAt, entries]) =>
    Object.entries(entries).map(([code, entry]): Locale => ({
      code,
      name: entry.name,
      ownName: entry.own_name,
      otherNames: entry.also ?? [],
      isOpen: entry.open ?? false,
      opensAt: Number(opensAt),
      variants: wordsOf(entry.variants),
    })),
  );
  locales.sort((a, b) => (a.code < b.code ? -1 : 1));
  return { locales, wikipedias: new Set(wordsOf(file.wikipedias)) };
}

/** All of Common Voice's locales, by code. */
export const listLocales = async (): Promise<Locale[]> => (facts ??= await readFacts()).locales;

/** The locales that a language code may mean: one for `sv` or `pt-BR`, three for `zh`, none for `fur`. */
export async function localesOf(language: string): Promise<Locale[]> {
  const locales = await listLocales();
  const { code, codes, commonVoiceLocales } = languageOf(language);
  const tests: ((locale: string) => boolean)[] = [
    (locale) => normalCode(locale) === code,
    (locale) => commonVoiceLocales.includes(locale),
    (locale) => codes.includes(normalCode(locale)),
    (locale) => codes.includes(shorterCodes(normalCode(locale)).at(-1)!),
  ];
  const found = tests.map((test) => locales.filter((locale) => test(locale.code)));
  return found.find((some) => some.length > 0) ?? [];
}

export async function hasWikipedia(language: string): Promise<boolean> {
  return (facts ??= await readFacts()).wikipedias.has(languageOf(language).wiki);
}
