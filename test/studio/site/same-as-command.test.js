import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { folderWith, sayable } from "../../support/command.js";
import { xlsxOf } from "../../support/formats.js";
import { describeWithShared, shared } from "../../support/needs.js";
import { button, describeSite, download, runWholeText, settled, shows, visitSite } from "../page/support.js";

const sample = (path) => () => readFileSync(shared("data", path));

function workbook() {
  const lines = sample("accepted/cy.txt")().toString().split("\n").filter(Boolean);
  return xlsxOf({ Sheet: [["No", "Sentence"], ...lines.map((line, index) => [String(index), line])] });
}

/** The wiki and the sheet get drafted rules, and the others shipped ones. All are learnt from. */
const INPUTS = [
  ["a wiki", "ff", "ffwiki.xml.bz2", sample("wikis/ffwiki.xml.bz2")],
  ["a book", "en", "pinocchio.txt", sample("documents/en-pinocchio.txt")],
  ["a PDF", "de", "alice.pdf", sample("more/de-alice.pdf")],
  ["a sheet", "cy", "sentences.xlsx", workbook],
];

describeWithShared("real texts", () =>
  describeSite("the web page, beside the command", () => {
    it.each(INPUTS)(
      "gives the same bytes for %s",
      async (_, language, name, contentOf) => {
        const buffer = Buffer.from(await contentOf());
        const page = await (await visitSite()).newTab();
        page.setDefaultTimeout(100_000);
        await page.getByRole("searchbox").fill(language);
        await page.locator(".options code").getByText(language, { exact: true }).click();
        await page.getByLabel("Drop files").setInputFiles({ name, mimeType: "", buffer });
        await button(page, "Show me the sentences").click();
        await shows(page, "What you will get");
        await runWholeText(await settled(page), "Finish");
        await page.getByLabel("Why it is in the public domain").fill("Old");

        const cwd = folderWith({ [name]: buffer });
        const extract = `extract -l ${language} ${name} -q`;
        const { stdout, lines } = await sayable(extract, { cwd });
        expect(lines.length).toBeGreaterThan(50);
        expect(await download(page, "All sentences")).toBe(stdout);
        await sayable(`${extract} --rationale Old -o submission.tsv`, { cwd });
        expect(await download(page, "The submission")).toBe(
          readFileSync(join(cwd, "submission.tsv"), "utf8"),
        );
      },
      240_000,
    );
  }),
);
