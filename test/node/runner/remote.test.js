import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { folderWith, sayable } from "../../support/command.js";
import { articles, asDump, asMultistream, PLAIN, PLAIN_RULES } from "../../support/corpus.js";
import { cutAfter, refuse, startWikimedia } from "../../support/wikimedia-server.js";

const PARTS = [1, 101].map((first) => asMultistream(articles(100, { first, padding: 30 })));
const local = async () =>
  (await sayable(`extract ${PLAIN} a b`, { cwd: folderWith({ ...PLAIN_RULES, a: PARTS[0], b: PARTS[1] }) }))
    .stdout;

it.each([false, true])(
  "streams the newest dump through faults, with only the output on disk (ignoring Range: %s)",
  async (ignoreRange) => {
    const server = await startWikimedia({ ignoreRange });
    server.addExport({ parts: PARTS });
    server.addExport({ date: "2026-12-01", parts: ["unfinished"], complete: false });
    server.fail(
      /GET .*bz2/,
      null,
      cutAfter(3000),
      refuse(429, { "retry-after": "0" }),
      refuse(503, { "retry-after": "0" }),
      cutAfter(500),
    );
    const cwd = folderWith(PLAIN_RULES);
    expect((await sayable(`extract ${PLAIN} --wikipedia -o out`, { cwd, env: server.env })).status).toBe(0);
    expect(readFileSync(join(cwd, "out"), "utf8")).toBe(await local());
    expect(readdirSync(cwd).sort()).toEqual(["out", "plain.toml"]);
  },
);

it("gives no output from a dump whose checksum is wrong", async () => {
  const server = await startWikimedia();
  const [first] = server.addExport({ parts: PARTS });
  server.files.set(first, PARTS[1]);
  const cwd = folderWith(PLAIN_RULES);
  const { status, stderr } = await sayable(`extract ${PLAIN} --wikipedia -o out`, { cwd, env: server.env });
  expect([status, readdirSync(cwd)]).toEqual([1, ["plain.toml"]]);
  expect(stderr).toContain("checksum");
});

it("resumes from a server at the place where it failed", async () => {
  const server = await startWikimedia();
  const [first, second] = server.addExport({ parts: PARTS });
  server.fail(new RegExp(`GET ${second}`), refuse(403));
  const cwd = folderWith(PLAIN_RULES);
  const args = `extract ${PLAIN} --wikipedia -o out --resume --checkpoint-interval 0`;
  expect((await sayable(args, { cwd, env: server.env })).status).toBe(1);
  server.requests.length = 0;
  expect((await sayable(args, { cwd, env: server.env })).status).toBe(0);
  expect(server.requests.filter(({ method, url }) => method === "GET" && url.pathname === first)).toEqual([]);
  expect(readFileSync(join(cwd, "out"), "utf8")).toBe(await local());
});

it("asks a server for little more than a shard's share", async () => {
  const server = await startWikimedia();
  const dump = Buffer.from(asDump(articles(400, { padding: 1000 })));
  server.files.set("/dump.xml", dump);
  const cwd = folderWith({ ...PLAIN_RULES, dump });
  const remote = await sayable(`extract ${PLAIN} ${server.url}/dump.xml --shard 3/8`, {
    cwd,
    env: server.env,
  });
  const local = await sayable(`extract ${PLAIN} dump --shard 3/8`, { cwd });
  // A part's facts name the input, for a data card.
  const withoutFacts = ({ lines }) => lines.map((line) => ({ ...JSON.parse(line), facts: undefined }));
  expect(local.lines.length).toBeGreaterThan(10);
  expect(withoutFacts(remote)).toEqual(withoutFacts(local));
  const ranges = server.requests
    .filter(({ method }) => method === "GET")
    .map(({ headers }) => headers.range.match(/\d+/g));
  expect(ranges.reduce((sum, [first, last]) => sum + (last - first), 0)).toBeLessThan(dump.length / 4);
});
