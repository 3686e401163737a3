import { strToU8, zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { createPipeline } from "../../src/core/index.js";
import { rulesDigest } from "../../src/core/rules/digest.js";
import { SHIPPED_FILES } from "../../src/core/rules/files/files.js";
import { listRulePaths, readRules } from "../../src/core/rules/files/read.js";
import { ruleFilesIn } from "../../src/formats/rule-files.js";
import { DISK } from "../../src/node/rule-files/load.js";

const bytesOf = (content) => (typeof content === "string" ? strToU8(content) : content);

/** Files by their paths, stored as a browser would have them. */
function stored(contents) {
  const list = (folder) =>
    Object.keys(contents).flatMap((path) =>
      path.startsWith(`${folder}/`) ? path.slice(folder.length + 1).split("/")[0] : [],
    );
  return ruleFilesIn({
    list: async (folder) => (list(folder).length > 0 ? list(folder) : undefined),
    sizeOf: async (path) => contents[path]?.length,
    async *read(path) {
      yield bytesOf(contents[path]);
    },
  });
}

const read = (contents, options, language = "en") =>
  readRules(stored(contents), language, undefined, options);

async function failedRule(rules, sentence) {
  return (await createPipeline({ language: rules.language, rules })).explain(sentence).failures[0]?.rule;
}

it("reads the shipped rules alike from the disk and from the package", async () => {
  const [disk, packaged] = await Promise.all(
    [DISK, SHIPPED_FILES].map((files) => readRules(files, "en", "shipped")),
  );
  expect(packaged.lists.map(({ entries }) => entries)).toEqual(disk.lists.map(({ entries }) => entries));
  expect(rulesDigest(packaged)).toBe(rulesDigest(disk));
});

describe("extends", () => {
  const FILES = {
    "rules/en.toml": 'Extends = "common/base.toml"\nmax_word_count = 5\nother_patterns = ["b"]',
    "rules/disallowed_words/en.txt": "weir",
    "rules/common/base.toml":
      'max_word_count = 9\nmin_word_count = 2\nother_patterns = ["a"]\nallowed_words = "ok.txt"\n[[examples]]\naccept = "A."',
    "rules/common/ok.txt": "the\nmill\nweir\nford",
    "rules/common/disallowed_words/en.txt": "ford",
  };

  it("replaces keys, adds up word lists, and takes each path from its own file", async () => {
    const rules = await read(FILES);
    expect(rules.settings).toEqual({
      max_word_count: 5,
      min_word_count: 2,
      other_patterns: ["b"],
      allowed_words: "ok.txt",
    });
    const verdicts = await Promise.all(
      ["mill", "weir", "ford", "pond"].map((word) => failedRule(rules, `The ${word}.`)),
    );
    expect(verdicts).toEqual([undefined, "disallowed_words", "disallowed_words", "allowed_words"]);
    expect(rules.files.toSorted()).toEqual(Object.keys(FILES).sort());
    expect((await listRulePaths(stored(FILES), "en")).sort()).toEqual(Object.keys(FILES).sort());
  });

  it("alone gives the rules that it names", async () => {
    const rules = await read({ "rules/en.toml": 'extends = "shipped"' });
    expect(rulesDigest(rules)).toBe(rulesDigest(await read({})));
  });

  it.each([
    [{ "rules/en.toml": '\nextends = "en.toml"' }, /rules\/en\.toml:2: .*circle/],
    [{ "rules/en.toml": 'extends = "../b.toml"', "b.toml": 'extends = "rules"' }, /b\.toml:1: .*circle/],
    [{ "rules/en.toml": 'extends = "Shiped"' }, /en\.toml:1: .*no rule file at rules\/Shiped/],
    [{ "rules/en.toml": 'extends = ["shipped"]' }, /extends must be text/],
    [
      { "rules/en.toml": 'extends = "b.toml"', "rules/b.toml": '\nother_patterns = ["("]' },
      /b\.toml:2: .*bad pattern/,
    ],
  ])("names the place of a fault: %j", async (files, message) => {
    await expect(read(files)).rejects.toThrow(message);
  });

  it("says what to do where no rules are shipped", async () => {
    await expect(read({ "rules/lg.toml": 'extends = "shipped"' }, {}, "lg")).rejects.toThrow(/rules init lg/);
  });
});

describe("--set", () => {
  const set = async (...flags) => (await read({ "rules/en.toml": "" }, { set: flags })).settings;

  it("takes TOML, and text that has lost its quotes to the shell", async () => {
    expect(
      await set("max_word_count = 7", 'disallowed_words=["a", "b"]', "Reject-Scars=true", "max_word_count=8"),
    ).toEqual({
      max_word_count: 8,
      disallowed_words: ["a", "b"],
      reject_scars: true,
    });
    expect(
      await set("end_marks=.?!", 'vowels="aei"', "allowed_symbols_regex=[a-z=]", "allowed_punctuation="),
    ).toEqual({
      end_marks: ".?!",
      vowels: "aei",
      allowed_symbols_regex: "[a-z=]",
      allowed_punctuation: "",
    });
  });

  it.each([
    ["max_word_count", /write a key, = and its value/],
    ["max_words_count=3", /--set: unknown key .* Did you mean max_word_count/],
    ["max_words=3", /Did you mean max_word_count/],
    ["max_word_count=ten", /--set: max_word_count must be a whole number/],
    ["extends=shipped", /belongs in a rule file/],
  ])("refuses %s", (flag, message) => expect(set(flag)).rejects.toThrow(message));
});

describe("a dictionary that is found", () => {
  /** It knows one word, which tells it from the others. */
  const pair = (stem, word) => ({ [`${stem}.aff`]: "SET UTF-8\n", [`${stem}.dic`]: `1\n${word}\n` });
  const zip = (members) =>
    zipSync(Object.fromEntries(Object.entries(members).map(([name, text]) => [name, bytesOf(text)])));
  const inFolder = (files) =>
    Object.fromEntries(
      Object.entries(files).map(([name, content]) => [`rules/dictionaries/${name}`, content]),
    );
  const load = (language, files) => readRules(stored(inFolder(files)), language, { dictionary: "auto" });
  const REGIONS = {
    ...pair("de_AT_frami", "Jänner"),
    ...pair("de_DE_frami", "Januar"),
    "hyph_de_DE.dic": "UTF-8",
  };

  it.each([
    ["de", pair("de", "Januar"), "Januar"],
    ["de-AT", pair("de", "Januar"), "Januar"],
    ["de", { "DE.DIC": "1\r\nJanuar\r\n", "de.Aff": "\ufeffSET UTF-8\r\n" }, "Januar"],
    ["de", { "de.dic": "Januar\nMai", "de.aff": "" }, "Januar"],
    ["de", REGIONS, "Januar"],
    ["de", pair("de_AT", "Jänner"), "Jänner"],
    ["de", { "de.oxt": zip(REGIONS) }, "Januar"],
    ["de-AT", { "de.oxt": zip(REGIONS) }, "Jänner"],
    [
      "de",
      { "de.xpi": zip({ ...pair("dictionaries/any", "Jänner"), ...pair("__MACOSX/._any", "x") }) },
      "Jänner",
    ],
  ])("is the one for %s (%#)", async (language, files, word) => {
    const rules = await load(language, files);
    expect([await failedRule(rules, `${word}.`), await failedRule(rules, "Hornung.")]).toEqual([
      undefined,
      "dictionary",
    ]);
  });

  it("is never that of another language or region", async () => {
    expect((await load("de", pair("del", "x"))).dictionary).toBeUndefined();
    expect((await load("pt-PT", pair("pt_BR", "x"))).dictionary).toBeUndefined();
  });

  it.each([
    [{ "de.dic": "1\nx" }, /de\.dic: .* Put rules\/dictionaries\/de\.aff beside it/],
    [{ "de.dic": "<!doctype html>", "de.aff": "" }, /holds no list of words/],
    [{ "de.oxt": "<!doctype html>" }, /de\.oxt: this is damaged/],
    [{ "de.oxt": zip({ "hyph_de.dic": "UTF-8" }) }, /holds no spelling dictionary/],
    [
      { "de.oxt": zip({ ...pair("old", "x"), ...pair("new", "y") }) },
      /several dictionaries \(new\.dic, old\.dic\)/,
    ],
  ])("is refused with its cause (%#)", (files, message) =>
    expect(load("de", files)).rejects.toThrow(message),
  );
});
