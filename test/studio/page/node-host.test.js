// What only `sayable studio` has: a folder that others can write to, a server, and downloads.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { articles, asDump, bzip2 } from "../../support/corpus.js";
import { refuse, stallAfter, startWikimedia } from "../../support/wikimedia-server.js";
import { RULES, studioOnTales, studioWith, TALES } from "../support.js";
import {
  alerts,
  button,
  describeInBrowser,
  dropFile,
  expectSound,
  goTo,
  listed,
  openTab,
  PATIENTLY,
  shows,
} from "./support.js";

const SANG = "The miller sang all day.";

describeInBrowser("the page of sayable studio", () => {
  it("shows a full disk during an upload as a message", async () => {
    const page = await openTab(await studioWith({}, "", { fileLimit: 64 }));
    await dropFile(page, "long.txt", TALES.repeat(40_000));
    await alerts(page, /^long\.txt: /);
  });

  it("downloads a Wikipedia, with progress and cancel", async () => {
    const server = await startWikimedia();
    server.addExport({ database: "enwiki", parts: [bzip2(asDump(articles(2)))] });
    server.fail(/./, refuse(503, { "retry-after": "0" }));
    server.fail(/^GET .*\.bz2$/, stallAfter(100));
    const page = await openTab(await studioWith({ "rules/en.toml": RULES }, "-l en", { env: server.env }));
    await button(page, "Its Wikipedia").click();
    await page.getByLabel("Your e-mail address").fill("me@example.org");
    await button(page, "Show me the sentences").click();
    await page.getByRole("progressbar", { name: "Downloading Wikipedia" }).waitFor();
    await shows(page, /0 of 0 MB · tried again once/);
    await expectSound(page);
    await button(page, "Cancel").click();
    await button(page, "Show me the sentences").click();
    await listed(page).toHaveLength(12);
  });

  it("does not take a web page for a dump", async () => {
    const server = await startWikimedia();
    server.addExport({
      database: "enwiki",
      parts: [Buffer.from("<!doctype html><p>Sign in to use this network.")],
    });
    const page = await openTab(await studioWith({}, "-l en", { env: server.env }));
    await button(page, "Its Wikipedia").click();
    await page.getByLabel("Your e-mail address").fill("me@example.org");
    await button(page, "Show me the sentences").click();
    await alerts(page, "a web page came in place of the dump");
  });

  it("keeps every key of a fast typist, who goes on during a save", async () => {
    const studio = await studioOnTales();
    const page = await openTab(studio);
    const typed = "# The quick brown fox jumps over the lazy dog.\n".repeat(6);
    await goTo(page, "Rule file");
    await page.getByRole("textbox").press("Control+End");
    await page.keyboard.type(typed, { delay: 3 });
    const held = new Promise((resolve) => void page.route("**/api/save?*", resolve, { times: 1 }));
    await page.keyboard.press("Control+s");
    await page.keyboard.type("# More");
    await (await held).continue();
    await shows(page, "Edited the rule file");
    expect(studio.read("rules/en.toml")).toBe(RULES + typed);
    await expect
      .poll(async () => (await studio.call("editor")).draft?.base, PATIENTLY)
      .toBe((await studio.call("editor")).file.base);
    await button(page, "Save and apply").click();
    await expect.poll(() => studio.read("rules/en.toml"), PATIENTLY).toBe(`${RULES}${typed}# More`);
  });

  it("notices a change from outside, also while the user types", async () => {
    const studio = await studioOnTales();
    const page = await openTab(studio);
    const write = (text) => writeFileSync(join(studio.cwd, "rules/en.toml"), text);
    write("max_word_count = [");
    await alerts(page, "the last good rules are in use");
    await listed(page).toContain(SANG);
    await page.getByRole("link", { name: "Open the rule file" }).click();
    await page.getByRole("textbox").pressSequentially("# Typed");
    write("# By hand\n");
    await shows(page, "The file has changed since you began to edit");
    await shows(page, "# Typed");
    await expectSound(page);
    await button(page, "Discard my edits").click();
    await shows(page, "# By hand");
    await page.locator(".history").getByText("a change made outside the studio").waitFor();
    write(Buffer.from("# Müller\n", "latin1"));
    await alerts(page, "UTF-8");
    write("# By hand\n");
    await page.getByRole("alert").waitFor({ state: "detached" });
  });

  it("says so when the studio no longer answers", async () => {
    const page = await openTab(await studioOnTales());
    await listed(page).toContain(SANG);
    await page.route("**/api/**", (route) => route.abort());
    await alerts(page, "The studio has stopped");
  });
});
