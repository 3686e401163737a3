import { readFileSync } from "node:fs";
import axe from "axe-core";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { describeNeeding, findProgram } from "../../support/needs.js";
import { RULES, startStudioIn, studioWith } from "../support.js";

const executablePath = findProgram("chromium", "chromium-browser", "google-chrome");
const OFFLINE = ["gpu", "quic", "background-networking", "component-update", "sync"].map(
  (name) => `--disable-${name}`,
);

export const PATIENTLY = { timeout: 30_000 };
export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };

let browser;

export const describeInBrowser = (name, tests) =>
  describeNeeding("Chromium", executablePath, name, () => {
    beforeAll(async () => (browser = await chromium.launch({ executablePath, args: OFFLINE })));
    afterAll(() => browser.close());
    tests();
  });

/** A tab at a studio's address. The test fails if it throws, breaks its policy, or asks anything of another address. */
export async function openTab({ url }, device) {
  const page = await browser.newPage({
    viewport: { width: 800, height: 800 },
    reducedMotion: "reduce",
    ...device,
  });
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.stack));
  page.on("console", (message) => /Security Policy/.test(message.text()) && faults.push(message.text()));
  page.on("request", (request) => request.url().startsWith(url.origin) || faults.push(request.url()));
  onTestFinished(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
  await page.goto(url.href);
  return page;
}

/**
 * The page with these texts open, under a rule file with the content `rules` (null: none). A test that uses only what
 * this gives holds for any host. `restart` closes every tab, ends the studio at once, and gives the page anew.
 */
export async function openStudio({ language = "en", texts = {}, rules = RULES, device } = {}) {
  const files = { ...texts, ...(rules !== null && { [`rules/${language}.toml`]: rules }) };
  const names = Object.keys(texts);
  let studio = await studioWith(files, names.length > 0 ? `-l ${language} ${names.join(" ")}` : "");
  const tabs = [];
  const newTab = async () => (tabs[tabs.length] = await openTab(studio, device));
  async function restart() {
    for (const tab of tabs.splice(0)) await tab.close();
    await studio.stop("SIGKILL");
    studio = await startStudioIn(studio.cwd);
    await studio.settled();
    return newTab();
  }
  return { page: await newTab(), newTab, restart };
}

export const button = (page, name) => page.getByRole("button", { name });
export const goTo = (page, name) => page.getByRole("navigation").getByRole("link", { name }).click();
export const shows = (page, text) => page.getByText(text).first().waitFor();
export const alerts = (page, text) => page.getByRole("alert").filter({ hasText: text }).first().waitFor();
export const token = (page, text) => page.locator("[data-token]").getByText(text, { exact: true }).first();
export const listed = (page) => expect.poll(() => page.locator(".sentence").allTextContents(), PATIENTLY);

/** In both colour schemes: no serious finding of axe, and nothing wider than the window. */
export async function expectSound(page) {
  await page.evaluate(axe.source);
  for (const colorScheme of ["light", "dark"]) {
    await page.emulateMedia({ colorScheme });
    const { violations } = await page.evaluate("axe.run({ resultTypes: ['violations'], preload: false })");
    const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
    expect(
      serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${colorScheme} ${id} ${html}`)),
    ).toEqual([]);
  }
  const width = await page.locator("html").evaluate((root) => root.scrollWidth);
  expect(width).toBeLessThanOrEqual(page.viewportSize().width);
}

/** Drops a file anywhere on the page. */
export async function dropFile(page, name, content) {
  await page.locator("main :is(form, .columns)").first().waitFor();
  const dataTransfer = await page.evaluateHandle(
    ([name, bytes]) => {
      const transfer = new globalThis.DataTransfer();
      transfer.items.add(new File([Uint8Array.from(atob(bytes), (byte) => byte.charCodeAt(0))], name));
      return transfer;
    },
    [name, Buffer.from(content).toString("base64")],
  );
  await page.locator("main").dispatchEvent("drop", { dataTransfer });
}

export const toSetup = (page) => page.getByTitle("Change the language or the text").click();

export async function chooseLanguage(page, name) {
  await page.getByRole("searchbox").fill(name);
  await page.locator(".options").first().getByText(name, { exact: true }).first().click();
}

/** The content of the file that a button gives. */
export async function downloadBy(page, name) {
  const [file] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  return readFileSync(await file.path(), "utf8");
}

export const download = (page, title) => downloadBy(page, `Download: ${title}`);

export async function runWholeText(page, screen = "Review") {
  await goTo(page, screen);
  await button(page, "Run the whole text").click();
  await page.locator(".reading-list, .product").first().waitFor();
}
