import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { LanguageFolder } from "../../../src/core/languages/folder.js";
import { isSameLanguage, languageOf, listLanguages } from "../../../src/core/languages/index.js";
import { resolveLanguage } from "../../../src/core/languages/language.js";

/** Resolves codes in a folder that holds just these files. */
function resolverOf(files) {
  const path = mkdtempSync(join(tmpdir(), "languages-"));
  onTestFinished(() => rmSync(path, { recursive: true }));
  for (const [code, text] of Object.entries(files)) writeFileSync(join(path, `${code}.toml`), text);
  const folder = new LanguageFolder(readdirSync(path), (name) => ({
    path: join(path, name),
    bytes: readFileSync(join(path, name)),
  }));
  return (code) => resolveLanguage(folder, code);
}

describe("the shipped files", () => {
  const names = readdirSync(new URL("../../../languages", import.meta.url)).filter(
    (name) => !["_common.toml", "common-voice"].includes(name),
  );

  it("are all valid, and give their code a name", () => {
    for (const name of names) {
      expect(name).toMatch(/^[a-z]+(-[a-z]+)*\.toml$/);
      const language = languageOf(name.replace(".toml", ""));
      expect(language.name, name).toBeTruthy();
      expect(language.ownName, name).toBeTruthy();
    }
  });

  it("cover at least 100 of Common Voice's languages, and each locale finds its own", () => {
    const covered = listLanguages().filter((language) => language.commonVoiceLocales.length > 0);
    expect(covered.length).toBeGreaterThanOrEqual(100);
    for (const { code, commonVoiceLocales } of covered) {
      for (const locale of commonVoiceLocales) expect(isSameLanguage(locale, code), locale).toBe(true);
    }
  });

  it("give no two languages one name", () => {
    const all = listLanguages().map((language) => language.name);
    expect(all.filter((name, index) => all.indexOf(name) !== index)).toEqual([]);
  });

  it("write the names of templates as they are compared, in lower case", () => {
    for (const { code, templates, wikisourceTemplates } of listLanguages()) {
      const listed = [...templates, ...wikisourceTemplates].flatMap(({ text, ...lists }) =>
        [...Object.values(text), ...Object.values(lists).filter(Array.isArray)].flat(),
      );
      const unmatchable = listed.filter((name) => name !== name.toLowerCase().trim() || name.includes("_"));
      expect(unmatchable, code).toEqual([]);
    }
  });
});

describe("inheriting", () => {
  const files = {
    _common: '[sentences]\nstarters = "All"',
    aa: 'name = "Old"\nwiki = "old"\n[sentences]\nstarters = "One"\nordinal_digits = 2',
    bb: 'inherits = "aa"\n[sentences]\nstarters = "Two"\nordinal_digits = 4',
    cc: '[sentences]\ninherits = "aa"',
    "aa-XX": '[sentences]\nstarters = "Three"',
  };

  it("adds up lists and replaces other values", () => {
    const { name, sentences } = resolverOf(files)("bb");
    expect([name, sentences.starters, sentences.ordinal_digits]).toEqual(["Old", ["Two", "One", "All"], 4]);
  });

  it("adds up named entries, and lifts one that is empty", () => {
    const resolve = resolverOf({
      _common: "[validator.refuses]\none = '1'\ntwo = '2'",
      aa: "[validator.refuses]\none = ''\nthree = '3'",
    });
    expect(resolve("aa").validator.refuses).toEqual({ two: "2", three: "3" });
  });

  it("does not hand on a wiki", () => {
    expect(resolverOf(files)("bb").wiki).toBe("bb");
  });

  it("can take one table from another language", () => {
    const { name, codes, sentences } = resolverOf(files)("cc");
    expect([name, codes, sentences.starters]).toEqual([undefined, ["cc"], ["One", "All"]]);
  });

  it("lets a locale's new file change only what it sets", () => {
    const resolve = resolverOf(files);
    const [withFile, without] = [resolve("AA_xx"), resolve("aa-yy")];
    expect(withFile.sentences.starters).toEqual(["Three", ...without.sentences.starters]);
    expect([withFile.wiki, withFile.ledgerWiki, withFile.name]).toEqual(["old", "aa", "Old"]);
  });

  it("reads only the files that a code needs", () => {
    expect(resolverOf({ ...files, zz: "not TOML" })("bb").name).toBe("Old");
  });
});

describe("a file as a volunteer saves it", () => {
  it("may have a byte order mark, CRLF and decomposed letters", () => {
    const text = '\uFEFF[abbreviations] # Mine.\r\nleading = """\r\n  one\r\n  de\u0301p"""\r\n';
    expect(resolverOf({ aa: text })("aa").abbreviations.at(-1).leading).toEqual(["one", "dép"]);
  });

  it.each([
    ['name = "A"\nown_name = “B”', /aa\.toml:2: this is not valid TOML.*curly/],
    ['name = "A"\nstarters = "The"', /aa\.toml:2: starters is not known at the top.*\[sentences\]/],
    ['[writing]\n\n[sentences]\nstarter = "The"', /aa\.toml:4: starter is not known under.*starters/],
    ['name = "A"\n[Sentences]', /aa\.toml:2: Sentences is not known/],
    ['[abbreviations]\nleading = ["Dr"]', /aa\.toml:2: leading must be words between one pair of quotes/],
    ['[templates]\nhidden = "a, b"', /aa\.toml:2: hidden must be a list/],
    ["[sentences]\ncontinuation = '(a'", /aa\.toml:2: continuation is no valid pattern/],
    ['[writing]\nunspaced = "yes"', /aa\.toml:2: unspaced must be true or false/],
    ['[writing]\nquotes = "« »"', /aa\.toml:2: quotes must be pairs/],
    ["[validator.refuses]\nodd = '['", /aa\.toml:1: refuses has the entry "odd", which is no valid pattern/],
    ['[validator]\nunit = "letters"', /aa\.toml:2: unit must be "words"/],
    ['inherits = "zz"', /aa\.toml: it inherits "zz", but there is no zz\.toml/],
    ['inherits = "bb"', /circle \(aa → bb → aa\)/],
    [Buffer.from('name = "é"', "latin1"), /aa\.toml: .*Save it as UTF-8/],
  ])("is refused with the place and the cure: %s", (text, message) => {
    expect(() => resolverOf({ aa: text, bb: 'inherits = "aa"' })("aa")).toThrow(message);
  });
});
