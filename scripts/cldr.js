// @ts-check
import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import toml from "@iarna/toml";

const require = createRequire(import.meta.url);
const PACKAGE = dirname(require.resolve("cldr-misc-full/package.json"));

/** @param {string} locale @param {string} name */
function section(locale, name) {
  return JSON.parse(readFileSync(join(PACKAGE, "main", locale, `${name}.json`), "utf8")).main[locale][name];
}

/** @param {string} locale */
function writingOf(locale) {
  const { exemplarCharacters, auxiliary, punctuation } = section(locale, "characters");
  const { quotationStart, quotationEnd } = section(locale, "delimiters");
  // The ligature և is a letter of Armenian, but not in its entry.
  const letters = exemplarCharacters?.replace("ֆ", "ֆև");
  return { letters, auxiliary, punctuation, quotes: [quotationStart, quotationEnd] };
}

/** The rules for numbers in words, of the locales that language files name. */
function extractNumberRules() {
  mkdirSync("dist/cldr/numbers", { recursive: true });
  for (const name of readdirSync("languages").filter((file) => file.endsWith(".toml"))) {
    const text = readFileSync(join("languages", name), "utf8");
    const locale = text.includes("number_words") && toml.parse(text).number_words;
    if (typeof locale !== "string") continue;
    const sets = Object.entries(require(`cldr-rbnf/rbnf/${locale}.json`).rbnf.rbnf.SpelloutRules);
    const rules = Object.fromEntries(sets.filter(([, set]) => Array.isArray(set)));
    writeFileSync(`dist/cldr/numbers/${locale}.json`, JSON.stringify(rules));
  }
}

/** Takes what Sayable needs of Unicode's locale data, which is a fiftieth of its packages. */
export function extractCldr() {
  const locales = readdirSync(join(PACKAGE, "main"));
  const texts = locales.map((locale) => JSON.stringify(writingOf(locale)));
  // Most regions write as their language does.
  const distinct = [...new Set(texts)];
  const data = {
    scripts: Object.keys(require("cldr-core/scriptMetadata.json").scriptMetadata),
    writings: distinct.map((text) => JSON.parse(text)),
    locales: Object.fromEntries(locales.map((locale, index) => [locale, distinct.indexOf(texts[index])])),
  };
  mkdirSync("dist/cldr", { recursive: true });
  writeFileSync("dist/cldr/writing.json", JSON.stringify(data));
  extractNumberRules();
  copyFileSync(join(PACKAGE, "LICENSE"), "dist/cldr/LICENSE");
}
