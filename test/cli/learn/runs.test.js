import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { extract } from "../../../dist/index.js";
import { madeUpArticles } from "../../core/lexicon/made-up.js";
import { folderWith, sayable } from "../../support/command.js";
import { asDump, asMultistream, texts } from "../../support/corpus.js";
import { describeNeeding, findProgram } from "../../support/needs.js";
import { startRedis, startWorker } from "../../support/redis.js";
import { refuse, startWikimedia } from "../../support/wikimedia-server.js";

const ARTICLES = madeUpArticles();
const DUMP = asDump(ARTICLES);
const output = ({ cwd }) => readFileSync(join(cwd, "out"), "utf8");

async function prepare(flags, inputs = { dump: DUMP }) {
  const place = { cwd: folderWith({ ...inputs, "xx.toml": "" }) };
  const names = Object.keys(inputs).join(" ");
  if (flags.includes("--lexicon")) await sayable(`learn -l en --rules xx.toml ${names} -o my.lexicon`, place);
  const command = `extract -l en --rules xx.toml ${flags}`;
  const { stdout: whole } = await sayable(`${command} ${names}`, place);
  expect(whole.split("\n").length).toBeGreaterThan(400);
  expect(whole).not.toContain(" the ");
  return { place, command, whole };
}

describe.each(["--learn", "--lexicon my.lexicon"])("%s gives the same", (flags) => {
  it("in shards", async () => {
    const { place, command, whole } = await prepare(flags);
    for (const index of [1, 2]) await sayable(`${command} dump --shard ${index}/2 -o parts/${index}`, place);
    expect(await sayable("merge parts", place)).toMatchObject({ status: 0, stdout: whole });
  });

  it("from a server that fails in mid-run, with --resume", async () => {
    const [a, b] = [ARTICLES.slice(0, 150), ARTICLES.slice(150)].map((half) => asMultistream(half));
    const { place, command, whole } = await prepare(flags, { a, b });
    const server = await startWikimedia();
    const [, second] = server.addExport({ parts: [a, b] });
    const gets = () =>
      server.requests.filter(({ method, url }) => method === "GET" && url.pathname === second);
    const remote = { ...place, env: server.env };
    expect((await sayable(`${command} --wikipedia`, remote)).stdout).toBe(whole);

    // The last request is the extraction's, after any learning.
    server.fail(
      new RegExp(`GET ${second}`),
      ...gets()
        .slice(1)
        .map(() => null),
      refuse(403),
    );
    const resuming = `${command} --wikipedia -o out --resume --checkpoint-interval 0`;
    expect((await sayable(resuming, remote)).status).toBe(1);
    expect(await sayable(resuming, remote)).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/resum/i),
    });
    expect(output(place)).toBe(whole);
  });

  describeNeeding("redis-server", findProgram("redis-server"), "through the queue", () => {
    it("to workers that have no lexicon of their own", async () => {
      const { place, command, whole } = await prepare(flags);
      const { url } = await startRedis();
      startWorker(url);
      expect((await sayable(`${command} dump --redis ${url} --shards 3 -o out`, place)).status).toBe(0);
      expect(output(place)).toBe(whole);
    });
  });
});

it("does not merge parts that were judged by different lexicons", async () => {
  const { place, command } = await prepare("--lexicon my.lexicon");
  await sayable(`${command} dump --shard 1/2 -o parts/1`, place);
  const other = join(folderWith({ other: asDump(madeUpArticles(300, 2)) }), "other");
  await sayable(`learn -l en ${other} -o my.lexicon --force`, place);
  await sayable(`${command} dump --shard 2/2 -o parts/2`, place);
  expect(await sayable("merge parts", place)).toMatchObject({ status: 2, stdout: "" });
});

it("learns in the library as in the command", async () => {
  const cwd = folderWith({ dump: DUMP });
  const { lines } = await sayable("extract -l xx dump --learn", { cwd });
  expect(await texts(extract({ language: "xx", inputs: [join(cwd, "dump")], learn: true }))).toEqual(lines);
});
