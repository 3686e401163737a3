import type { Language } from "../types.js";

type Family = Record<string, Language>;

/** Only the file with the wanted language is loaded. */
const FAMILIES: [codes: string, load: () => Promise<Family>][] = [["en", () => import("./english.js")]];

const ALIASES = new Map([["simple", "en"]]);

/** The data for a code such as `de`, `sv-SE` or `ZH_cn`; none for an unknown one. */
export async function loadLanguage(locale: string): Promise<Language> {
  const base = locale.trim().toLowerCase().split(/[-_]/)[0] ?? "";
  const code = ALIASES.get(base) ?? base;
  const family = await FAMILIES.find(([codes]) => codes.split(" ").includes(code))?.[1]();
  return family?.[code] ?? {};
}
