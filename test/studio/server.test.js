import { once } from "node:events";
import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { folderWith, main, run, sayable } from "../support/command.js";
import { articles, asDump, bzip2 } from "../support/corpus.js";
import { installedCopy } from "../support/installed.js";
import { hang, startServer, startWikimedia } from "../support/wikimedia-server.js";
import { RULES, startStudioIn, studioOnTales, studioWith, TALES, WITH_TALES } from "./support.js";

/** `fetch` would not send these headers. */
async function answerTo(address, options) {
  const sent = request(address, options).on("error", () => {});
  sent.flushHeaders();
  const [response] = await once(sent, "response");
  const text = (await response.toArray()).join("");
  sent.destroy();
  return { status: response.statusCode, text };
}

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name).slice(folder.length + 1));

describe("the command", () => {
  it("prints only its address, on loopback and with a new token, and ends cleanly", async () => {
    const first = await studioWith({});
    const { status, stdout } = await first.stop("SIGINT");
    expect([status, stdout]).toEqual([0, `${first.url}\n`]);
    expect(stdout).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\?token=[\w-]{32}\n$/);
    expect(readdirSync(first.cwd)).toEqual([]);
    const second = await studioWith({}, `--port ${first.url.port}`);
    expect(second.url.port).toBe(first.url.port);
    expect(second.url.search).not.toBe(first.url.search);
  });

  it("names a port that is taken", async () => {
    const { port } = new URL((await startServer(hang)).url);
    const { status, stderr } = await sayable(`studio --no-open --port ${port}`, { cwd: folderWith() });
    expect([status, stderr]).toEqual([2, expect.stringContaining(`port ${port}: another program`)]);
  });

  it.each([
    ["-l en missing.txt", "missing.txt"],
    ["-l en -", "not pipes"],
    ["-l en .", "the studio’s own files"],
    ["-l ../en tales.txt", "not a language code"],
    ["-l en tales.txt --rules shipped", "does not edit"],
  ])("refuses %s", async (args, message) => {
    const { status, stdout, stderr } = await sayable(`studio --no-open ${args}`, {
      cwd: folderWith(WITH_TALES),
    });
    expect([status > 0, stdout, stderr]).toEqual([true, "", expect.stringContaining(message)]);
  });

  it("works from the files that the package ships", async () => {
    const cwd = installedCopy({ "tales.txt": TALES });
    const studio = await startStudioIn(cwd, "-l en tales.txt", { command: "node_modules/.bin/sayable" });
    await studio.settled();
    expect(await studio.texts()).toContain("The miller sang all day.");
    for (const name of ["main.js", "main.css", "icon.svg"])
      expect((await fetch(studio.addressOf(name))).status).toBe(200);
    expect(studio.read("node_modules/sayable/dist/studio/page/LICENCES.txt")).toContain("preact");
  });

  it("is not loaded by another command", async () => {
    const hook = `export function load(url, context, next) {
      if (/\\/(studio|hono)\\b/.test(url.slice(url.search(/\\/(dist|node_modules)\\//)))) throw new Error(url);
      return next(url, context);
    }`;
    const start = 'import { register } from "node:module"; register("./hook.mjs", import.meta.url);';
    const cwd = folderWith({ ...WITH_TALES, "hook.mjs": hook, "start.mjs": start });
    const statusOf = async (...args) =>
      (await run(process.execPath, ["--import", "./start.mjs", main, ...args], { cwd })).status;
    expect(await statusOf("extract-file", "-l", "en", "tales.txt")).toBe(0);
    expect(await statusOf("studio", "--help")).toBe(1);
  });
});

