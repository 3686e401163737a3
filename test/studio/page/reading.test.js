import { expect, it } from "vitest";
import { articleOf, articles, asDump, spelt } from "../../support/corpus.js";
import {
  alerts,
  button,
  describeOnBothHosts,
  download,
  expectSound,
  goTo,
  listed,
  openStudio,
  PATIENTLY,
  PHONE,
  runWholeText,
  shows,
} from "./support.js";

const ODD = "The Qwxzyk passes the mill.";
const FOOLS = ["The miller is a fool.", "A fool sat by the river.", "The river took the fool."];
const PLAIN = Array.from(
  { length: 41 },
  (_, n) => `The ${spelt(n % 7)} river passes the ${spelt(n % 6)} mill.`,
);
const TEXTS = { "mill.txt": [...PLAIN, ...FOOLS, ODD].join("\n") };

const row = (page, text) => button(page, `Reject: ${text}`);
const next = (page) => button(page, "The rest are good");
const shown = (page) => page.locator(".reading-text .sentence").allTextContents();
const counts = (page, view, amount) => button(page, new RegExp(`^${view} ${amount}$`)).waitFor();
const lines = async (page) => (await download(page, "All sentences")).trim().split("\n");

async function reading(options) {
  const opened = await openStudio({ texts: TEXTS, ...options });
  await runWholeText(opened.page);
  return opened;
}

