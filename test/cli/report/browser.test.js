import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, expect, it } from "vitest";
import { folderWith } from "../../support/command.js";
import { describeNeeding, describeWithShared, findProgram, shared } from "../../support/needs.js";
import { article, reportOn, SETTINGS as settings } from "./support.js";

const executablePath = findProgram("chromium", "chromium-browser", "google-chrome");
const OFFLINE = ["gpu", "quic", "background-networking", "component-update", "sync"].map(
  (name) => `--disable-${name}`,
);
const PHONE = { width: 320, height: 640 };

describeNeeding("Chromium", executablePath, "the report in a browser", () => {
  let browser;
  beforeAll(async () => (browser = await chromium.launch({ executablePath, args: OFFLINE })));
  afterAll(() => browser.close());

  async function open({ html }, options) {
    const page = await browser.newPage({ viewport: PHONE, offline: true, ...options });
    const requests = [];
    page.on("request", (request) => requests.push(request.url()));
    await page.goto(pathToFileURL(join(folderWith({ "report.html": html }), "report.html")).href);
    return { page, requests };
  }

  async function overflowOf(page) {
    await page.locator("details").evaluateAll((all) => all.forEach((details) => (details.open = true)));
    return page.locator("html").evaluate((root) => root.scrollWidth - root.clientWidth);
  }

  it("works on a phone without scripts or a network", async () => {
    const articles = Array.from({ length: 40 }, (_, number) => article(number));
    // An article that has given three sentences shows no rejected one.
    const strict = { ...settings, other_patterns: ["cold|calm|wide"] };
    const { page, requests } = await open(await reportOn([articles], { settings: strict }), {
      javaScriptEnabled: false,
    });
    const gap = page.locator(".gap").first();
    expect(await gap.isVisible()).toBe(false);
    await page.getByText("Text is missing").click();
    expect(await gap.isVisible()).toBe(true);
    expect(await gap.innerText()).toBe("missing: {{depth}}");
    expect(await overflowOf(page)).toBe(0);
    expect(requests).toHaveLength(1);
  });

  it("shows markup in sentences, titles and rules as text", async () => {
    const text = `Write <script>this</script> &amp; <img src="${"x".repeat(150)}">`;
    const input = [{ title: '"><img src=y>', url: "javascript:void(0)", text }];
    const { page } = await open(await reportOn([input], { settings: { other_patterns: ["<script>"] } }));
    expect(await page.locator("script, img, a:not([href^='#'])").count()).toBe(0);
    expect(await page.locator(".sentence").allTextContents()).toEqual([text]);
    expect(await page.locator("cite").textContent()).toBe(input[0].title);
    expect(await overflowOf(page)).toBe(0);
  });

  it("sets a Hebrew sentence from the right, though it opens with a Latin name", async () => {
    const { page } = await open(
      await reportOn([[{ title: "א", text: "Ada גרה ליד 2 נהרות גדולים." }]], { language: "he" }),
    );
    const [line, mark] = await Promise.all(
      [".sentence", "mark"].map((name) => page.locator(name).boundingBox()),
    );
    expect(await page.locator(".examples li").getAttribute("dir")).toBe("rtl");
    expect(mark.x).toBeGreaterThan(line.x + line.width / 2);
  });

  describeWithShared("real right-to-left articles", () => {
    it.each(["ar", "he", "fa"])("fit a phone in %s", async (language) => {
      const { page } = await open(
        await reportOn([shared(`data/dumps/tiny/${language}.xml.bz2`)], { language }),
      );
      expect(await overflowOf(page)).toBe(0);
      expect(await page.locator(`ul[lang=${language}] li[dir=rtl]`).count()).toBeGreaterThan(0);
    });
  });
});
