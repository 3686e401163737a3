import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { articles, asDump, bzip2 } from "../../support/corpus.js";
import { refuse, stallAfter, startWikimedia } from "../../support/wikimedia-server.js";
import { RULES, studioOnTales, studioWith, TALES } from "../support.js";
import {
  alerts,
  button,
  describeInBrowser,
  dropFile,
  expectSound,
  goTo,
  listed,
  openTab,
  PATIENTLY,
  shows,
  token,
} from "./support.js";

const SANG = "The miller sang all day.";

describeInBrowser("choosing a text and tuning its rules", () => {
  it("asks for a language by its name and for a file, and names a wrong one", async () => {
    const page = await openTab(await studioWith({}));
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
      .locator("[type=file]")
      .setInputFiles({ name: "a.txt", mimeType: "", buffer: Buffer.from(TALES) });
    await button(page, "Remove a.txt").waitFor();
    await button(page, "Show me the sentences").click();
    await listed(page).toContain(SANG);
    await shows(page, "too little text to learn");
  });

  it("shows a full disk during an upload as a message", async () => {
    const page = await openTab(await studioWith({}, "", { fileLimit: 64 }));
    await dropFile(page, "long.txt", TALES.repeat(40_000));
    await alerts(page, /^long\.txt: /);
  });

  it("downloads a Wikipedia, with progress and cancel", async () => {
    const server = await startWikimedia();
    server.addExport({ database: "enwiki", parts: [bzip2(asDump(articles(2)))] });
    server.fail(/./, refuse(503, { "retry-after": "0" }));
    server.fail(/^GET .*\.bz2$/, stallAfter(100));
    const page = await openTab(await studioWith({ "rules/en.toml": RULES }, "-l en", { env: server.env }));
    await button(page, "Its Wikipedia").click();
    await page.getByLabel("Your e-mail address").fill("me@example.org");
    await button(page, "Show me the sentences").click();
    await page.getByRole("progressbar", { name: "Downloading Wikipedia" }).waitFor();
    await shows(page, /0 of 0 MB · tried again once/);
    await expectSound(page);
    await button(page, "Cancel").click();
    await button(page, "Show me the sentences").click();
    await listed(page).toHaveLength(12);
  });

  it("blocks a clicked word, shows what that lost, and undoes it after a reload", async () => {
    const studio = await studioOnTales();
    const page = await openTab(studio);
    await token(page, "sang").click();
    await expectSound(page);
    await button(page, "Block this word").click();
    await button(page, "−1 lost").click();
    await listed(page).toEqual([SANG]);
    expect(await page.locator("mark").allTextContents()).toEqual(["sang"]);
    await expectSound(page);
    await page.reload();
    await button(page, "Undo").click();
    await listed(page).toContain(SANG);
    expect(studio.read("rules/en.toml")).toBe(RULES);
  });

  it("blocks a phrase by a drag, or by the keyboard alone", async () => {
    const page = await openTab(await studioOnTales());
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

  it("lists by reason, allows the marked letter, and moves a slider", async () => {
    const studio = await studioOnTales();
    const page = await openTab(studio);
    await button(page, /^A letter that is not allowed/).click();
    await listed(page).toEqual(["The café opens at noon."]);
    await page.locator("mark").click();
    await button(page, "Allow this character").click();
    await shows(page, "+1 gained");
    await listed(page).toHaveLength(3);
    await page.getByRole("slider", { name: "Most words" }).fill("8");
    await shows(page, "Most words: 8");
    expect(studio.read("rules/en.toml")).toContain("max_word_count = 8 # one breath");
  });

  it("searches, and judges a sentence of one's own", async () => {
    const page = await openTab(await studioOnTales());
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
    const page = await openTab(await studioWith({ "rules/he.toml": "", "a.jsonl": line }, "-l he a.jsonl"));
    await page.getByRole("textbox", { name: "Try a sentence" }).fill(texts[0]);
    await listed(page).toEqual(expect.arrayContaining(texts));
    await shows(page, "<i>Title");
    expect(await page.locator("main :is(img, b, i)").count()).toBe(0);
    const hebrew = page.locator(".sentence", { hasText: "Ada" });
    expect([await hebrew.getAttribute("dir"), await hebrew.getAttribute("lang")]).toEqual(["rtl", "he"]);
  });

  it("edits the rule file, with errors in place, and loses no typing", async () => {
    const studio = await studioOnTales();
    const page = await openTab(studio);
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
    expect(studio.read("rules/en.toml")).toBe(`${RULES}other_patterns = ["(sang)"]`);
  });

  it("keeps every key of a fast typist, who goes on during a save", async () => {
    const studio = await studioOnTales();
    const page = await openTab(studio);
    const typed = "# The quick brown fox jumps over the lazy dog.\n".repeat(6);
    await goTo(page, "Rule file");
    await page.getByRole("textbox").press("Control+End");
    await page.keyboard.type(typed, { delay: 3 });
    const held = new Promise((resolve) => void page.route("**/api/save?*", resolve, { times: 1 }));
    await page.keyboard.press("Control+s");
    await page.keyboard.type("# More");
    await (await held).continue();
    await shows(page, "Edited the rule file");
    expect(studio.read("rules/en.toml")).toBe(RULES + typed);
    await expect
      .poll(async () => (await studio.call("editor")).draft?.base, PATIENTLY)
      .toBe((await studio.call("editor")).file.base);
    await button(page, "Save and apply").click();
    await expect.poll(() => studio.read("rules/en.toml"), PATIENTLY).toBe(`${RULES}${typed}# More`);
  });

  it("notices a change from outside, also while the user types", async () => {
    const studio = await studioOnTales();
    const page = await openTab(studio);
    const write = (text) => writeFileSync(join(studio.cwd, "rules/en.toml"), text);
    write("max_word_count = [");
    await alerts(page, "the last good rules are in use");
    await listed(page).toContain(SANG);
    await page.getByRole("link", { name: "Open the rule file" }).click();
    await page.getByRole("textbox").pressSequentially("# Typed");
    write("# By hand\n");
    await shows(page, "The file has changed since you began to edit");
    await shows(page, "# Typed");
    await expectSound(page);
    await button(page, "Discard my edits").click();
    await shows(page, "# By hand");
  });

  it("says so when the studio no longer answers", async () => {
    const page = await openTab(await studioOnTales());
    await listed(page).toContain(SANG);
    await page.route("**/api/**", (route) => route.abort());
    await alerts(page, "The studio has stopped");
  });
});
