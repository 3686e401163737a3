import { languageOf, listLanguages } from "../../../core/languages/index.js";
import type { LanguageName } from "../../protocol.js";
import { WORDING } from "../../wording.js";

const LETTERS = [..."abcdefghijklmnopqrstuvwxyz"];

const namesIn = (locale: string) => new Intl.DisplayNames(locale, { type: "language", fallback: "none" });

/** The system knows hundreds of languages that Sayable has no data of. */
function systemNameOf(code: string): Partial<LanguageName> {
  try {
    const speaksIt = Intl.DisplayNames.supportedLocalesOf(code).length > 0;
    return { name: namesIn(WORDING.locale).of(code), ownName: speaksIt ? namesIn(code).of(code) : undefined };
  } catch {
    // Not every wiki's code is a language tag.
    return {};
  }
}

export function languageNameOf(code: string): LanguageName {
  const language = languageOf(code);
  const { name = code, ownName } = language.name === undefined ? systemNameOf(code) : language;
  return { code, name, ownName };
}

/** The system has no list of its languages, so each short code is tried. */
function systemCodes(): string[] {
  const names = namesIn(WORDING.locale);
  return LETTERS.flatMap((first) => LETTERS.map((second) => first + second))
    .flatMap((pair) => [pair, ...LETTERS.map((third) => pair + third)])
    .filter((code) => names.of(code) && Intl.getCanonicalLocales(code)[0] === code);
}

let all: LanguageName[] | undefined;

/** Sayable's own languages come first. */
export function namedLanguages(): LanguageName[] {
  all ??= [
    ...listLanguages().map(({ code }) => code),
    ...systemCodes().filter((code) => languageOf(code).name === undefined),
  ].map(languageNameOf);
  return all;
}
