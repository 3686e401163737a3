// The web page in Chromium, driven as a visitor would. Memory is read from /proc, so this needs Linux.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium, type Page } from "playwright-core";
import { sample } from "./inputs.js";
import { fromRoot, runOnce, sayable } from "./measure.js";
import { CHROMIUM, median, secondsSince } from "./studio.js";

interface Host {
  url: URL;
  gzippedBytes(): number;
  close(): void;
}

const { hostSite, temporarySite } = (await import(pathToFileURL(fromRoot("test/support/site.js")).href)) as {
  hostSite: (folder: string) => Promise<Host>;
  temporarySite: () => Promise<{ folder: string; remove: () => void }>;
};

interface Visit {
  page: Page;
  host: Host;
  /** Of all the browser's processes, with shared memory counted once. */
  megabytes: () => Promise<number>;
}

function megabytesOf(pid: number): number {
  try {
    return Number(/^Pss: +(\d+)/m.exec(readFileSync(`/proc/${pid}/smaps_rollup`, "utf8"))?.[1] ?? 0) / 1000;
  } catch {
    return 0;
  }
}

/** A first visit, with a profile on the disk: a private window would keep its storage in memory. */
async function visit<Result>(use: (visit: Visit) => Promise<Result>): Promise<Result> {
  const site = await temporarySite();
  const host = await hostSite(site.folder);
  const folder = mkdtempSync(join(tmpdir(), "sayable-profile-"));
  const profile = await chromium.launchPersistentContext(folder, CHROMIUM);
  try {
    const session = await profile.browser()!.newBrowserCDPSession();
    const megabytes = async () =>
      (await session.send("SystemInfo.getProcessInfo")).processInfo.reduce(
        (sum, { id }) => sum + megabytesOf(id),
        0,
      );
    const page = profile.pages()[0]!;
    page.setDefaultTimeout(1_800_000);
    await page.goto(host.url.href);
    await page.getByRole("searchbox").fill("Welsh");
    await page.locator(".options button").first().waitFor();
    return await use({ page, host, megabytes });
  } finally {
    await profile.close();
    host.close();
    site.remove();
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Playwright's own waiting looks only twice a second, or needs `eval`, which the page's policy forbids. */
const until = (page: Page, selector: string) =>
  page.evaluate(`new Promise((found) => {
    const look = () => (document.querySelector(${JSON.stringify(selector)}) ? found() : setTimeout(look, 20));
    look();
  })`);

async function press(page: Page, selector: string): Promise<void> {
  await until(page, selector);
  await page.evaluate(`document.querySelector(${JSON.stringify(selector)}).click()`);
}

const RUN_BUTTON = ".empty .primary:enabled";

/** From the drop of a file until the whole text can be run: reading, drafting, the first sentences and learning. */
async function openText(page: Page, language: string, path: string): Promise<number> {
  await page.getByRole("searchbox").fill(language);
  await page.locator(".options code").getByText(language, { exact: true }).click();
  const start = performance.now();
  await page.getByLabel("Drop files").setInputFiles(path);
  await press(page, ".setup .primary:enabled");
  await until(page, ".sentence");
  await press(page, "nav [href='#finish']");
  await until(page, RUN_BUTTON);
  return secondsSince(start);
}

async function runText(page: Page): Promise<number> {
  const start = performance.now();
  await press(page, RUN_BUTTON);
  await until(page, ".product");
  return secondsSince(start);
}

/** The command drafts and learns too, so the page's whole way is set against it. */
export async function measureSite(rounds: number): Promise<void> {
  const bytes = await visit(({ host }) => Promise.resolve(host.gzippedBytes()));
  console.log(`\nThe first screen takes ${(bytes / 1000).toFixed(0)} KB, gzipped.`);
  console.log("\n| text | command, one thread | page, drop to result | ratio | of that, the run |");
  console.log("| --- | --- | --- | --- | --- |");
  for (const [language, name] of [
    ["fur", "wikis/furwiki.xml.gz"],
    ["en", "documents/en-pride-and-prejudice.epub"],
  ] as const) {
    const times: number[][] = [];
    while (times.length < rounds) {
      const command = runOnce(sayable("extract", "-l", language, sample(name), "--threads", "1")).seconds;
      const [opening, run] = await visit(async ({ page }) => [
        await openText(page, language, sample(name)),
        await runText(page),
      ]);
      times.push([command, opening + run, (opening + run) / command, run]);
    }
    const medians = times[0]!.map((_, at) => median(times.map((round) => round[at]!)).toFixed(1));
    console.log(
      `| ${basename(name)} | ${medians[0]} s | ${medians[1]} s | ${medians[2]}× | ${medians[3]} s |`,
    );
  }
}

/** In the page: notes its longest task, and each state of the progress bar. */
const WATCH = `
  window.watched = { longest: 0, shares: new Set() };
  new PerformanceObserver((list) => {
    for (const { duration } of list.getEntries()) watched.longest = Math.max(watched.longest, duration);
  }).observe({ type: "longtask" });
  setInterval(() => watched.shares.add(document.querySelector("progress")?.value), 200);`;

export function measureLongText(dump: string): Promise<void> {
  return visit(async ({ page, megabytes }) => {
    let peak = 0;
    const note = (now: number) => (peak = Math.max(peak, now));
    const timer = setInterval(() => void megabytes().then(note, () => undefined), 500);
    try {
      await page.evaluate(WATCH);
      const opening = await openText(page, "en", dump);
      console.log(
        `\n${basename(dump)} is read and learnt from in ${opening.toFixed(0)} s, with ${peak.toFixed(0)} MB.`,
      );
      await press(page, RUN_BUTTON);
      await until(page, "progress:not([value='0'])");
      const start = performance.now();
      await press(page, ".work button");
      await until(page, RUN_BUTTON);
      console.log(`A run is cancelled in ${secondsSince(start).toFixed(1)} s.`);
      await page.evaluate("watched.shares.clear()");
      const seconds = await runText(page);
      const [longest, steps] = await page.evaluate<number[]>("[watched.longest, watched.shares.size]");
      console.log(
        `A whole run gives ${await page.locator(".figure").innerText()} in ${seconds.toFixed(0)} s, and its bar moves ${steps} times.\n` +
          `The browser takes at most ${peak.toFixed(0)} MB. The page's longest task takes ${longest!.toFixed(0)} ms.`,
      );
    } finally {
      clearInterval(timer);
    }
  });
}
