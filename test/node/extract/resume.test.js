import {
  appendFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { extract } from "../../../dist/index.js";
import { folderWith, main, run, sayable } from "../../support/command.js";
import {
  articles,
  asDump,
  asJsonLines,
  bzip2InPieces,
  PLAIN,
  PLAIN_RULES,
  randomNumbers,
  texts,
} from "../../support/corpus.js";

const some = (first, count, padding = 60) => articles(count, { first, padding });
/** Each kind of position: blocks, byte ranges, a stream. Articles and sentences repeat across the files. */
const INPUT = {
  "in/a.bz2": bzip2InPieces(asDump(some(1, 500)), 20_000),
  "in/b.json": `${asJsonLines(some(450, 400, 800))}{"id":"cut\n`,
  "in/c.gz": gzipSync(asDump(some(800, 400, 400))),
  "in/d.bz2": bzip2InPieces(
    asJsonLines(some(1, 300).map((article) => ({ ...article, id: "", title: `${article.title} II` }))),
    20_000,
  ),
};
const COMMAND = `extract ${PLAIN} in -o out --resume --checkpoint-interval 0 --threads 2 --stats stats`;
const prepared = () => folderWith({ ...PLAIN_RULES, ...INPUT });
const read = (cwd, name) => readFileSync(join(cwd, name), "latin1");
const sizeOf = (path) => statSync(path, { throwIfNoEntry: false })?.size ?? 0;

/** Starts the command and signals it once its unfinished output has this size. */
async function stopAt(cwd, bytes, signal, args = COMMAND) {
  const running = sayable(args, { cwd });
  while (running.child.exitCode === null && sizeOf(join(cwd, "out.partial")) < bytes) await sleep(1);
  running.child.kill(signal);
  return running;
}

async function unbroken(args = COMMAND) {
  const cwd = prepared();
  expect((await sayable(args, { cwd })).status).toBe(3);
  return { cwd, out: read(cwd, "out"), stats: read(cwd, "stats") };
}

describe("--resume", () => {
  it(
    "finishes with the same bytes and ledger after a kill at each of 20 random points",
    { timeout: 300_000 },
    async () => {
      const args = `${COMMAND} --ledger ledger`;
      const expected = await unbroken(args);
      const entries = (cwd) => read(cwd, "ledger").slice(104);
      const random = randomNumbers(Number(process.env.FUZZ_SEED ?? 1));
      let resumed = 0;
      for (let round = 0; round < 20; round++) {
        const cwd = prepared();
        await stopAt(cwd, Math.ceil(random() * expected.out.length), "SIGKILL", args);
        const { stderr } = await sayable(args, { cwd });
        expect(read(cwd, "out")).toBe(expected.out);
        expect(entries(cwd)).toBe(entries(expected.cwd));
        expect(readdirSync(cwd).sort()).toEqual(readdirSync(expected.cwd).sort());
        if (!/Resuming out after [1-9]/.test(stderr)) continue;
        expect(read(cwd, "stats")).toBe(expected.stats);
        resumed++;
        rmSync(join(cwd, "in"), { recursive: true });
      }
      expect(resumed).toBeGreaterThan(10);
    },
  );

  it("finishes after a full disk, and leaves the earlier output until then", async () => {
    const expected = await unbroken();
    const cwd = prepared();
    writeFileSync(join(cwd, "out"), "Earlier.");
    const full = await run("bash", ["-c", `ulimit -f 100; "$0" "$1" ${COMMAND}`, process.execPath, main], {
      cwd,
    });
    expect([full.status, read(cwd, "out")]).toEqual([1, "Earlier."]);
    expect(full.stderr).toMatch(/out\.partial: .*size limit/);
    expect((await sayable(COMMAND, { cwd })).stderr).toContain("Resuming");
    expect(read(cwd, "out")).toBe(expected.out);
  });

  it("refuses other rules, seed or input with the reason, and loses nothing by it", async () => {
    const expected = await unbroken();
    const cwd = prepared();
    expect((await stopAt(cwd, 20_000, "SIGINT")).status).toBe(130);
    writeFileSync(join(cwd, "other.toml"), "max_word_count = 9");
    writeFileSync(join(cwd, "more.json"), asJsonLines(some(9000, 1)));
    for (const [change, reason] of [
      ["--seed 1", "seed"],
      ["--rules other.toml", "rules"],
      ["more.json", "input"],
      ["--format jsonl", "format"],
    ]) {
      expect(await sayable(`${COMMAND} ${change}`, { cwd })).toMatchObject({
        status: 2,
        stderr: expect.stringContaining(`the ${reason} changed`),
      });
    }
    appendFileSync(join(cwd, "plain.toml"), "# A comment changes no verdict.");
    expect((await sayable(COMMAND, { cwd })).stderr).toContain("Resuming");
    expect(read(cwd, "out")).toBe(expected.out);
  });

  it("goes on within a shard", async () => {
    const args = `${COMMAND} --shard 1/2`;
    const [first, second] = [prepared(), prepared()];
    await sayable(args, { cwd: first });
    await stopAt(second, 30_000, "SIGKILL", args);
    expect((await sayable(args, { cwd: second })).stderr).toContain("Resuming");
    expect(read(second, "out")).toBe(read(first, "out"));
  });
});

it("refuses a second run on an output or a ledger while the first lives, and cleans up at Ctrl-C", async () => {
  const cwd = folderWith({ ...PLAIN_RULES, in: asDump(articles(2)) });
  const first = sayable(`extract ${PLAIN} - -o out --ledger ledger`, { cwd, input: null });
  // The start of a pipe tells whether it holds articles.
  first.child.stdin.write(asJsonLines(articles(2)));
  while (!existsSync(join(cwd, "out.partial"))) await sleep(10);
  for (const args of ["-o out", "--ledger ledger"]) {
    expect(await sayable(`extract ${PLAIN} in ${args}`, { cwd })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("another run"),
    });
  }
  first.child.kill("SIGINT");
  expect((await first).status).toBe(130);
  expect(readdirSync(cwd).sort()).toEqual(["in", "plain.toml"]);
});

