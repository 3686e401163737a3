import { readFileSync } from "node:fs";
import axe from "axe-core";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, describe, expect, onTestFinished } from "vitest";
import { describeNeeding, findProgram } from "../../support/needs.js";
import { fillStorage, hostSite, temporarySite } from "../../support/site.js";
import { RULES, startStudioIn, studioWith } from "../support.js";

const executablePath = findProgram("chromium", "chromium-browser", "google-chrome");
const OFFLINE = ["gpu", "quic", "background-networking", "component-update", "sync"].map(
  (name) => `--disable-${name}`,
);

export const PATIENTLY = { timeout: 30_000 };
export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };

let browser;
/** The built site, while tests run against it. */
let site;

export const describeInBrowser = (name, tests) =>
  describeNeeding("Chromium", executablePath, name, () => {
    beforeAll(async () => (browser = await chromium.launch({ executablePath, args: OFFLINE })));
    afterAll(() => browser.close());
    tests();
  });

function onSite(tests) {
  beforeAll(async () => {
    site = await temporarySite();
    return () => (site = site.remove());
  });
  tests();
}

export const describeSite = (name, tests) => describeInBrowser(name, () => onSite(tests));

/** For tests that use `openStudio`. */
export const describeOnBothHosts = (name, tests) =>
  describeInBrowser(name, () => {
    describe("under sayable studio", tests);
    describe("as a web page", () => onSite(tests));
  });

/** A browser's profile. The test fails if a tab throws, breaks its policy, or asks anything of another origin. */
async function openProfile(origin, { device, folder, breaksPolicy }) {
  const options = { viewport: { width: 800, height: 800 }, reducedMotion: "reduce", ...device };
  const profile = folder
    ? await chromium.launchPersistentContext(folder, { executablePath, args: OFFLINE, ...options })
    : await browser.newContext(options);
  const faults = [];
  profile.on("weberror", (event) => faults.push(event.error().stack));
  if (!breaksPolicy)
    profile.on("console", (message) => /Security Policy/.test(message.text()) && faults.push(message.text()));
  profile.on("request", (request) => new URL(request.url()).origin === origin || faults.push(request.url()));
  onTestFinished(async () => {
    await profile.close();
    expect(faults).toEqual([]);
  });
  return profile;
}

async function tabIn(profile, url) {
  const page = await profile.newPage();
  await page.goto(url.href);
  return page;
}

/** A tab at a studio's address. */
export const openTab = async ({ url }, device) => tabIn(await openProfile(url.origin, { device }), url);

/**
 * The site on a host of its own, for a browser that has stored `files`, and that keeps its profile in `folder` if one
 * is given. The test fails if the host is asked for anything but the site's files.
 */
export async function visitSite({ files, version, host, ...options } = {}) {
  if (!host) {
    host = await hostSite(site.folder);
    onTestFinished(() => {
      host.close();
      // A browser looks for an icon of the text file at which the storage is filled.
      expect(host.strays.filter((request) => request !== "GET /favicon.ico")).toEqual([]);
    });
  }
  const profile = await openProfile(host.url.origin, options);
  if (files) {
    const page = await tabIn(profile, new URL("README.txt", host.url));
    const encoded = Object.entries(files).map(([path, bytes]) => [
      path,
      Buffer.from(bytes).toString("base64"),
    ]);
    await page.evaluate(fillStorage, { files: Object.fromEntries(encoded), version });
    await page.close();
  }
  return { host, profile, newTab: () => tabIn(profile, host.url) };
}

/** Waits until the page shows a screen, and no work is under way. */
export async function settled(page) {
  await page.locator("main :is(form, .columns, .card)").first().waitFor();
  await expect.poll(() => page.locator(".work").count(), { timeout: 100_000 }).toBe(0);
  return page;
}

async function openOnSite(files, language, names, device) {
  const text = { id: "first", language, files: names.map((path) => ({ path })), runs: [] };
  const content = { texts: names.length > 0 ? [text] : [], dropped: [], reviewer: 0 };
  const project = JSON.stringify({ format: "sayable studio", version: 2, content });
  const visit = await visitSite({ files: { ...files, "sayable-studio/project.json": project }, device });
  const newTab = async () => settled(await visit.newTab());
  async function restart() {
    for (const tab of visit.profile.pages()) await tab.close();
    return newTab();
  }
  return { ...visit, page: await newTab(), newTab, restart };
}

/**
 * The page with these texts open, under a rule file with the content `rules` (null: none). A test that uses only what
 * this gives holds for any host. `restart` closes every tab, ends the studio at once, and gives the page anew.
 */
export async function openStudio({ language = "en", texts = {}, rules = RULES, device } = {}) {
  const files = { ...texts, ...(rules !== null && { [`rules/${language}.toml`]: rules }) };
  const names = Object.keys(texts);
  if (site) return openOnSite(files, language, names, device);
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
