import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it, vi } from "vitest";
import { patterned } from "../../node/http/support.js";
import { folderWith, sayable } from "../../support/command.js";
import { cutAfter, refuse, stallAfter, startWikimedia } from "../../support/wikimedia-server.js";
import { namesIn, updates } from "./support.js";

async function setUp(settings, files) {
  const server = await startWikimedia(settings);
  const cwd = folderWith(files);
  const fetch = (args) => sayable(`fetch ${args}`, { cwd, env: server.env });
  const read = (name) => (existsSync(join(cwd, name)) ? readFileSync(join(cwd, name), "utf8") : "");
  return { server, cwd, fetch, read };
}

const until = (condition) => vi.waitUntil(condition, { timeout: 60_000, interval: 5 });

it.each(["", " dump", " titles", " pages", " events", " batches"])(
  "fetch%s --help has an example",
  async (name) => {
    const { stdout } = await sayable(`fetch${name} --help`);
    expect(stdout).toMatch(new RegExp(`Examples?:\\n  sayable fetch${name}`));
  },
);

it.each([
  ["dump", /Which language/],
  ["dump eu -l en", /Two languages/],
  ["titles en --since 01/02/2026", /year first/],
  ["pages -l en", /Which pages/],
  ["pages -l en --search tea --random 3", /cannot be combined/],
  ["batches en --since 2020-01-01", /at most 7 days/],
  ["batches en --since 2020-01-02 --until 2020-01-01", /not before/],
  ["pages -l en --random many", /whole number/],
])("fetch %s is wrong usage", async (args, message) => {
  const { server, fetch } = await setUp();
  expect(await fetch(args)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  expect(server.requests).toEqual([]);
});

describe("fetch dump", () => {
  const parts = [patterned(50_000)];

  it("refuses a second run, and goes on after kill -9", async () => {
    const { server, cwd, fetch } = await setUp();
    server.addExport({ database: "svwikisource", parts });
    server.fail(/GET.*p600/, stallAfter(9000));
    const args = "dump sv-SE --wikisource --contact me@example.org";
    const folder = join(cwd, "svwikisource-2026-11-01");
    const first = fetch(args);
    const isStalled = (name) => name.endsWith(".partial") && readFileSync(join(folder, name)).length === 9000;
    await until(() => existsSync(folder) && readdirSync(folder).some(isStalled));
    expect(await fetch(args)).toMatchObject({ status: 1, stderr: expect.stringContaining("another run") });
    first.child.kill("SIGKILL");
    await first;

    const { status, lines } = await fetch(args);
    expect(status).toBe(0);
    expect(readFileSync(join(cwd, lines[0])).equals(parts[0])).toBe(true);
    expect(readdirSync(folder)).toHaveLength(1);
    expect(server.requests.at(-1).headers).toMatchObject({
      range: "bytes=9000-",
      "user-agent": expect.stringContaining("me@example.org"),
    });
  });

  it("lists addresses without downloading", async () => {
    const { server, cwd, fetch } = await setUp();
    const [path] = server.addDump({ parts });
    expect(await fetch("dump -l en --list -q")).toMatchObject({ lines: [server.url + path], stderr: "" });
    expect(readdirSync(cwd)).toEqual([]);
  });
});

describe("fetch titles", () => {
  const wiki = {
    pages: [{ id: 1, title: "Tea" }],
    creations: [{ id: 1, title: "Tea", timestamp: "2026-02-01T00:00:00Z" }],
  };

  it("prints or writes the list, and keeps an old one if it fails", async () => {
    const { server, fetch, read } = await setUp(wiki, { list: "Old\n" });
    server.fail(/pageids/, refuse(400));
    expect((await fetch("titles en --since 2026-01-01 -o list")).status).toBe(1);
    expect(read("list")).toBe("Old\n");
    server.fail(/pageids/, cutAfter(3));
    expect((await fetch("titles en --since 2026-01-01 -o list")).stderr).toMatch(/trying again.*\n1 article/);
    expect(read("list")).toBe("Tea\n");
    expect((await fetch("titles -l en --since 2026-01-01")).lines).toEqual(["Tea"]);
  });
});

describe("fetch pages", () => {
  const pages = Array.from({ length: 120 }, (_, index) => ({
    id: index + 1,
    title: `Page ${index}`,
    categories: ["Category:All"],
  }));

  it("reads a list saved by Windows, takes the language from a URL, and names what is missing", async () => {
    const list = Buffer.from(
      "\uFEFFhttps://eu.wikipedia.org/wiki/Page_1\r\n\r\nNope\r\npage 2\r\n",
      "utf16le",
    );
    const { fetch } = await setUp({ pages }, { list });
    const { status, stdout, stderr } = await fetch("pages --titles list -q");
    expect([status, namesIn(stdout), stderr]).toEqual([0, ["Page 1", "Page 2"], '"Nope" does not exist.\n']);
    expect(stdout).toContain('"euwiki"');
  });

  it("gives the same bytes after kill -9", async () => {
    const { server, fetch, read } = await setUp({ pages, pageSize: 70 });
    const killed = fetch("pages -l en --category All -o out");
    server.fail(/revisions/, null, () => killed.child.kill("SIGKILL"));
    await killed;
    expect([read("out"), namesIn(read("out.partial")).length]).toEqual(["", 50]);
    await fetch("pages -l en --category All -o out");
    expect(namesIn(read("out"))).toHaveLength(120);
    expect(read("out")).toBe((await fetch("pages -l en --category All")).stdout);
  });
});

describe("fetch events", () => {
  const events = updates(200);
  const names = events.map(({ name }) => name);

  // Windows has no signal that a test could send for Ctrl-C.
  it.skipIf(process.platform === "win32")(
    "writes each event once over several kills, and ends well on Ctrl-C",
    async () => {
      const { fetch, read } = await setUp({ events });
      const written = () => read("out").split("\n").length - 1;
      for (const count of [1, 40, 90, 150]) {
        const running = fetch("events en -o out");
        await until(() => written() >= count);
        running.child.kill("SIGKILL");
        await running;
      }
      const last = fetch("events en -o out");
      await until(
        () => read("out.lock").includes(`"pid":${last.child.pid},`) && /"1":66/.test(read("out.state")),
      );
      last.child.kill("SIGINT");
      expect((await last).status).toBe(0);
      expect(namesIn(read("out"))).toEqual(names);
    },
  );

  it("prints from a stored position, and ends with status 3 after a damaged event", async () => {
    const { server, fetch } = await setUp({ events, sse: true });
    const first = await fetch("events en --state state --limit 5");
    server.events = ["{", ...events];
    const second = await fetch("events en --state state --limit 5");
    expect([first.status, second.status]).toEqual([0, 3]);
    expect(namesIn(first.stdout + second.stdout)).toEqual(names.slice(0, 10));
    expect(first.stderr + second.stderr).not.toContain(server.token);
  });
});
