import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { hasWikipedia, listLocales, localesOf } from "../../../src/core/languages/locales.js";
import { describeWithShared, shared } from "../../support/needs.js";

it.each([
  ["sv", ["sv-SE"]],
  ["ZH_hk", ["zh-HK"]],
  ["zh", ["zh-CN", "zh-HK", "zh-TW"]],
  ["pt-BR", ["pt"]],
  ["gu", ["gu-IN"]],
  ["no", ["nb-NO"]],
  ["bkh", ["bkh"]],
  ["pap", ["pap"]],
  ["fur", []],
])("takes %s for %j", async (language, codes) => {
  expect((await localesOf(language)).map(({ code }) => code)).toEqual(codes);
});

it("knows who has a Wikipedia, under whatever code", async () => {
  for (const code of ["zza", "ipk", "kpv", "nan-tw", "rm-vallader", "fur", "zh-HK"])
    expect(await hasWikipedia(code), code).toBe(true);
  for (const code of ["bkh", "hch", "aa"]) expect(await hasWikipedia(code), code).toBe(false);
});

describeWithShared("the locales", () => {
  it("have the facts that Common Voice publishes", async () => {
    const [, ...rows] = readFileSync(shared("data/more/common-voice-locales.tsv"), "utf8").split("\n");
    const published = rows.filter(Boolean).map((row) => {
      const [code, name, own, , open, opensAt, variants] = row.split("\t");
      return [code, [name, own || name, open === "1", Number(opensAt), variants]];
    });
    const ours = (await listLocales()).map(({ code, name, ownName = name, isOpen, opensAt, variants }) => [
      code,
      [name, ownName, isOpen, opensAt, variants.join(" ")],
    ]);
    expect(Object.fromEntries(ours)).toEqual(Object.fromEntries(published));
  });
});
