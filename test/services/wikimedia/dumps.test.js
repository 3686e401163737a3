import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { describe, expect, it } from "vitest";
import { UsageError } from "../../../src/core/errors.js";
import { downloadDump } from "../../../src/services/wikimedia/download.js";
import { findDump } from "../../../src/services/wikimedia/dumps.js";
import { collect, patterned, quickClient } from "../../node/http/support.js";
import { folderWith } from "../../support/command.js";
import { describeWithShared, shared } from "../../support/needs.js";
import { cutAfter, refuse, startWikimedia } from "../../support/wikimedia-server.js";

const parts = [0, 1, 2].map((seed) => patterned(20_000, seed));
const find = (server, query) => findDump(quickClient(), { language: "en", dumpsUrl: server.url, ...query });
const pathsOf = ({ files }) => files.map(({ url }) => new URL(url).pathname);

describe("findDump", () => {
  it("takes the newest complete export, with its files in page order", async () => {
    const server = await startWikimedia();
    server.addDump({ date: "20261020", parts });
    server.addExport({ date: "2026-10-01", parts });
    const paths = server.addExport({ date: "2026-11-01", parts });
    server.addExport({ date: "2026-12-01", parts, complete: false });
    server.addDump({ date: "20261201", parts, status: "in-progress" });
    const dump = await find(server);
    expect([dump.database, dump.date, pathsOf(dump)]).toEqual(["enwiki", "2026-11-01", paths]);
    expect(dump.files[0].checksum.algorithm).toBe("sha256");
  });

  it("takes a classic dump that is as new, since it is smaller", async () => {
    const server = await startWikimedia();
    server.addExport({ parts });
    const paths = server.addDump({ parts });
    expect(pathsOf(await find(server))).toEqual(paths);
  });

  it.each(["2026-10-01", "20261001"])("takes the dump of %s", async (date) => {
    const server = await startWikimedia();
    const paths = server.addExport({ date: "2026-10-01", parts });
    server.addExport({ parts });
    expect(pathsOf(await find(server, { date }))).toEqual(paths);
  });

  it.each([
    ["sv-SE", undefined, "svwiki"],
    ["nb-NO", undefined, "nowiki"],
    ["nan-tw", undefined, "zh_min_nanwiki"],
    ["DE", "wikisource", "dewikisource"],
  ])("finds %s %s as %s", async (language, project, database) => {
    const server = await startWikimedia();
    server.addExport({ database, parts });
    expect((await find(server, { language, project })).database).toBe(database);
  });

  it("falls back on the latest folder, below a mirror's path", async () => {
    const path = "/mirror/enwiki/latest/enwiki-latest-pages-articles-multistream.xml.bz2";
    const server = await startWikimedia({ files: new Map([[path, parts[0]]]) });
    const dump = await find(server, { dumpsUrl: `${server.url}/mirror` });
    expect([dump.date, pathsOf(dump)]).toEqual(["latest", [path]]);
  });

  it("tells an unfinished dump from an unknown language and a wrong date", async () => {
    const server = await startWikimedia();
    server.addExport({ parts, complete: false });
    await expect(find(server)).rejects.toThrow(/no complete dump of enwiki: it is still being made/);
    await expect(find(server, { language: "xx" })).rejects.toThrow(/xxwiki. Check that "xx"/);
    await expect(find(server, { date: "2020-01-01" })).rejects.toThrow(/from 2020-01-01/);
    await expect(find(server, { language: "../en" })).rejects.toThrow(UsageError);
  });

  it.each(["../up.xml.bz2", "/root.xml.bz2", "..\\up.xml.bz2", "C:up.xml.bz2"])(
    "refuses the name %s",
    async (name) => {
      const server = await startWikimedia();
      const [path] = server.addExport({ parts });
      server.files.set(path.replace(/[^/]+$/, "SHA256SUMS"), `${"0".repeat(64)}  ${name}\n`);
      await expect(find(server)).rejects.toThrow(/not a plain file name/);
    },
  );
});