describeOnBothHosts("reading them all", () => {
  it("shows the most doubtful first, turns pages, and hands in only what was seen", async () => {
    const { page } = await reading();
    const first = await shown(page);
    expect([first.length, first[0]]).toEqual([20, ODD]);
    expect(await page.locator("mark").first().textContent()).toBe("Qwxzyk");
    await row(page, ODD).dblclick();
    await counts(page, "Rejected", 1);
    await expectSound(page);
    await next(page).dblclick();
    await counts(page, "To read", 25);
    await listed(page).not.toContain(ODD);
    await goTo(page, "Finish");
    await shows(page, "19 of them have been seen.");
    expect(await lines(page)).toHaveLength(44);
    await page.getByLabel("Hand in only those that were seen").check();
    await shows(page, /^19 sentences$/);
    expect((await lines(page)).sort()).toEqual(first.slice(1).sort());

    await goTo(page, "Review");
    await button(page, "Back to the last page").click();
    await listed(page).toEqual(first);
    await row(page, ODD).click();
    await counts(page, "Rejected", 0);
    await button(page, "Mark this page as not read").click();
    await counts(page, "To read", 45);
  });

  it("takes a correction only if it passes the rules, and takes it back", async () => {
    const { page, restart } = await reading();
    const field = page.getByRole("textbox");
    await button(page, `Correct: ${ODD}`).click();
    await field.fill("The ugly cat passes the mill.");
    await field.press("Enter");
    await alerts(page, "The rules would drop this");
    await expectSound(page);
    await field.fill("The cat passes. It is slow.");
    await field.press("Enter");
    await alerts(page, "must be one sentence");
    await field.fill("The cat passes the mill.");
    await page.reload();
    await button(page, `Correct: ${ODD}`).click();
    await button(page, "Save").click();
    await listed(page).toContain("The cat passes the mill.");

    const again = await restart();
    await goTo(again, "Finish");
    const all = await lines(again);
    expect([all.length, all.at(-1)]).toEqual([45, "The cat passes the mill."]);
    await goTo(again, "Review");
    await button(again, /^Corrected/).click();
    await listed(again).toHaveLength(1);
    await button(again, `Correct: ${ODD}`).click();
    await button(again, "Back to the original").click();
    await listed(again).toEqual([ODD]);
  });

  it("offers the fix that drops a sentence's like, shows those first, and undoes it", async () => {
    const { page } = await reading();
    await row(page, FOOLS[0]).click();
    await page.getByRole("group", { name: "Which word is at fault?" }).getByText("fool").click();
    await shows(page, "stands in 2 more sentences");
    expect((await page.locator(".like").allTextContents()).sort()).toEqual(FOOLS.slice(1).sort());
    await button(page, "Block it, and reject 2 more").click();
    await counts(page, "Rejected", 3);
    await goTo(page, "Finish");
    expect((await lines(page)).join()).not.toContain("fool");
    expect(await button(page, "Download: Text for a pull request").isDisabled()).toBe(true);
    await goTo(page, "Rule file");
    await shows(page, '"fool"');
    await button(page, "Undo").first().click();
    await shows(page, "Undid the last change");
    await goTo(page, "Finish");
    expect((await lines(page)).filter((line) => line.includes("fool"))).toEqual(FOOLS.slice(1));
  });

  it("keeps verdicts over a change of rules, a new run and a restart, and out of every download", async () => {
    const { page, restart } = await reading();
    await row(page, ODD).click();
    await next(page).click();
    await counts(page, "Read", 20);
    await goTo(page, "Sentences");
    await page.getByRole("slider", { name: "Most words" }).fill("12");
    await shows(page, "Most words: 12");
    const again = await restart();
    await goTo(again, "Finish");
    await button(again, "Run again").click();
    await shows(again, "Earlier runs of this text");
    await shows(again, "19 of them have been seen.");
    for (const title of [
      "The submission",
      "All sentences",
      "A balanced selection",
      "The review sheet",
      "The report",
    ]) {
      const content = await download(again, title);
      expect([title, content.includes(FOOLS[0]), content.includes(ODD)]).toEqual([title, true, false]);
    }
    expect(await download(again, "Text for a pull request")).toMatch(/45 sentences[^]*taken out 1 /);
    await expectSound(again);
  });

  it("neither corrects nor replaces an article's sentence", async () => {
    const { page } = await reading({ texts: { "wiki.xml": asDump(articles(10)) } });
    const [first] = await shown(page);
    expect(await button(page, /^Correct:/).count()).toBe(0);
    await row(page, first).click();
    await goTo(page, "Finish");
    const all = await lines(page);
    expect(all).not.toContain(first);
    expect([all.length, all.filter((line) => articleOf(line) === articleOf(first)).length]).toEqual([29, 2]);
  });

  it("works by keyboard alone, and loses no key to a reload or a second tab", async () => {
    const { page, newTab } = await reading();
    const other = await newTab();
    await goTo(other, "Review");
    await row(other, FOOLS[0]).click();
    const first = await shown(page);
    const [good] = first.filter((text) => !FOOLS.includes(text)).slice(1);
    for (const key of ["ArrowDown", "x"]) await page.keyboard.press(key);
    for (let steps = first.indexOf(good); steps > 0; steps--) await page.keyboard.press("ArrowDown");
    await page.keyboard.press("e");
    await page.keyboard.press("Control+a");
    await page.keyboard.type("Next comes a new mill.\n");
    await listed(page).toContain("Next comes a new mill.");
    await page.keyboard.press("n");
    await page.reload();
    await counts(page, "Rejected", 2);
    await counts(page, "Corrected", 1);
    await counts(page, "To read", 25);
  });

  it("fits a phone, by touch and from the right", async () => {
    const words = ["הילד", "הסוס", "המלך", "הרופא", "החתול", "הזמר"];
    const text = words.flatMap((one) => words.map((other) => `${one} ראה את ${other} ליד הנהר.`)).join("\n");
    const { page } = await reading({ language: "he", rules: "", texts: { "a.txt": text }, device: PHONE });
    const first = page.locator(".reading-text").first();
    await first.tap();
    await page.locator(".row-panel .letters button").first().tap();
    await button(page, /^Block it/).waitFor();
    const [box, sentence] = [
      await first.locator(".reading-box").boundingBox(),
      await first.locator(".sentence").boundingBox(),
    ];
    expect(box.x).toBeGreaterThan(sentence.x);
    await expectSound(page);
    await next(page).tap();
    await expect.poll(() => shown(page), PATIENTLY).toHaveLength(16);
    await button(page, "Random sample").tap();
    await button(page, "Spelling").tap();
    await shows(page, "2 of 35");
    await expectSound(page);
    for (const [screen, sign] of [
      ["Finish", ".product"],
      ["Sentences", ".sentence-row"],
      ["Rule file", ".cm-editor"],
    ]) {
      await goTo(page, screen);
      await page.locator(sign).first().waitFor();
      await expectSound(page);
      // As in a translation of the page itself.
      await page.locator("html").evaluate((root) => (root.dir = "rtl"));
      expect(await page.locator("html").evaluate((root) => root.scrollWidth)).toBe(360);
      await page.locator("html").evaluate((root) => (root.dir = "ltr"));
    }
  });
});
