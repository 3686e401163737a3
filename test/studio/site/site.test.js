// What only the web page has: its storage, its workers, and its life offline. test/studio/page has the rest.
import { appendFileSync, readdirSync, readFileSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { expect, it, onTestFinished } from "vitest";
import { folderWith } from "../../support/command.js";
import { articles, asDump } from "../../support/corpus.js";
import { root } from "../../support/needs.js";
import { pdfOf, typeset } from "../../support/pdf.js";
import { temporarySite } from "../../support/site.js";
import {
  alerts,
  button,
  chooseLanguage,
  describeSite,
  download,
  dropFile,
  expectSound,
  goTo,
  listed,
  openStudio,
  PATIENTLY,
  PHONE,
  runWholeText,
  settled,
  shows,
  token,
  toSetup,
  visitSite,
} from "../page/support.js";
import { TALES } from "../support.js";

const SANG = "The miller sang all day.";
const SOLD = "The miller sold his flour in the little town beyond the hill.";
const STORED = JSON.parse(readFileSync(join(root, "test/fixtures/site/storage-v1.json"), "utf8"));

const onTales = () => openStudio({ texts: { "tales.txt": TALES } });
const fetched = (host, name) => host.requests.some((request) => name.test(request));

async function block(page, word) {
  await token(page, word).click();
  await button(page, "Block this word").click();
  await button(page, /^−\d lost/).waitFor();
}

async function addText(page, language, name, content) {
  await chooseLanguage(page, language);
  await dropFile(page, name, content);
  await button(page, "Show me the sentences").click();
  await shows(page, "What you will get");
  await settled(page);
}

async function savedZip(page) {
  const saving = button(page.getByRole("alert"), "Save the project");
  const [file] = await Promise.all([page.waitForEvent("download"), saving.click()]);
  return readFileSync(await file.path());
}

/** Without an error, as when a browser is short of memory. */
async function endWorker(page, name) {
  for (const worker of page.workers()) {
    if (!(await worker.evaluate("self.name").catch(() => "")).includes(name)) continue;
    await Promise.all([worker.waitForEvent("close"), worker.evaluate("void setTimeout(close)")]);
  }
}

describeSite("the web page", () => {
  it("starts small, fetches a library only when it is needed, and shows an example at once", async () => {
    const { host, newTab } = await visitSite({ device: PHONE });
    const page = await newTab();
    await page.getByRole("searchbox").fill("Welsh");
    await button(page, /^Welsh/).waitFor();
    expect(host.gzippedBytes()).toBeLessThan(1_000_000);
    expect(fetched(host, /hunspell|dictionary-|rregex|rules-|languages-(?!common-voice)/)).toBe(false);
    await expectSound(page);
    const readme = await page.getByRole("link", { name: "How to install it" }).getAttribute("href");
    expect(await (await fetch(new URL(readme, host.url))).text()).toContain("# Sayable");

    await button(page, /Try an example/).click();
    await listed(page).toContain("Was the boat still there?");
    expect(fetched(host, /hunspell/)).toBe(true);
    await toSetup(await settled(page));
    expect(await page.getByText("Its Wikipedia").count()).toBe(0);
    const before = host.gzippedBytes();
    await dropFile(page, "tales.pdf", pdfOf(typeset([`${SANG} ${SOLD}`, `${SOLD} ${SANG}`])));
    await shows(page.locator(".file-card"), SOLD);
    expect(host.gzippedBytes() - before).toBeGreaterThan(300_000);
    expect(await page.locator(".file-card").count()).toBe(1);
  });

  it("lets neither the page nor a worker send anything, or run a text as code", async () => {
    const { host, newTab } = await visitSite({ files: STORED, breaksPolicy: true });
    const page = await settled(await newTab());
    const attempts = `Promise.allSettled([fetch("${host.url}README.txt"), new Promise((go) => setTimeout(go, 0, "1")).then(eval)])
      .then((all) => all.map(({ status }) => status))`;
    expect(page.workers().length).toBeGreaterThan(1);
    for (const place of [page, ...page.workers()])
      expect(await place.evaluate(attempts)).toEqual(["rejected", "rejected"]);
  });

  it("lets no worker start another, at which Firefox may hang, and leaves none of an engine behind", async () => {
    const page = await (await visitSite()).newTab();
    await page.getByRole("searchbox").fill("Welsh");
    await button(page, /^Welsh/).waitFor();
    await page.workers()[0].evaluate("delete self.Worker");
    await button(page, /Try an example/).click();
    await listed(page).toContain("Was the boat still there?");

    const earlier = (await settled(page)).workers();
    expect(earlier.length).toBeGreaterThan(1);
    await endWorker(page, "engine");
    await expect.poll(() => page.workers().filter((one) => earlier.includes(one)), PATIENTLY).toEqual([]);
  });

  it("opens what version 1 of the storage holds", async () => {
    const page = await settled(await (await visitSite({ files: STORED })).newTab());
    await listed(page).toContain("Gulls follow every boat home.");
    await goTo(page, "Finish");
    await shows(page, "1 rejected and left out");
    expect(await download(page, "The submission")).toContain("Gulls follow every boat home.\tHarbour notes");
    expect(await button(page, "Run again").count()).toBe(0);
  });

  it("keeps the work when the browser is closed, and goes on offline after one visit", async () => {
    const folder = folderWith();
    const { host, profile, newTab } = await visitSite({ folder });
    const page = await newTab();
    await addText(page, "Scots", "tales.txt", TALES);
    await block(page, "sang");
    await runWholeText(page, "Finish");
    const sentences = await download(page, "All sentences");
    await profile.close();

    host.isDown = true;
    const again = await settled(await (await visitSite({ folder, host })).newTab());
    await block(again, "flour");
    await goTo(again, "Finish");
    await button(again, "Run again").click();
    await button(again, "Run again").waitFor({ state: "detached" });
    expect(await download(await settled(again), "All sentences")).toBe(sentences.replace(`${SOLD}\n`, ""));
    await dropFile(again, "tales.pdf", pdfOf(typeset([SOLD])));
    await alerts(again, "Connect to the internet and reload");
  });

  it("is replaced by a new version, with the work and for offline use, while an old tab is open", async () => {
    const { page, host, newTab } = await onTales();
    await block(page, "sang");
    await runWholeText(page, "Finish");
    const scriptOf = (tab) => tab.locator("script").getAttribute("src");
    const old = await scriptOf(page);
    const next = await temporarySite("next");
    onTestFinished(next.remove);
    host.publish(next.folder);

    const other = await newTab();
    expect(await scriptOf(other)).not.toBe(old);
    await listed(other).toContain(SOLD);
    await expect.poll(() => scriptOf(page).catch(() => old), PATIENTLY).not.toBe(old);
    const kept = async () => (await globalThis.caches.match("./")).text();
    await expect.poll(() => other.evaluate(kept), PATIENTLY).toContain(await scriptOf(other));
    await page.close();
    host.isDown = true;
    await other.reload();
    await goTo(other, "Finish");
    expect(await download(other, "All sentences")).toMatch(/^(?![^]*sang)[^]*flour/);
  });

  it("goes on in the second tab when the first is closed", async () => {
    const { page, newTab } = await onTales();
    const other = await newTab();
    await block(other, "sang");
    await listed(page).not.toContain(SANG);
    await page.close();
    await other.waitForEvent("worker");
    await block(await settled(other), "flour");
    await goTo(other, "Rule file");
    await shows(other, /"sang"/);
  });

  it("says that the storage is full, loses nothing, and stores it all once there is room", async () => {
    const { host, profile } = await visitSite({ folder: folderWith() });
    const page = await profile.newPage();
    const session = await profile.newCDPSession(page);
    const setQuota = (quotaSize) =>
      session.send("Storage.overrideQuotaForOrigin", { origin: host.url.origin, quotaSize });
    await setQuota(200_000);
    await page.goto(host.url.href);
    await addText(page, "Scots", "tales.txt", TALES + "\n".repeat(400_000));
    await block(page, "sang");
    await alerts(page, "storage is full");
    await expectSound(page);
    const saved = Object.values(unzipSync(await savedZip(page))).map((bytes) => strFromU8(bytes));
    expect(saved.join()).toMatch(/café opens[^]*"sang"/);
    await endWorker(page, "engine");
    await alerts(page, "broken off");
    await setQuota(1e9);
    await block(await settled(page), "flour");
    await page.getByText("storage is full").waitFor({ state: "detached" });
    await page.reload();
    await goTo(page, "Rule file");
    await shows(page, /"sang"/);
  });

  it("works to the end where the browser refuses all storage, and offers the zip", async () => {
    const blocked = { profile: { default_content_setting_values: { cookies: 2 } } };
    const folder = folderWith({ "Default/Preferences": JSON.stringify(blocked) });
    const page = await (await visitSite({ folder })).newTab();
    await alerts(page, "stores nothing for this page");
    await addText(page, "Scots", "tales.txt", TALES);
    await runWholeText(page);
    await button(page, `Reject: ${SANG}`).click();
    await goTo(page, "Finish");
    const sentences = await download(page, "All sentences");
    expect(sentences).toMatch(/^(?![^]*sang)[^]*flour/);

    const other = await (await visitSite()).newTab();
    await dropFile(other, "saved.zip", await savedZip(page));
    await goTo(other, "Finish");
    expect(await download(other, "All sentences")).toBe(sentences);
  });

  it("leaves a newer version's storage as it is", async () => {
    const page = await (await visitSite({ files: STORED, version: 2 })).newTab();
    await alerts(page, "from a newer version");
  });

  it("refuses a file over the limit and a bad pattern, and keeps the last good state", async () => {
    const { page } = await onTales();
    await goTo(page, "Rule file");
    await page.getByRole("textbox").press("ControlOrMeta+Home");
    await page.keyboard.insertText('other_patterns = ["(a"] ');
    await shows(page, "has a bad pattern");
    await toSetup(page);
    const huge = join(folderWith({ "huge.xml": "" }), "huge.xml");
    truncateSync(huge, 2_000_000_001);
    await page.getByLabel("Drop files").setInputFiles(huge);
    await alerts(page, "huge.xml is larger than 2 GB");
    await button(page, "Back to my work").click();
    await goTo(page, "Sentences");
    await listed(page).toContain(SANG);
  });

  it("outlives the death of each kind of worker", async () => {
    const dump = asDump(articles(1500, { padding: 1000 }));
    const { page, host } = await onTales();
    await block(page, "sang");
    await endWorker(page, "judging");
    await block(page, "flour");
    await endWorker(page, "engine");
    await alerts(page, "broken off");
    await goTo(await settled(page), "Rule file");
    await shows(page, /"flour"/);

    const crashing = await temporarySite();
    onTestFinished(crashing.remove);
    const files = join(crashing.folder, "files");
    const script = readdirSync(files).find((name) => name.startsWith("task-worker"));
    appendFileSync(join(files, script), "onmessage = () => { throw new Error('out of memory'); };");
    host.publish(crashing.folder);
    await toSetup(page);
    await button(page, "Remove tales.txt").click();
    await dropFile(page, "wiki.xml", dump);
    await alerts(page, "out of memory");
    await button(page, "Back to my work").click();
    await goTo(page, "Rule file");
    await shows(page, /"flour"/);
  });
});