describe("--ledger", () => {
  const OLD = articles(5);

  it("keeps a later run off the articles and sentences that are used, in any format and under any rules", async () => {
    const [renamed, withoutId, ...rest] = OLD;
    const copied = { id: "77", title: "Copy", text: OLD[4].text };
    const later = [
      { ...renamed, title: "Renamed" },
      { ...withoutId, id: undefined },
      ...rest,
      copied,
      ...articles(1, { first: 6 }),
    ];
    const cwd = folderWith({
      ...PLAIN_RULES,
      old: asDump(OLD),
      later: asJsonLines(later),
      "other.toml": "min_word_count = 2",
    });
    await sayable(`extract ${PLAIN} old --ledger ledger -o first`, { cwd });
    const args = "extract -l en --rules other.toml later --ledger ledger --seed 5 --format jsonl";
    const second = (await sayable(args, { cwd })).lines.map((line) => JSON.parse(line));
    expect(second.map(({ id }) => id).join()).toBe("77,77,77,6,6,6");
    expect(second.filter(({ text }) => readFileSync(join(cwd, "first"), "utf8").includes(text))).toEqual([]);
    expect(await sayable(args, { cwd })).toMatchObject({ status: 0, stdout: "" });
  });

  it("remembers what a killed run had printed", async () => {
    const cwd = folderWith({ ...PLAIN_RULES, in: asJsonLines(OLD) });
    const first = sayable(`extract ${PLAIN} - --ledger ledger`, { cwd, input: null });
    first.child.stdout.once("data", () => first.child.kill("SIGKILL"));
    first.child.stdin.write(asJsonLines(OLD.slice(0, 2)));
    expect((await first).lines).toHaveLength(6);
    expect((await sayable(`extract ${PLAIN} in --ledger ledger`, { cwd })).lines).toHaveLength(9);
  });

  it("is left as it was by a run that fails", async () => {
    const cwd = folderWith({ ...PLAIN_RULES, in: asJsonLines(OLD), wrong: "Plain text." });
    expect((await sayable(`extract ${PLAIN} in wrong --ledger ledger -o out`, { cwd })).status).toBe(2);
    expect((await sayable(`extract ${PLAIN} in --ledger ledger`, { cwd })).lines).toHaveLength(15);
  });

  it("publishes the output of a run that stopped between updating the ledger and naming its output", async () => {
    const cwd = folderWith();
    const [ledger, out] = ["ledger", "out"].map((name) => join(cwd, name));
    function* blocking() {
      yield* OLD;
      // Nothing can be renamed over a folder.
      mkdirSync(out);
    }
    await expect(
      extract({ language: "en", rules: {}, inputs: [blocking()], ledger }).save(out),
    ).rejects.toThrow(out);
    rmSync(out, { recursive: true });
    expect(await texts(extract({ language: "en", rules: {}, inputs: [OLD], ledger }))).toEqual([]);
    expect(read(cwd, "out").trim().split("\n")).toHaveLength(15);
  });

  it("never lets a repeated command destroy the sentences that it has recorded", async () => {
    const cwd = folderWith({ ...PLAIN_RULES, in: asJsonLines(OLD) });
    const args = `extract ${PLAIN} in --ledger ledger -o out`;
    await sayable(`${args} --resume --stats stats`, { cwd });
    const finished = read(cwd, "out");
    expect((await sayable(`${args} --resume --stats stats`, { cwd })).stderr).toContain("already finished");
    expect([read(cwd, "out"), JSON.parse(read(cwd, "stats")).emitted]).toEqual([finished, 15]);
    await sayable(args, { cwd });
    expect([read(cwd, "out"), read(cwd, "out.earlier-1")]).toEqual(["", finished]);
  });
});
