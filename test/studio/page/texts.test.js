import { expect, it } from "vitest";
import { articles, asDump } from "../../support/corpus.js";
import { eafOf } from "../../support/field-texts.js";
import { zipOf } from "../../support/formats.js";
import { boxAt, pdfOf, textAt } from "../../support/pdf.js";
import { docxOf, openDocumentOf } from "../../formats/documents/office-files.js";
import { TALES } from "../support.js";
import {
  alerts,
  button,
  chooseLanguage,
  describeOnBothHosts,
  download,
  dropFile,
  expectSound,
  goTo,
  listed,
  openStudio,
  PATIENTLY,
  PHONE,
  runWholeText,
  shows,
  token,
  toSetup,
} from "./support.js";

const SANG = "The miller sang all day.";
const ARABIC = ["ذهب الولد إلى السوق.", "البيت قريب من النهر.", "الشمس مشرقة هذا الصباح."].join("\n");
const HARBOUR = "The ferry leaves before dawn.\nGulls follow every boat home.\n";

const start = (page) => button(page, "Show me the sentences").click();
const card = (page, name) => page.locator(".file-card", { hasText: name });

async function replaceText(page, old, name, text) {
  await toSetup(page);
  await button(page, `Remove ${old}`).click();
  await card(page, old).waitFor({ state: "detached" });
  await dropFile(page, name, text);
  await card(page, name).waitFor();
  await start(page);
}