describe("access", () => {
  it("needs the token for everything", async () => {
    const { url } = await studioOnTales();
    const wrong = [
      "",
      "?token=",
      `?token=${"x".repeat(32)}`,
      url.search.slice(0, -1),
      `?token=${"é".repeat(32)}`,
    ];
    const requests = [
      "GET ",
      "HEAD ",
      "GET main.js",
      "POST api/state",
      "PUT upload",
      "GET download",
      "OPTIONS x",
    ];
    for (const [method, path] of requests.map((line) => line.split(" ")))
      for (const query of wrong)
        expect((await fetch(`${url.origin}/${path}${query}`, { method })).status).toBe(403);
  });

  it("refuses a foreign Host or Origin, although the token is right", async () => {
    const { url } = await studioWith({});
    const statusWith = async (headers) => (await answerTo(url, { headers })).status;
    for (const host of ["other.example", `other.example:${url.port}`, "127.0.0.1"])
      expect(await statusWith({ host })).toBe(403);
    for (const origin of ["https://other.example", "null", "http://127.0.0.1"])
      expect(await statusWith({ origin })).toBe(403);
    expect(await statusWith({ origin: url.origin })).toBe(200);
    expect(await statusWith({ host: `localhost:${url.port}` })).toBe(200);
  });

  it("lets the page load nothing from elsewhere, and run no inline script", async () => {
    const { headers } = await fetch((await studioWith({})).url);
    const policy = headers.get("content-security-policy");
    expect(policy).toContain("default-src 'none'; script-src 'self';");
    expect(policy).not.toMatch(/unsafe|\*|https?:|data:/);
    expect(headers.get("cache-control")).toBe("no-store");
  });

  it("hands out only the files that it made", async () => {
    const studio = await studioOnTales();
    await studio.call("run");
    await studio.settled();
    for (const name of ["../../../tales.txt", join(studio.cwd, "tales.txt"), "extraction.part", ""])
      expect((await fetch(studio.addressOf("download", { name }))).status).toBe(400);
  });

  it("answers a malformed call with a message, and goes on", async () => {
    const studio = await studioOnTales();
    const post = (name, body) => fetch(studio.addressOf(`api/${name}`), { method: "POST", body });
    for (const name of ["open", "fix", "save", "draft", "sentences", "tryOut", "answer", "make", "review"])
      for (const body of ["", "{", "null", "[]", '{"kind":"set","text":1}'])
        expect((await post(name, body)).status, `${name} ${body}`).toBe(400);
    expect((await post("save", " ".repeat(4_000_001))).status).toBe(413);
    expect(studio.read("rules/en.toml")).toBe(RULES);
  });
});

