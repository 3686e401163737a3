import { languageOf, listLanguages } from "../../../core/languages/index.js";
import { hasWikipedia, listLocales, localesOf } from "../../../core/languages/locales.js";
import { DOMAINS } from "../../../formats/output/submission.js";
import type { CommonVoiceFacts, LanguageName, ListedLanguage } from "../../protocol.js";
import { WORDING } from "../../wording.js";

const LETTERS = [..."abcdefghijklmnopqrstuvwxyz"];

const namesIn = (locale: string) => new Intl.DisplayNames(locale, { type: "language", fallback: "none" });

/** The system knows hundreds of languages that neither Sayable nor Common Voice has data of. */
function systemNameOf(code: string): Partial<LanguageName> {
  try {
    const speaksIt = Intl.DisplayNames.supportedLocalesOf(code).length > 0;
    return { name: namesIn(WORDING.locale).of(code), ownName: speaksIt ? namesIn(code).of(code) : undefined };
  } catch {
    // Not every wiki's code is a language tag.
    return {};
  }
}

export async function languageNameOf(code: string): Promise<LanguageName> {
  const locale = (await listLocales()).find((one) => one.code.toLowerCase() === code.toLowerCase());
  const known = languageOf(code);
  const others = known.name === undefined ? systemNameOf(code) : known;
  // Sayable's own name serves a whole language, and Common Voice's tells its locales apart.
  const name = (code.includes("-") ? locale?.name : known.name) ?? locale?.name ?? others.name ?? code;
  return { code, name, ownName: locale?.ownName ?? others.ownName };
}

/** The system has no list of its languages, so each short code is tried. */
function systemCodes(): string[] {
  const names = namesIn(WORDING.locale);
  return LETTERS.flatMap((first) => LETTERS.map((second) => first + second))
    .flatMap((pair) => [pair, ...LETTERS.map((third) => pair + third)])
    .filter((code) => names.of(code) && Intl.getCanonicalLocales(code)[0] === code);
}

async function listAll(): Promise<ListedLanguage[]> {
  const locales = new Map((await listLocales()).map((locale) => [locale.code.toLowerCase(), locale]));
  const others = [
    ...listLanguages().map(({ code }) => code),
    ...systemCodes().filter((code) => !languageOf(code).name),
  ];
  const codes = [
    ...[...locales.values()].map(({ code }) => code),
    ...new Set(others.filter((code) => !locales.has(code))),
  ];
  return Promise.all(
    codes.map(async (code) => {
      const named = await languageNameOf(code);
      const locale = locales.get(code.toLowerCase());
      const names = [
        locale?.name,
        ...(locale?.otherNames ?? []),
        languageOf(code).name,
        systemNameOf(code).name,
      ];
      const otherNames = [...new Set(names)].flatMap((name) => (name && name !== named.name ? name : []));
      return { ...named, otherNames, hasWikipedia: await hasWikipedia(code) };
    }),
  );
}

let all: Promise<ListedLanguage[]> | undefined;

/** Common Voice's locales come first. */
export const namedLanguages = () => (all ??= listAll());

export async function commonVoiceFactsOf(language: string): Promise<CommonVoiceFacts> {
  const locales = await localesOf(language);
  const goal =
    locales.length === 1 ? { isOpen: locales[0]!.isOpen, opensAt: locales[0]!.opensAt } : undefined;
  return {
    goal,
    isListed: locales.length > 0,
    domains: DOMAINS,
    variants: locales.flatMap(({ variants }) => variants),
  };
}