describeOnBothHosts("a second text or language", () => {
  it("keeps each text's source words, run and verdicts, over a restart too", async () => {
    const { page, restart } = await openStudio({ texts: { "tales.txt": TALES } });
    await runWholeText(page);
    await button(page, `Reject: ${SANG}`).click();
    await goTo(page, "Finish");
    await page.getByLabel("Source").pressSequentially("Mill tales");
    await page.getByLabel("Why it is in the public domain").fill("I wrote them");
    await page.getByLabel("Domain (optional)").selectOption("Finance");
    await page.reload();
    await replaceText(page, "tales.txt", "harbour.txt", HARBOUR);
    await listed(page).toHaveLength(2);
    await runWholeText(page, "Finish");
    const second = await download(page, "The submission");
    expect(second).toContain("The ferry leaves before dawn.\tharbour.txt\t\t\t\t\n");
    await shows(page, "must say why its text is in the public domain");

    const again = await restart();
    await toSetup(again);
    await button(again, /tales\.txt.* 3 sentences/).waitFor();
    await expectSound(again);
    await button(again, /tales\.txt.* 3 sentences/).click();
    await listed(again).toContain(SANG);
    await goTo(again, "Finish");
    const first = await download(again, "The submission");
    expect(first).toContain("hill.\tMill tales\tI wrote them\t\tFinance\t\n");
    expect(first).not.toContain(SANG);
    expect(await button(again, "Run again").count()).toBe(0);
  });

  it("asks before it drafts rules from a text in another script or language", async () => {
    const { page } = await openStudio({ language: "ar", rules: "", texts: { "souq.txt": ARABIC } });
    await toSetup(page);
    await button(page, /^Change$/).click();
    await chooseLanguage(page, "Welsh");
    await start(page);
    await alerts(page, /Is this text in Welsh\?.*Arabic script/);
    await expectSound(page);
    await button(page, "Choose another language").click();
    await chooseLanguage(page, "Urdu");
    await start(page);
    await alerts(page, "You opened it as Arabic before");
    await button(page, "Choose another text").click();
    await button(page, /^Change$/).click();
    await chooseLanguage(page, "Welsh");
    await dropFile(page, "afon.txt", "Mae'r afon yn oer heddiw.\nRoedd y ci yn cysgu wrth y drws.\n");
    await card(page, "afon.txt").waitFor();
    await start(page);
    await listed(page).toHaveLength(2);
  });

  it("offers a new draft for a new text, which keeps one's fixes and can be undone", async () => {
    const { page } = await openStudio();
    await chooseLanguage(page, "Scots");
    await dropFile(page, "souq.txt", ARABIC);
    await card(page, "souq.txt").waitFor();
    await start(page);
    await button(page, "Yes, it is Scots").click();
    await page.getByRole("textbox", { name: "Try a sentence" }).fill("The miller sang.");
    await token(page, "miller").click();
    await button(page, "Block this word").click();
    await shows(page, "Blocked the word");
    await page.getByRole("textbox", { name: "Try a sentence" }).fill("");
    await replaceText(page, "souq.txt", "tales.txt", `${HARBOUR}${SANG}`);
    await shows(page, "drafted from another text");
    await shows(page, "No sentence passes yet");
    await button(page, "Draft again from this text").click();
    await listed(page).toEqual(expect.arrayContaining(HARBOUR.trim().split("\n")));
    await listed(page).toHaveLength(2);
    await button(page, "Undo").click();
    await button(page, "Keep these rules").click();
    await page.getByText("drafted from another text").waitFor({ state: "detached" });
  });

  it("says before a second run of articles that the first one's files must go", async () => {
    const { page } = await openStudio({ texts: { "wiki.xml": asDump(articles(10)) } });
    await runWholeText(page, "Finish");
    await shows(page, "only Mozilla may import it");
    await goTo(page, "Sentences");
    await page.getByRole("slider", { name: "Most words" }).fill("12");
    await shows(page, "Most words: 12");
    await goTo(page, "Finish");
    await button(page, "Run again").click();
    await alerts(page, "must be discarded");
    await expectSound(page);
    await button(page, "Cancel").click();
    await button(page, "Run again").click();
    await button(page, "I will discard them").click();
    await shows(page, "Earlier runs of this text");
  });

  it("makes no submission of a copyrighted book unless that is overruled, and makes scripts to record", async () => {
    const book = [
      "The Project Gutenberg eBook of Mill Tales",
      "** This is a COPYRIGHTED Project Gutenberg eBook, Details Below **",
      "*** START OF THE PROJECT GUTENBERG EBOOK MILL TALES ***",
      `${SANG} Was the river cold? The ferry leaves before dawn. Gulls follow every boat home.`,
      "*** END OF THE PROJECT GUTENBERG EBOOK MILL TALES ***",
    ].join("\n\n");
    const { page } = await openStudio({ rules: "", texts: { "book.txt": book } });
    await runWholeText(page, "Finish");
    await shows(page, "book.txt: Project Gutenberg's header says that this book is copyrighted");
    expect(await button(page, "Download: The submission").isDisabled()).toBe(true);
    await page.getByLabel("I have the right").check();
    expect(await download(page, "The submission")).toContain(SANG);
    await page.getByLabel("Sentences", { exact: true }).fill("2");
    await page.getByLabel("Questions").fill("50");
    await page.getByLabel("Format").selectOption("ljspeech");
    expect(await download(page, "A balanced selection")).toMatch(
      /^[\w-]+\|Was the river cold\?\|Was the river cold\?$/m,
    );
    await page.getByLabel("Format").selectOption("piper");
    await page.getByLabel("Exclamations").fill("50");
    expect(await download(page, "A balanced selection")).toMatch(/^([\w-]+\t[^\t\n]+\n){2}$/);
    await page
      .getByRole("status")
      .filter({ hasText: /exclamation/i })
      .waitFor();
  });
});

