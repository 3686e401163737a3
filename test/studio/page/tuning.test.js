import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { RULES, TALES } from "../support.js";
import {
  alerts,
  button,
  describeOnBothHosts,
  download,
  dropFile,
  expectSound,
  goTo,
  listed,
  openStudio,
  PHONE,
  runWholeText,
  shows,
  token,
} from "./support.js";

const SANG = "The miller sang all day.";

const onTales = () => openStudio({ texts: { "tales.txt": TALES } });

async function savedRules(page) {
  await goTo(page, "Rule file");
  await shows(page, /^Saved$/);
  return (await page.locator(".cm-line").allTextContents()).join("\n");
}

describeOnBothHosts("choosing a text and tuning its rules", () => {
  it("asks for a language by its name and for a file, and names a wrong one", async () => {
    const { page } = await openStudio();
    await page.getByRole("searchbox").fill("scot");
    await button(page, /^Scots/).waitFor();
    await expectSound(page);
    await button(page, /^Scots/).click();
    await dropFile(page, "scan.rtf", "{\\rtf1");
    await alerts(page, "scan.rtf: this is rich text");
    expect(await button(page, "Show me the sentences").isDisabled()).toBe(true);
    await expectSound(page);
    await button(page, "Remove scan.rtf").click();
    await page
      .getByLabel("Drop files")
      .setInputFiles({ name: "a.txt", mimeType: "", buffer: Buffer.from(TALES) });
    await button(page, "Remove a.txt").waitFor();
    await button(page, "Show me the sentences").click();
    await listed(page).toContain(SANG);
    await shows(page, "too little text to learn");
  });

  it("blocks a clicked word, shows what that lost, and undoes it after a reload", async () => {
    const { page } = await onTales();
    await token(page, "sang").click();
    await expectSound(page);
    await button(page, "Block this word").click();
    await button(page, "−1 lost").click();
    await listed(page).toEqual([SANG]);
    expect(await page.locator("mark").allTextContents()).toEqual(["sang"]);
    await expectSound(page);
    await page.reload();
    await goTo(page, "Rule file");
    await button(page, "Undo").first().click();
    await goTo(page, "Sentences");
    await listed(page).toContain(SANG);
    expect(await savedRules(page)).toBe(RULES);
  });

  it("blocks a phrase by a drag, or by the keyboard alone", async () => {
    const { page } = await onTales();
    await token(page, "sold").hover();
    await page.mouse.down();
    await token(page, "flour").hover();
    await page.mouse.up();
    await button(page, "Block this phrase").click();
    await shows(page, /Blocked the phrase “.sold his flour.”/);
    await listed(page).toHaveLength(2);
    await page.locator(".sentence", { hasText: SANG }).focus();
    for (const key of ["Enter", "ArrowRight", "Shift+ArrowRight"]) await page.keyboard.press(key);
    await button(page, "Block this phrase").waitFor();
    for (const key of ["Tab", "Enter"]) await page.keyboard.press(key);
    await shows(page, /Blocked the phrase “.miller sang.”/);
  });

  it("blocks a phrase on a phone, and lists the prose that a reader left out", async () => {
    const text = `# Tales\n\n${SANG} The ferry leaves before dawn.\n\n| a | b |\n| - | - |\n| The barn is full of hay. | x |\n`;
    const { page } = await openStudio({ texts: { "tales.md": text }, device: PHONE });
    await token(page, "miller").tap();
    await button(page, "Add the next word").tap();
    await expectSound(page);
    await button(page, "Block this phrase").tap();
    await shows(page, /Blocked the phrase “.miller sang.”/);
    await page.getByText("Why sentences are dropped").tap();
    await button(page, /^Not part of the running text/).tap();
    await listed(page).toContain("The barn is full of hay.");
  });

  it("lists by reason, allows the marked letter, and moves a slider", async () => {
    const { page } = await onTales();
    await button(page, /^A letter that is not allowed/).click();
    await listed(page).toEqual(["The café opens at noon."]);
    await page.locator("mark").click();
    await button(page, "Allow this character").click();
    await shows(page, "+1 gained");
    await listed(page).toHaveLength(3);
    await page.getByRole("slider", { name: "Most words" }).fill("8");
    await shows(page, "Most words: 8");
    expect(await savedRules(page)).toContain("max_word_count = 8 # one breath");
  });

  it("searches, and judges a sentence of one's own", async () => {
    const { page } = await onTales();
    await page.getByRole("searchbox").fill("sang");
    await listed(page).toEqual([SANG]);
    await page.getByRole("searchbox").fill("zebra");
    await shows(page, "Nothing found");
    await page.getByRole("textbox", { name: "Try a sentence" }).fill("It had 3 sails.");
    await shows(page, "A number can be read out in several ways");
    await expectSound(page);
    await page.reload();
    await listed(page).toContain("It had 3 sails.");
  });

  it("shows markup as text, and sets Hebrew from the right", async () => {
    const texts = ['Write <img src="x"> &amp; <b>more.', "Ada גרה ליד נהרות גדולים."];
    const line = JSON.stringify({ id: "1", title: "<i>Title", text: texts.join("\n\n") });
    const { page } = await openStudio({ language: "he", rules: "", texts: { "a.jsonl": line } });
    await page.getByRole("textbox", { name: "Try a sentence" }).fill(texts[0]);
    await listed(page).toEqual(expect.arrayContaining(texts));
    await shows(page, "<i>Title");
    expect(await page.locator("main :is(img, b, i)").count()).toBe(0);
    const hebrew = page.locator(".sentence", { hasText: "Ada" });
    expect([await hebrew.getAttribute("dir"), await hebrew.getAttribute("lang")]).toEqual(["rtl", "he"]);
  });

  it("edits the rule file, with errors in place, and loses no typing", async () => {
    const { page } = await onTales();
    await goTo(page, "Rule file");
    await page.getByRole("textbox").press("Control+End");
    await page.keyboard.insertText('other_patterns = ["(sang"]');
    await alerts(page, "Line 11: ");
    expect(await page.locator(".cm-lintRange-error").first().isVisible()).toBe(true);
    await expectSound(page);
    for (const key of ["ArrowLeft", "ArrowLeft", ")"]) await page.keyboard.press(key);
    await page.reload();
    await shows(page, '"(sang)"');
    await button(page, "Save and apply").click();
    await shows(page, "−1 lost");
    expect(await savedRules(page)).toBe(`${RULES}other_patterns = ["(sang)"]`);
  });

  it("has switches for speech and for numbers in words, which can be undone", async () => {
    const book = [
      "“Come in out of the rain.”",
      "“I do not know the way,” she said.",
      "The mill had 3 sails.",
    ].join("\n");
    const rules = 'allowed_letters = "a-z"\nallowed_punctuation = ".,"\n';
    const { page } = await openStudio({ rules, texts: { "book.txt": book } });
    await shows(page, "No sentence passes yet");
    for (const [name, sentence] of [
      ["Take speech out of its quotes", "Come in out of the rain."],
      ["Take speech without its “she said”", "I do not know the way."],
      ["Spell out numbers and titles", "The mill had three sails."],
    ]) {
      await page.getByLabel(name).check();
      await listed(page).toContain(sentence);
    }
    await button(page, "Undo").click();
    await page.getByRole("checkbox", { name: "Spell out", checked: false }).waitFor();
    await runWholeText(page, "Finish");
    expect(await download(page, "All sentences")).toBe("Come in out of the rain.\nI do not know the way.\n");
  });

  it("goes from the first screen to a download by keyboard alone", async () => {
    const { page } = await openStudio();
    /** Tabs on until this has the focus. */
    async function reach(target, key = "Enter") {
      await target.and(page.locator(":not(:disabled)")).waitFor();
      for (let tabs = 0; !(await target.evaluate((one) => one.matches(":focus"))); tabs++) {
        expect(tabs).toBeLessThan(80);
        await page.keyboard.press("Tab");
      }
      await page.keyboard.press(key);
    }
    const link = (name) => page.getByRole("navigation").getByRole("link", { name });
    await reach(page.getByRole("searchbox"), "e");
    await page.keyboard.type("nglish");
    await reach(button(page, /^English/).first());
    const [chooser] = await Promise.all([
      page.waitForEvent("filechooser"),
      reach(page.getByLabel("Drop files"), "Space"),
    ]);
    await chooser.setFiles({ name: "a.txt", mimeType: "", buffer: Buffer.from(TALES) });
    await reach(button(page, "Show me the sentences"));
    await reach(page.getByRole("slider", { name: "Most words" }), "ArrowLeft");
    await shows(page, "Most words: 13");
    await reach(link("Rule file"));
    await reach(page.getByRole("textbox"), "Tab");
    await reach(link("Review"));
    await reach(button(page, "Run the whole text"));
    await reach(button(page, `Reject: ${SANG}`), "x");
    await reach(button(page, "Random sample"));
    await reach(button(page, "It is good"));
    await shows(page, "2 of 2");
    await reach(link("Finish"));
    const [file] = await Promise.all([
      page.waitForEvent("download"),
      reach(button(page, "Download: All sentences")),
    ]);
    expect(readFileSync(await file.path(), "utf8")).toMatch(/^We met [^\n]*\nThe miller sold [^\n]*\n$/);
  });
});
