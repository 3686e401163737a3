import type { Site } from "../types.js";
import { languageOf } from "../languages/index.js";
import { nameKey } from "./names.js";

const NUMBERS = { file: 6, template: 10, category: 14 };

export type Namespace = keyof typeof NUMBERS;

/** The namespaces that change how markup reads, by every name that they have on a wiki. */
export function namespacesOf(language: string, site?: Site): Map<string, Namespace> {
  const tables = [language, site?.language ?? language].map((code) => languageOf(code).namespaces);
  const namespaces = new Map<string, Namespace>();
  for (const namespace of Object.keys(NUMBERS) as Namespace[]) {
    const local = site?.namespaces?.[NUMBERS[namespace]];
    const names = tables.flatMap((table) => table[namespace]);
    for (const name of local ? [...names, local] : names) namespaces.set(nameKey(name), namespace);
  }
  return namespaces;
}

/** A template's name key, without `subst:` and the namespace. */
export function templateKey(name: string, namespaces: Map<string, Namespace>): string {
  const key = nameKey(name).replace(/^(?:safesubst|subst|msg): ?/, "");
  const colon = key.indexOf(":");
  const prefixed = colon > 0 && namespaces.get(key.slice(0, colon).trim()) === "template";
  return prefixed ? key.slice(colon + 1).trim() : key;
}
