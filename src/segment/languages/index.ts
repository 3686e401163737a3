import type { Language } from "../types.js";

type Family = Record<string, Language>;

/** Only the file with the wanted language is loaded. */
const FAMILIES: [codes: string, load: () => Promise<Family>][] = [
  ["en", () => import("./english.js")],
  ["de nl sv da no is", () => import("./germanic.js")],
  ["fr es ca gl pt it ro eo", () => import("./romance.js")],
  ["cs sk pl sl hr", () => import("./slavic-latin.js")],
  ["ru uk be bg", () => import("./cyrillic.js")],
  ["fi et hu lt lv ltg el eu", () => import("./european.js")],
  ["tr az", () => import("./turkic.js")],
  ["hy ka hi bn ja zh ko id", () => import("./asian.js")],
  ["ar fa he am", () => import("./afro-asiatic.js")],
  ["sw ig", () => import("./niger-congo.js")],
];

const ALIASES = new Map(
  Object.entries({
    simple: "en",
    nb: "no",
    nn: "no",
    bs: "hr",
    sh: "hr",
    ms: "id",
    yue: "zh",
    ti: "am",
    hyw: "hy",
    arz: "ar",
  }),
);

/** The data for a code such as `de`, `sv-SE` or `ZH_cn`; none for an unknown one. */
export async function loadLanguage(locale: string): Promise<Language> {
  const base = locale.trim().toLowerCase().split(/[-_]/)[0] ?? "";
  const code = ALIASES.get(base) ?? base;
  const family = await FAMILIES.find(([codes]) => codes.split(" ").includes(code))?.[1]();
  return family?.[code] ?? {};
}
