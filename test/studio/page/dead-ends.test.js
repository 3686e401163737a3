import { expect, it } from "vitest";
import { RULES, TALES } from "../support.js";
import {
  alerts,
  button,
  describeOnBothHosts,
  expectSound,
  goTo,
  listed,
  openStudio,
  PHONE,
  shows,
  token,
} from "./support.js";

const SANG = "The miller sang all day.";
const LONG = "The miller and the baker and the cook all sat by the old mill in the sun.";

const slide = (page, name, value) => page.getByRole("slider", { name }).fill(String(value));

async function typeAtEnd(page, text) {
  await goTo(page, "Rule file");
  await page.getByRole("textbox").press("Control+End");
  await page.keyboard.insertText(text);
}

describeOnBothHosts("a dead end has a button", () => {
  it("for a list without full stops", async () => {
    const texts = { "list.txt": "The miller sang all day\nThe ferry leaves before dawn\n" };
    const { page } = await openStudio({
      texts,
      rules: 'end_marks = ".?"\nneeds_punctuation_end = true\n',
      device: PHONE,
    });
    await shows(page, "A closing mark is missing at the end of 2 sentences");
    await expectSound(page);
    await button(page, "Take them without one").tap();
    await listed(page).toHaveLength(2);
  });

  it("for a limit that the validator overrules, and a least above the most", async () => {
    const { page } = await openStudio({
      texts: { "a.txt": `${SANG}\n${LONG}` },
      rules: "common_voice_validator = true\n",
    });
    await slide(page, "Most words", 20);
    await shows(page, "Common Voice takes at most 14 words");
    await shows(page, "Another rule still drops them: Common Voice would refuse it");
    await button(page, "This is not for Common Voice").click();
    await listed(page).toContain(LONG);
    await slide(page, "Most words", 4);
    await shows(page, "Most words: 4");
    await slide(page, "Fewest words", 5);
    await shows(page, "the least, 5, is above the most, 4");
    await button(page, "Most words: make it 5").click();
    await listed(page).toEqual([SANG]);
  });

  it("for a fix that changed nothing, and for a rule that can be turned off", async () => {
    const { page } = await openStudio({ texts: { "a.txt": `${SANG}\nThe ugly duck had 3 eggs.` } });
    await button(page, /^Dropped/).click();
    await token(page, "ugly").click();
    await button(page, "Allow this word").click();
    await shows(page, "Another rule still drops them: Contains a number");
    await button(page, "Show them").click();
    await button(page, "Turn this rule off").click();
    await shows(page, "Turned a rule off");
    expect(await button(page, /^Contains a number/).count()).toBe(0);
  });

  it("and both forms of an apostrophe are one", async () => {
    const texts = ["The miller's dog ran off.", "The miller’s cat sat still.", SANG];
    const { page } = await openStudio({ texts: { "a.txt": texts.join("\n") }, rules: "" });
    await page.getByRole("searchbox").fill("miller's");
    await listed(page).toHaveLength(2);
    await token(page, /^miller.s$/).click();
    await button(page, "Block this word").click();
    await shows(page, "−2 lost");
  });
});

describeOnBothHosts("the rule file's tab", () => {
  it("marks a repeated key on its own line, until it is gone", async () => {
    const { page } = await openStudio({ texts: { "tales.txt": TALES } });
    await typeAtEnd(page, 'disallowed_words = [\n  "a",\n]\n');
    await alerts(page, `Line ${RULES.split("\n").length}: `);
    await page.keyboard.press("Control+z");
    await page.getByRole("alert").waitFor({ state: "detached" });
  });

  it("keeps typing through a fix in another tab, which also leaves it alone", async () => {
    const { page, newTab, restart } = await openStudio({ texts: { "tales.txt": TALES } });
    const other = await newTab();
    await goTo(other, "Rule file");
    await other.getByRole("textbox").waitFor();
    await typeAtEnd(page, "min_word_count = 6 # typed\n");
    await shows(page, "Not saved yet");
    await goTo(other, "Sentences");
    await token(other, "flour").click();
    await button(other, "Block this word").click();
    await shows(page, "Saving keeps both");

    const again = await restart();
    await goTo(again, "Rule file");
    await button(again, "Save and apply").click();
    await shows(again, "Edited the rule file");
    await shows(again, '"flour"');
    await shows(again, "# typed");
    await shows(again, /^Saved$/);
  });
});