describeOnBothHosts("files", () => {
  it("are checked as they are dropped, each with its own column and encoding, and count once", async () => {
    const { page, restart } = await openStudio({ language: "de", rules: "", device: PHONE });
    await chooseLanguage(page, "German");
    const sheet =
      "eins;zwei\nDer Hund bellt laut.;Die Mühle steht still.\nDas Tor ist zu.;Der Bär schläft süß.\n";
    await dropFile(page, "zwei.csv", Buffer.from(sheet, "latin1"));
    await alerts(page, "more than one column may hold the sentences");
    await page.getByLabel("Encoding of zwei.csv").selectOption("windows-1252");
    await page.getByLabel("The column of sentences in zwei.csv").selectOption('2 "zwei"');
    await card(page, "zwei.csv").getByText("Die Mühle steht still.").waitFor();
    await dropFile(page, "a.txt", "Die Tür ist grün.\n");
    await card(page, "a.txt").getByText("One sentence or paragraph a line").waitFor();
    await dropFile(page, "copy.txt", "Die Tür ist grün.\n");
    await dropFile(page, "scan.png", Buffer.from("\x89PNG\r\n", "latin1"));
    await alerts(page, /^scan\.png: this is a picture\. Save its text .* This file is left out\.$/);
    expect(await page.locator(".file-card").count()).toBe(3);
    await expectSound(page);

    const again = await restart();
    await chooseLanguage(again, "German");
    await alerts(again, "scan.png");
    await start(again);
    await listed(again).toEqual(expect.arrayContaining(["Die Mühle steht still.", "Die Tür ist grün."]));
    await listed(again).toHaveLength(3);
  });

  it("can be dropped on any screen, as a folder too, and a wiki is kept apart", async () => {
    const { page } = await openStudio({ texts: { "tales.txt": TALES } });
    await goTo(page, "Rule file");
    await page.locator(".cm-content").waitFor();
    await page.evaluate(
      (files) => {
        const entries = Object.entries(files).map(([name, text]) => ({
          name,
          isFile: true,
          file: (give) => give(new File([text], name)),
        }));
        const folderOf = (name, inside) => ({
          name,
          createReader: () => ({ readEntries: (give) => give(inside.splice(0, 1)) }),
        });
        const folder = folderOf("books", [entries[0], folderOf("more", entries.slice(1))]);
        const dataTransfer = { types: ["Files"], items: [{ webkitGetAsEntry: () => folder }] };
        globalThis.document
          .querySelector(".cm-content")
          .dispatchEvent(Object.assign(new Event("drop", { bubbles: true }), { dataTransfer }));
      },
      { "harbour.txt": HARBOUR, ".DS_Store": "x", "wiki.xml": asDump(articles(2)) },
    );
    await card(page, "wiki.xml").getByText("Wiki articles").waitFor();
    await button(page, "Keep the others").click();
    await expect
      .poll(() => page.locator(".file-head bdi").allTextContents(), PATIENTLY)
      .toEqual(["tales.txt", "harbour.txt"]);
    await start(page);
    await listed(page).toEqual(expect.arrayContaining([SANG, "The ferry leaves before dawn."]));
  });

  it("may be a PDF, scripture, a workbook, a zip, or a table or transcription with a choice", async () => {
    const { page } = await openStudio();
    await chooseLanguage(page, "English");
    const table = (...rows) =>
      `<w:tbl>${rows.map((row) => `<w:tr>${row.map((cell) => `<w:tc><w:p><w:r><w:t>${cell}</w:t></w:r></w:p></w:tc>`).join("")}</w:tr>`).join("")}</w:tbl>`;
    const cell =
      "<table:table><table:table-row><table:table-cell><text:p>The barn is full.</text:p></table:table-cell></table:table-row></table:table>";
    const files = [
      ["a.pdf", pdfOf([textAt(72, 72, "The wind turns the sails.")]), "PDF", "The wind turns the sails."],
      [
        "b.usfm",
        "\\id RUT\n\\c 1\n\\p\n\\v 1 The harvest came early.\n",
        "Scripture",
        "The harvest came early.",
      ],
      ["c.ods", openDocumentOf("spreadsheet", cell), "Workbook", "The barn is full."],
      ["d.zip", zipOf({ "in/a.txt": "The gate stood open.\n" }), "a line", "The gate stood open."],
    ];
    for (const [name, content, format, sentence] of files) {
      await dropFile(page, name, content);
      await card(page, name).getByText(sentence).waitFor();
      expect(await card(page, name).locator(".file-head").textContent()).toContain(format);
    }
    await dropFile(
      page,
      "e.docx",
      docxOf(
        table(["Der Hund bellt laut.", "The dog barks loudly."], ["Das Tor ist zu.", "The door is shut."]),
      ),
    );
    await alerts(page, /more than one column may hold the sentences\. Choose one below\./);
    await page.getByLabel("The column of sentences in e.docx").selectOption("2");
    await card(page, "e.docx").locator(".like").getByText("The dog barks loudly.").waitFor();
    await dropFile(
      page,
      "f.eaf",
      eafOf([
        { name: "tx", texts: ["Mbwa amelala nje."] },
        { name: "ft", parent: "tx", texts: ["The dog sleeps outside."] },
      ]),
    );
    await page.getByLabel("The tier of sentences in f.eaf").selectOption("2");
    await card(page, "f.eaf").locator(".like").getByText("The dog sleeps outside.").waitFor();
    await dropFile(page, "g.pdf", pdfOf([boxAt(72, 72, 100, 100)]));
    await card(page, "g.pdf").getByRole("alert").waitFor();
    expect(await page.locator("main").textContent()).not.toMatch(/--|sayable|tesseract|ocrmypdf|pdftotext/);
    await start(page);
    await listed(page).toEqual(
      expect.arrayContaining([
        ...files.map((file) => file[3]),
        "The dog barks loudly.",
        "The dog sleeps outside.",
      ]),
    );
    await listed(page).toHaveLength(7);
  });

  it("may be a dictionary", async () => {
    const { page } = await openStudio({ texts: { "tales.txt": TALES } });
    await listed(page).toHaveLength(3);
    await dropFile(page, "en_GB.dic", "5\nthe\nmiller\nsang\nall\nday\n");
    await alerts(page, "Add the one that ends in .aff too");
    await dropFile(page, "en_GB.aff", "SET UTF-8\n");
    await card(page, "en_GB.aff").waitFor();
    await start(page);
    await listed(page).toEqual([SANG]);
    await button(page, "Undo").click();
    await listed(page).toHaveLength(3);
  });
});

