import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { createExplainer } from "../../../dist/node/rule-files/explainer.js";
import { DISK } from "../../../dist/node/rule-files/load.js";
import { checkRules } from "../../../dist/tasks/rule-check/check.js";
import { draftRules } from "../../../dist/node/learning/draft.js";
import { folderWith, sayable } from "../../support/command.js";
import { describeWithShared, shared } from "../../support/needs.js";

async function draft(language, lines) {
  const { text } = await draftRules({ language, inputs: lines && [lines.map((line) => ({ text: line }))] });
  const rules = join(folderWith({ "draft.toml": text }), "draft.toml");
  expect(await checkRules(DISK, { language, rules })).toMatchObject([{ errors: [], warnings: [] }]);
  expect(text).not.toMatch(/regex|patterns/);
  const explain = await createExplainer(language, rules);
  return { text, accepts: (sentence) => explain(sentence).ok };
}

describe("a draft from the alphabet alone", () => {
  it.each([
    ["de", "Sie rief „Grüß Gott“ über den Zaun.", "Sie rief „Grüß Gott über den Zaun."],
    ["de", "Der Fluss ist lang.", "Der Fluss , der lang ist."],
    ["en", 'She said "come in."', "She came in and,"],
    ["en", "The ferry left early.", "The BBC left early."],
    ["tr", "İnce ırmak köyden geçer.", "İnce ırmak Łódź içinden geçer."],
    ["es", "¿Dónde está el río?", "¿dónde está el río?"],
    ["el", "Πού είναι το ποτάμι;", "Πού είναι το river;"],
    ["hy", "Գետը երկար է և խոր։", "Գետը երկար է և"],
    ["ka", "მდინარე ძალიან გრძელია.", "მდინარე ძალიან გრძელია"],
    ["ar", "هل النهر طويل، أم قصير؟", "هل النهر long أم قصير؟"],
    ["hi", "यह नदी बहुत लंबी है।", "यह नदी बहुत लंबी है"],
    ["ko", "강이 아주 긴 곳.", "강이 아주 long 곳."],
    ["zh-TW", "河水從山上流下來。", `${"河水從山上流下來，".repeat(5)}很涼。`],
    ["ja", "川のそばにカフェーがある。", "川。"],
    ["th", "แม่น้ำสายนี้ยาวมาก", "แม่น้ำ"],
    ["bo", "ཆུ་བོ་འདི་ཧ་ཅང་རིང་པོ་རེད།", "ཆུ་བོ་འདི་ཧ་ཅང་རིང་པོ་"],
    ["sr-Latn", "Reka je veoma dugačka.", "Река је веома дугачка."],
    ["mhr", "Эҥер пеш кужу.", "Eŋer peš kužu."],
    ["qaa", "Ŋa ɓe ɗum.", "Ŋa ɓe % ɗum."],
  ])("for %s takes %s", async (language, good, bad) => {
    expect([good, bad].map((await draft(language)).accepts)).toEqual([true, false]);
  });
});

describe("a draft from text", () => {
  const many = (line) => Array(400).fill(line);

  it("learns letters and abbreviations, but not a verb that ends sentences", async () => {
    const { text, accepts } = await draft("qaa", [
      ...many("Ŋa ɓe tuk. mala ɗum idi. Ɓe mala ŋa idi."),
      "Ŋa ɓe Жук idi.",
    ]);
    expect(text).toContain('abbreviations = ["tuk"]');
    expect(
      ["Ɗum mala ŋa idi.", "Ɗum mala ŋa tuk.", "Ɗum Жук ŋa idi.", "Ɗum zala ŋa idi."].map(accepts),
    ).toEqual([true, false, false, false]);
  });

  it("learns which single letters are words, and whether words have inner capitals", async () => {
    const plain = await draft("qaa", many("Malama a tuki idi."));
    expect(["Tuki a mala.", "Tuki k mala.", "Tuki iMala.", "Tuki mlk mala."].map(plain.accepts)).toEqual([
      true,
      false,
      false,
      false,
    ]);
    expect((await draft("qaa", many("Mala iMala tuki."))).accepts("Tuki iMala mala.")).toBe(true);
  });

  it("lists the words that point to the page, where the language's file has them", async () => {
    const { text } = await draft("el");
    const rules = join(folderWith({ "el.toml": text }), "el.toml");
    const sentence = "Το ποτάμι περιγράφεται πιο κάτω.";
    expect((await createExplainer("el", rules))(sentence).failures).toEqual([
      { rule: "article_phrases", match: "πιο κάτω" },
    ]);
    expect((await createExplainer("el", rules, { lines: true }))(sentence).ok).toBe(true);
  });

  it("takes no unit for a word of one letter", async () => {
    const { text } = await draft("qaa", many("Malama a tuki 12 m idi."));
    expect(text).toContain('one_letter_words = ["a"]');
  });

  it("gives a tip on brackets that its own rules accept", async () => {
    const { text } = await draft("lv");
    const rules = join(
      folderWith({ "lv.toml": text.replace("# remove_asides", "remove_asides") }),
      "lv.toml",
    );
    expect((await createExplainer("lv", rules))("Upe ir ļoti gara (un dziļa).").ok).toBe(true);
  });

  it("follows the text's script and quotes where CLDR has others", async () => {
    const { accepts } = await draft("sr", many("Reka „Sava“ je veoma dugačka."));
    expect(["Reka „Drina“ je čista.", "Река је веома дугачка."].map(accepts)).toEqual([true, false]);
  });

  it("learns a terminator that the segmenter lacks", async () => {
    const { text, accepts } = await draft("qaa", many("Mala tuk idi꛲"));
    expect(text).toMatch(/terminators = \[\s*"꛲", "\."/);
    expect(accepts("Mala idi tuk꛲")).toBe(true);
  });
});

describe("rules init", () => {
  it("writes rules/LANG.toml, and replaces it only by force", async () => {
    const cwd = folderWith({ "rules/lv.toml": "# mine" });
    const file = () => readFileSync(join(cwd, "rules/lv.toml"), "utf8");
    expect([(await sayable("rules init lv", { cwd })).status, file()]).toEqual([2, "# mine"]);
    await sayable("rules init -l lv --force", { cwd });
    expect(file()).toContain("reject_scars = true");
    expect((await sayable("rules init lv -o -", { cwd })).stdout).toBe(file());
  });

  it.each(["rules init", "rules init ../up", "rules init lv missing.txt"])("refuses %s", async (command) => {
    expect((await sayable(command, { cwd: folderWith() })).status).toBe(2);
  });
});

describeWithShared("rules init on a small wiki", () => {
  it("gives over 500 sentences unedited", async () => {
    const [dump, cwd] = [shared("data/dumps/ltgwiki.xml.bz2"), folderWith()];
    await sayable(["rules", "init", "ltg", dump], { cwd });
    expect(await sayable("rules check -l ltg", { cwd })).toMatchObject({ status: 0, stderr: "" });
    const { lines } = await sayable(["extract", "-l", "ltg", dump], { cwd });
    expect(lines.length).toBeGreaterThan(500);
    expect(lines.filter((line) => !/^\p{Lu}.*[.?!]["”]?$/u.test(line))).toEqual([]);
  });
});