describe("texts", () => {
  it("keeps an upload in its own folder, whatever its name, and replaces none", async () => {
    const studio = await studioWith({});
    for (const [index, name] of ["../../a.txt", "../../a.txt", "..", "C:\\b.txt"].entries())
      await studio.upload(name, TALES + "\n".repeat(index));
    const copies = () => filesIn(studio.cwd).filter((path) => path !== "sayable-studio/project.json");
    const files = copies();
    expect(files).toEqual(Array(4).fill(expect.stringMatching(/^sayable-studio\/texts\/\w{8}\/[^./][^/]*$/)));
    for (const { id } of (await studio.call("state")).setup.files) await studio.call("removeFile", { id });
    expect(copies()).toEqual([]);
  });

  it("never deletes a file that the command named", async () => {
    const studio = await studioWith(WITH_TALES, "tales.txt");
    const [{ id }] = (await studio.call("state")).setup.files;
    await studio.call("removeFile", { id });
    expect(studio.read("tales.txt")).toBe(TALES);
  });

  it("refuses an upload over the limit before reading it", async () => {
    const studio = await studioWith({});
    const headers = { "content-length": (await studio.call("state")).setup.uploadLimit + 1 };
    const answer = await answerTo(studio.addressOf("upload", { name: "big.xml" }), {
      method: "PUT",
      headers,
    });
    expect(answer).toEqual({ status: 400, text: expect.stringContaining("big.xml is larger than 2 GB") });
  });

  it("names a wrong file, and brings the earlier work back", async () => {
    const studio = await studioOnTales();
    const kept = await studio.texts();
    await studio.upload("scan.rtf", "{\\rtf1");
    await studio.call("open", { language: "en" });
    expect((await studio.settled()).problem).toMatch(/^scan\.rtf: this is rich text/);
    expect(await studio.texts()).toEqual(kept);
  });

  it("reads an upload in the encoding and column that the page names, and goes on after a restart", async () => {
    const studio = await studioWith({ "rules/de.toml": "" });
    await studio.upload(
      "a.csv",
      Buffer.from("eins,zwei\nDer Hund bellt laut.,Die Mühle steht still.\n", "latin1"),
    );
    const [{ id }] = (await studio.call("state")).setup.files;
    await studio.call("readFileAs", { id, encoding: "windows-1252", column: "zwei" });
    await studio.call("open", { language: "de" });
    await studio.settled();
    await studio.stop("SIGKILL");
    const again = await startStudioIn(studio.cwd);
    expect((await again.settled()).project.command).toContain("--encoding windows-1252 --column zwei");
    expect(await again.texts()).toEqual(["Die Mühle steht still."]);
  });

  it("downloads the language's Wikipedia, and says so if there is none", async () => {
    const server = await startWikimedia();
    server.addExport({ database: "enwiki", parts: [bzip2(asDump(articles(5)))] });
    const studio = await studioWith({ "rules/en.toml": RULES }, "", { env: server.env });
    const wikipedia = { contact: "me@example.org" };
    await studio.call("open", { language: "fur", wikipedia });
    expect((await studio.settled()).problem).toContain("furwiki");
    await studio.call("open", { language: "en", wikipedia });
    expect((await studio.settled()).project.overview).toMatchObject({ kept: 30, taken: 15 });
    expect(server.requests.at(-1).headers["user-agent"]).toContain("me@example.org");
  });

  it("takes no web page for a dump", async () => {
    const server = await startWikimedia();
    server.addExport({
      database: "enwiki",
      parts: [Buffer.from("<!DOCTYPE html>\n<p>Please sign in first.</p>")],
    });
    const studio = await studioWith({}, "", { env: server.env });
    await studio.call("open", { language: "en", wikipedia: { contact: "me@example.org" } });
    expect((await studio.settled()).problem).toContain("a web page came in place of the dump");
    expect(filesIn(studio.cwd).filter((path) => path.includes(".bz2"))).toEqual([]);
  });

  it("cancels a download", async () => {
    const server = await startWikimedia();
    server.fail(/./, hang);
    const studio = await studioWith({}, "", { env: server.env });
    await studio.call("open", { language: "en", wikipedia: { contact: "me@example.org" } });
    await expect.poll(() => server.requests.length, { timeout: 30_000 }).toBe(1);
    await studio.call("cancel");
    const { work, problem, project } = await studio.call("state");
    expect([work, problem, project]).toEqual([undefined, undefined, undefined]);
  });

  it("knows languages by name that Sayable has no data of", async () => {
    const languages = await (await studioWith({})).call("languages");
    expect(languages).toContainEqual(
      expect.objectContaining({ code: "fur", name: "Friulian", ownName: "furlan", hasWikipedia: true }),
    );
    expect(languages.length).toBeGreaterThan(400);
    expect(new Set(languages.map(({ code }) => code)).size).toBe(languages.length);
  });
});

describe("its own files", () => {
  const stored = (version, content) => JSON.stringify({ format: "sayable studio", version, content });

  it("reads version 1", async () => {
    const step = { cause: { kind: "edit" }, gained: 0, lost: 1, before: "# Earlier\n", after: RULES };
    const studio = await studioWith({
      ...WITH_TALES,
      "sayable-studio/project.json": stored(1, { language: "en", inputs: ["tales.txt"] }),
      "sayable-studio/en/changes.json": stored(1, { steps: [step] }),
    });
    await studio.call("undo");
    expect(studio.read("rules/en.toml")).toBe("# Earlier\n");
  });

  it("names one that is damaged or of another version, and leaves it", async () => {
    const cwd = folderWith({ "sayable-studio/project.json": "" });
    const path = join(cwd, "sayable-studio/project.json");
    for (const [text, message] of [
      ["{", "is damaged"],
      ["null", "is damaged"],
      [stored(3, {}), "is from another"],
    ]) {
      writeFileSync(path, text);
      await expect(startStudioIn(cwd)).rejects.toThrow(`project.json ${message}`);
      expect(existsSync(path)).toBe(true);
    }
  });
});
