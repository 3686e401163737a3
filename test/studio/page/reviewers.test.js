import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import Papa from "papaparse";
import { expect, it } from "vitest";
import { folderWith, sayable } from "../../support/command.js";
import { articles, asDump } from "../../support/corpus.js";
import { studioWith, withWiki } from "../support.js";
import {
  alerts,
  button,
  describeInBrowser,
  describeOnBothHosts,
  download,
  downloadBy,
  dropFile,
  expectSound,
  goTo,
  openStudio,
  openTab,
  runWholeText,
  shows,
} from "./support.js";

/** The columns of the sheet's second and third reviewer. */
const [SECOND, THIRD] = [4, 6];

const asked = (page) => page.locator(".review-sentence").textContent();
const rate = (page, text) => page.locator(".figure", { hasText: text }).waitFor();
const pressed = (page, name) => page.getByRole("button", { name, exact: true, pressed: true }).waitFor();
const sheetOf = async (page) => Papa.parse((await downloadBy(page, "Download the sheet")).trim()).data;

async function toSample(page) {
  await goTo(page, "Review");
  await button(page, "Random sample").click();
  await page.locator(".review-sentence").waitFor();
}

async function sampling() {
  const opened = await openStudio({ texts: { "wiki.xml": asDump(articles(10)) } });
  await runWholeText(opened.page);
  await toSample(opened.page);
  return opened;
}

/** A copy of a sheet, with one column filled from its first row on. */
function filled(rows, column, answers) {
  const copy = rows.map((cells, index) =>
    cells.with(column, index === 0 ? cells[column] : (answers[index - 1] ?? "")),
  );
  return Papa.unparse(copy, { delimiter: ";" });
}

const bringBack = (page, name, text) =>
  page.getByLabel("Bring a sheet back").setInputFiles({ name, mimeType: "", buffer: Buffer.from(text) });

describeOnBothHosts("the random sample", () => {
  it("takes keys faster than it saves them, loses none to a reload, and clears an answer", async () => {
    const { page } = await sampling();
    for (const key of "yy2yyyyy") await page.keyboard.press(key);
    await page.reload();
    await shows(page, "9 of 30");
    await rate(page, "12.5%");
    for (let steps = 0; steps < 6; steps++) await page.keyboard.press("ArrowLeft");
    await pressed(page, "Spelling");
    await expectSound(page);
    await page.keyboard.press("0");
    await shows(page, "from 7 sentences");
    await goTo(page, "Finish");
    await shows(page, /^30 sentences$/);
  });

  it("judges one sentence at a double click, keeps it out of the downloads, and remembers the reviewer", async () => {
    const { page, restart } = await sampling();
    await page.getByRole("group", { name: "Reviewer" }).getByText("2").click();
    const bad = await asked(page);
    await button(page, "Offensive").dblclick();
    await shows(page, "from 1 sentence.");
    const again = await restart();
    await toSample(again);
    await pressed(again, "2");
    await shows(again, "2 of 30");
    await goTo(again, "Finish");
    for (const title of [
      "The submission",
      "All sentences",
      "A balanced selection",
      "The report",
      "Text for a pull",
    ])
      expect(await download(again, title), title).not.toContain(bad);
  });

  it("scores sheets that are brought back as review score does", async () => {
    const { page } = await sampling();
    for (const key of "yy1y") await page.keyboard.press(key);
    const rows = await sheetOf(page);
    const sheets = {
      "ada.csv": filled(rows, SECOND, ["yes", "no", "no", "yes", "yes", "yes"]),
      "bob.csv": filled(rows, THIRD, ["ok", "ok", "ok", "ok", "ok", "ok", "ok", "typo"]),
    };
    for (const text of Object.values(sheets)) await bringBack(page, "review.csv", text);
    const { stdout } = await sayable("review score ada.csv bob.csv", { cwd: folderWith(sheets) });
    const [, expected] = /Error rate: ([\d.]+%)/.exec(stdout);
    await button(page, "Remove review (3).csv").waitFor();
    await rate(page, expected);
    await page.keyboard.press("y");
    await goTo(page, "Finish");
    await shows(page, "3 rejected and left out");
    expect(await download(page, "Text for a pull request")).toContain("8 sentences and 3 reviewers");

    await goTo(page, "Review");
    await button(page, "Remove review (3).csv").click();
    await shows(page, "from 6 sentences");
    await goTo(page, "Finish");
    await shows(page, "2 rejected and left out");
  });

  it("asks what blanks and a maybe mean, and refuses a wrong file", async () => {
    const { page } = await sampling();
    const rows = await sheetOf(page);
    await bringBack(page, "empty.csv", filled(rows, SECOND, []));
    await alerts(page, "empty.csv has no answers yet");
    await bringBack(page, "other.csv", "Sentence,OK?\nThe moon is up.,yes\n");
    await alerts(page, "none of this run’s sentences");
    await dropFile(page, "ada.csv", filled(rows, SECOND, ["no", "maybe", "no"]));
    await shows(page, /ada\.csv, row 3: .*maybe/);
    await expectSound(page);
    await button(page, /^Bad$/).click();
    await page.getByText("not clear").waitFor({ state: "hidden" });
    await button(page, "They are good").click();
    await rate(page, "10.0%");
    await button(page, /^Change$/).click();
    await button(page, "They were not read").click();
    await rate(page, "100.0%");
  });
});

describeInBrowser("a sheet in the studio's folder", () => {
  it("keeps a comment from a spreadsheet, and draws a lost sheet anew", async () => {
    const studio = await studioWith(withWiki(10), "-l en wiki.xml");
    await studio.finish();
    const { path, items } = await studio.onRun("review", { reviewer: 0 });
    const rows = Papa.parse(studio.read(path).trim()).data;
    rows[1].splice(2, 2, "maybe", "ask my aunt");
    writeFileSync(join(studio.cwd, path), Papa.unparse(rows));
    const page = await openTab(studio);
    await toSample(page);
    await shows(page, "1 answer is not clear");
    await button(page, "Grammar").click();
    await button(page, "They were not read").waitFor();
    expect(studio.read(path)).toContain('error,"grammar; ask my aunt"');
    rmSync(join(studio.cwd, path));
    await page.reload();
    await shows(page, "1 of 29");
    expect(await studio.download({ product: "sentences" })).not.toContain(items[0].text);
  });
});