describeOnBothHosts("the language and the goal", () => {
  it("finds a locale by any name, takes a code as that code, and offers only a Wikipedia that there is", async () => {
    const { page } = await openStudio();
    const found = () => expect.poll(() => page.locator(".options code").first().textContent(), PATIENTLY);
    for (const [typed, code] of [
      ["cymraeg", "cy"],
      ["Dimli", "zza"],
      ["PT", "pt"],
      ["sv_se", "sv-SE"],
      ["bkh", "bkh"],
    ]) {
      await page.getByRole("searchbox").fill(typed);
      await found().toBe(code);
    }
    await page.getByRole("searchbox").press("Enter");
    await shows(page, "Bakoko");
    expect(await button(page, "Its Wikipedia").count()).toBe(0);
  });

  it("shows the way to the sentences that open the locale, and lists its variants", async () => {
    const tales = `${SANG}\nThe mill is old.\nThe barn is full.`;
    const { page } = await openStudio({ language: "sco", texts: { "tales.txt": tales } });
    await shows(page, "Common Voice opens Scots at");
    await shows(page, "747 to go");
    await replaceText(page, "tales.txt", "harbour.txt", HARBOUR);
    await shows(page, "748 to go");
    await runWholeText(page, "Finish");
    await toSetup(page);
    await button(page, /tales\.txt/).click();
    await shows(page, "745 to go. Your other texts count with 2.");

    const welsh = (await openStudio({ language: "cy", texts: { "tales.txt": TALES } })).page;
    await runWholeText(welsh, "Finish");
    await shows(welsh, "Welsh is open in Common Voice already");
    await welsh.getByLabel("Variant").selectOption("cy-midwales");
    expect(await download(welsh, "The submission")).toContain("\tcy-midwales\n");
  });
});
