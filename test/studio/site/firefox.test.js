// The main journey in Firefox, which only WebDriver BiDi can drive as it is installed.
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import puppeteer from "puppeteer-core";
import { expect, it, onTestFinished } from "vitest";
import { folderWith, sayable } from "../../support/command.js";
import { spelt } from "../../support/corpus.js";
import { describeNeeding, findProgram, root } from "../../support/needs.js";
import { pdfOf, typeset } from "../../support/pdf.js";
import { hostSite, temporarySite } from "../../support/site.js";

const executablePath = findProgram("firefox-esr");
const PATIENTLY = { timeout: 90_000 };

const BACKGROUND_TRAFFIC = [
  "app.normandy.enabled",
  "browser.region.update.enabled",
  "datareporting.healthreport.uploadEnabled",
  "dom.push.connection.enabled",
  "extensions.getAddons.cache.enabled",
  "extensions.systemAddon.update.enabled",
  "network.captive-portal-service.enabled",
  "network.connectivity-service.enabled",
  "toolkit.telemetry.enabled",
];

/** What the preferences do not switch off ends at a proxy that passes nothing on. */
async function launchFirefox(downloads) {
  const proxy = createServer((_, response) => response.writeHead(403).end()).listen(0, "127.0.0.1");
  await once(proxy, "listening");
  const through = (kind) => ({
    [`network.proxy.${kind}`]: "127.0.0.1",
    [`network.proxy.${kind}_port`]: proxy.address().port,
  });
  const extraPrefsFirefox = {
    ...Object.fromEntries(BACKGROUND_TRAFFIC.map((name) => [name, false])),
    ...{ "network.proxy.type": 1, ...through("http"), ...through("ssl") },
    ...{ "network.proxy.failover_direct": false, "network.proxy.allow_bypass": false },
    ...{ "network.trr.mode": 5, "network.dns.disablePrefetch": true },
    ...{ "browser.download.folderList": 2, "browser.download.dir": downloads },
    "browser.download.alwaysOpenPanel": false,
  };
  const browser = await puppeteer.launch({ browser: "firefox", executablePath, extraPrefsFirefox });
  onTestFinished(async () => {
    await browser.close();
    proxy.close().closeAllConnections();
  });
  return browser;
}

const BOOK = [
  "The miller sang all day. His daughter carried the flour to town. Nobody came before noon.",
  "A heron stood in the shallow water. The wheel turned slowly behind it. Was the river cold?",
  ...Array.from(
    { length: 3 },
    (_, n) => `The ${spelt(n)} mill has 3 wheels, and they all turn in the same stream.`,
  ),
];

describeNeeding("Firefox", executablePath, "the web page in Firefox", () => {
  it("leads from a PDF and a wiki to the command's sentences, over a reload and offline", async () => {
    const site = await temporarySite();
    const host = await hostSite(site.folder);
    onTestFinished(() => (host.close(), site.remove()));
    // So large that workers share it.
    const wiki = readFileSync(join(root, "examples/wiki.xml"), "utf8").replace(
      "<page>",
      `${" ".repeat(1_200_000)}<page>`,
    );
    const cwd = folderWith({ "mill.pdf": pdfOf(typeset(BOOK)), "wiki.xml": wiki });
    const downloads = folderWith();
    const page = await (await launchFirefox(downloads)).newPage();
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));

    const find = ([selector, text]) =>
      [...globalThis.document.querySelectorAll(selector)].find(
        (element) => !element.disabled && (element.ariaLabel ?? element.textContent).includes(text),
      );
    const waitFor = (selector, text) =>
      page.waitForFunction(find, PATIENTLY, [selector, text]).catch(async () => {
        throw new Error(`No ${text} in:\n${await page.$eval("body", (body) => body.innerText)}`);
      });
    const click = async (text, selector = "button, a") => (await waitFor(selector, text)).click();
    const add = async (name) => (await waitFor(".drop-zone input", "")).uploadFile(join(cwd, name));
    async function download(title, name) {
      await click(title);
      const path = join(downloads, name);
      const isThere = () => existsSync(path) && !readdirSync(downloads).some((one) => one.endsWith(".part"));
      await expect.poll(() => isThere() && readFileSync(path).length, PATIENTLY).toBeTruthy();
      return readFileSync(path, "utf8");
    }

    await page.goto(host.url.href);
    await (await waitFor("[type=search]", "")).type("English");
    await click("English", ".options button");
    await add("mill.pdf");
    await waitFor(".file-card", "The miller sang all day.");
    await click("Show me the sentences");
    await click("heron", "[data-token]");
    await click("Block this word");
    await waitFor("button", "−1 lost");
    await click("Review", "nav a");
    await click("Run the whole text");
    await click("Reject: Was the river cold?");
    await click("Finish", "nav a");
    await waitFor("p", "1 rejected");

    host.isDown = true;
    await page.reload();
    await waitFor("p", "1 rejected");
    const submission = await download("Download: The submission", "submission.tsv");
    const { stdout } = await sayable("extract -l en mill.pdf --format tsv", { cwd });
    expect(stdout).toMatch(/heron[^]*cold/);
    expect(submission).toBe(stdout.replace(/^.*(heron|cold).*\n/gm, ""));

    host.isDown = false;
    await click("mill.pdf", "button.project");
    await click("Remove mill.pdf");
    await add("wiki.xml");
    await waitFor(".file-card", "Wiki articles");
    await click("Show me the sentences");
    await click("Finish", "nav a");
    await click("Run the whole text");
    const { stdout: picks, lines } = await sayable("extract -l en wiki.xml", { cwd });
    expect(lines.length).toBeGreaterThan(0);
    expect(await download("Download: All sentences", "sentences.txt")).toBe(picks);
    const zip = `sayable-project-${new Date().toISOString().slice(0, 10)}.zip`;
    await download("Save the project", zip);
    await click("wiki.xml", "button.project");
    await (await waitFor("[accept]", "")).uploadFile(join(downloads, zip));
    await waitFor("h2", "What you will get");
    expect([...faults, ...host.strays]).toEqual([]);
  }, 400_000);
});
