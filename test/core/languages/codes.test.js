import { expect, it } from "vitest";
import { isSameLanguage, languageOf } from "../../../src/core/languages/index.js";
import { endsSentence } from "../../../src/core/languages/sentence-end.js";
import { databaseName, ledgerWikiName } from "../../../src/core/languages/wikis.js";

/** Ledgers hold keys made of these names: a change lets an article give sentences twice. */
const STORED = `nb:no nb-NO:no yue:zh_yue zh-yue:zh_yue nan-tw:zh_min_nan zh-min-nan:zh_min_nan lzh:zh_classical
  zh-classical:zh_classical kmr:ku gsw:als als:als sgs:bat_smg bat-smg:bat_smg vro:fiu_vro fiu-vro:fiu_vro
  rup:roa_rup roa-rup:roa_rup cbk:cbk_zam cbk-zam:cbk_zam bho:bh fil:tl be-tarask:be_x_old be-x-old:be_x_old
  nds-nl:nds_nl map-bms:map_bms roa-tara:roa_tara simple:simple sv-SE:sv ZH_cn:zh zza:zza ipk:ipk kpv:kpv`;

it("keeps the names that ledgers store", () => {
  for (const [code, wiki] of STORED.split(/\s+/).map((pair) => pair.split(":"))) {
    expect(ledgerWikiName(code), code).toBe(`${wiki}wiki`);
  }
});

it("finds a locale's wiki", () => {
  const codes = ["zza", "ipk", "kpv", "nb-NO", "nan-tw", "simple", "xx-YY"];
  expect(codes.map((code) => databaseName(code)).join(" ")).toBe(
    "diqwiki ikwiki kvwiki nowiki zh_min_nanwiki simplewiki xxwiki",
  );
});

it("gives Simple English all the facts of English", () => {
  const [simple, english] = [languageOf("simple"), languageOf("en")];
  for (const key of ["writing", "sentences", "markup"]) {
    expect(simple[key], key).toEqual(english[key]);
  }
  expect(simple.abbreviations).toEqual(expect.arrayContaining(english.abbreviations));
  expect(simple.codes).toEqual(["simple", "en"]);
});

it("tells a language's codes from those of its relatives", () => {
  expect([isSameLanguage("nb-NO", "no"), isSameLanguage("simple", "en_GB")]).toEqual([true, true]);
  expect([isSameLanguage("ms", "id"), isSameLanguage("zh-yue", "zh")]).toEqual([false, false]);
});

it("gives any other text the common facts", () => {
  for (const code of ["", "constructor", "_common", "../rules/en"]) {
    expect(languageOf(code).name).toBeUndefined();
    expect(languageOf(code).markup.file_namespace).toEqual(["File", "Image"]);
  }
});

it("knows a sentence's end behind closers, spaces and invisible marks", () => {
  const ended = ["Oui.\u00a0»", "نعم.\u200f", "好。』", "ཡིན།", "Go!’) "];
  expect(ended.filter((text) => !endsSentence(text))).toEqual([]);
  expect(["So:", "“so”", "", "கள்"].filter(endsSentence)).toEqual([]);
});

it("takes a semicolon for an end only in Greek, and a colon only in Armenian", () => {
  expect(["«Πού είναι;»", "Տունը մեծ է:"].map(endsSentence)).toEqual([true, true]);
  expect(["It is;", "It is π;", "Είναι:"].map(endsSentence)).toEqual([false, false, false]);
});