describeWithShared("a real dumpstatus.json", () => {
  it("gives the parts of the articles without their indexes, in page order", async () => {
    const status = readFileSync(shared("data/formats/dumpstatus.json"));
    const server = await startWikimedia({ files: new Map([["/enwiki/20240801/dumpstatus.json", status]]) });
    const { files } = await find(server);
    const firstPages = files.map(({ name }) => Number(/multistream\d+\.xml-p(\d+)p/.exec(name)[1]));
    expect(firstPages).toHaveLength(67);
    expect(firstPages).toEqual(firstPages.toSorted((a, b) => a - b));
    expect(files[0]).toMatchObject({ size: 282798280, checksum: { algorithm: "sha1" } });
  });
});

describe("downloadDump", () => {
  async function published(publish = (server) => server.addExport({ parts })) {
    const server = await startWikimedia();
    const paths = publish(server);
    const folder = join(folderWith(), "new", "folder");
    const download = async (options) =>
      collect(downloadDump(quickClient(), await find(server), folder, options));
    const stored = () => readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "hex")]);
    const expectComplete = () =>
      expect(stored()).toEqual(
        paths.map((path) => [basename(path), server.files.get(path).toString("hex")]).sort(),
      );
    const interrupt = async () => {
      server.fail(/GET.*bz2/, ...(paths.length === 1 ? [null] : []), cutAfter(5000), refuse(400));
      await expect(download()).rejects.toThrow(/400/);
      server.requests.length = 0;
    };
    const transfers = () => server.requests.filter(({ method, url }) => method === "GET" && /bz2$/.test(url));
    return { server, paths, folder, download, stored, expectComplete, interrupt, transfers };
  }

  it("stores every file and reports progress over all of them", async () => {
    const { paths, folder, download, expectComplete } = await published();
    const states = [];
    const files = await download({ onProgress: (state) => states.push(state) });
    expect(files).toEqual(paths.map((path) => join(folder, basename(path))));
    expect(states.at(-1)).toEqual({ bytes: 60_000, totalBytes: 60_000, note: "file 3 of 3" });
    expectComplete();
  });

  it.each([false, true])("continues an interrupted run (Range ignored: %s)", async (ignoreRange) => {
    const { server, download, expectComplete, interrupt, transfers } = await published();
    await interrupt();
    server.ignoreRange = ignoreRange;
    await download();
    expect(transfers()[0].headers.range).toBe("bytes=5000-");
    expectComplete();
  });

  it("fetches again only a file that is damaged on disk", async () => {
    const { server, paths, download, expectComplete, transfers } = await published();
    writeFileSync((await download())[1], parts[0]);
    server.requests.length = 0;
    await download();
    expect(transfers().map(({ url }) => url.pathname)).toEqual([paths[1]]);
    expectComplete();
  });

  it("starts again if the unfinished part is damaged", async () => {
    const { folder, download, stored, expectComplete, interrupt } = await published();
    await interrupt();
    writeFileSync(join(folder, stored()[0][0]), "damage");
    await download();
    expectComplete();
  });

  it("keeps nothing of a file with a wrong checksum", async () => {
    const { server, paths, download, stored } = await published((server) => server.addDump({ parts }));
    server.files.set(paths[1], parts[0]);
    await expect(download()).rejects.toThrow(/multistream2.*does not match its sha1 checksum/);
    expect(stored().map(([name]) => name)).toEqual([basename(paths[0])]);
  });

  it.each(["between runs", "during a run"])(
    "never joins two versions of a file that changes %s",
    async (when) => {
      const path = "/enwiki/latest/enwiki-latest-pages-articles-multistream.xml.bz2";
      const { server, download, expectComplete, interrupt } = await published(
        ({ files }) => files.set(path, parts[0]) && [path],
      );
      const change = () => server.files.set(path, parts[1]);
      if (when === "between runs") await interrupt().then(change);
      else server.fail(/GET.*bz2/, null, cutAfter(5000), (_, answer) => change() && answer());
      await download();
      expectComplete();
    },
  );

  it("does not start on a dump that the disk cannot hold", async () => {
    const { server, download, transfers } = await published();
    server.fail(/HEAD/, refuse(200, { "content-length": 2 ** 52 }));
    await expect(download()).rejects.toThrow(/needs [\d.]+ GB more/);
    expect(transfers()).toEqual([]);
  });
});
