import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { Redis } from "ioredis";
import { expect, it, onTestFinished } from "vitest";
import { extractByQueue } from "../../../dist/services/distribute/coordinator.js";
import { work } from "../../../dist/services/distribute/worker.js";
import { folderWith, sayable } from "../../support/command.js";
import { articles, asDump, PLAIN, PLAIN_RULES, spelt, texts } from "../../support/corpus.js";
import { describeNeeding, findProgram } from "../../support/needs.js";
import { background, hears, listening, startRedis, startWorker } from "../../support/redis.js";

describeNeeding("redis-server", findProgram("redis-server"), "the queue", () => {
  it("gives what the same shards give by hand, though one of three workers is killed in mid-job", async () => {
    const { url } = await startRedis();
    const cwd = folderWith({
      "rules/en.toml": "min_word_count = 2",
      "rules/disallowed_words/en.txt": spelt(3),
      in: asDump(articles(600, { padding: 600 })),
    });
    const doomed = startWorker(url);
    const queued = background(sayable(`extract -l en in --seed 4 --redis ${url} --shards 4 -o out`, { cwd }));
    await hears(doomed.child.stderr, /started/);
    doomed.child.kill("SIGKILL");
    [1, 2].forEach(() => startWorker(url));
    for (const index of [1, 2, 3, 4])
      await sayable(`extract -l en in --seed 4 --shard ${index}/4 -o parts/${index}`, { cwd });
    const byHand = await sayable("merge parts", { cwd });
    expect((await queued).status).toBe(0);
    expect((await doomed).stderr).not.toContain("sentences");
    expect([readFileSync(join(cwd, "out"), "utf8"), byHand.lines.length]).toEqual([byHand.stdout, 599 * 3]);
  });

  it("names a shard that keeps failing, and with --resume deals out only what is missing", async () => {
    const { url } = await startRedis();
    const cwd = folderWith({ ...PLAIN_RULES, a: asDump(articles(30)), b: "Plain text." });
    const worker = startWorker(url);
    const args = `extract ${PLAIN} a b --redis ${url} --shards 3 -o out --resume`;
    for (const round of [1, 2]) {
      const { status, stderr } = await sayable(args, { cwd });
      expect([round, status, stderr]).toEqual([
        round,
        1,
        expect.stringMatching(/Shard 3\/3 failed.*plain text/),
      ]);
    }
    worker.child.kill("SIGTERM");
    expect((await worker).stderr.match(/Shard 1\/3: started/g)).toHaveLength(1);
    rmSync(join(cwd, "out.parts"), { recursive: true });
    startWorker(url);
    expect((await sayable(args.replace(" b ", " "), { cwd })).status).toBe(0);
    expect(readdirSync(cwd).sort()).toEqual(["a", "b", "out", "plain.toml"]);
  });

  function workHere(options) {
    const stop = new AbortController();
    const working = work({ threads: 1, signal: stop.signal, ...options });
    onTestFinished(() => {
      stop.abort();
      return working.catch(() => undefined);
    });
    return working;
  }

  const queued = (options) => {
    const inputs = [join(folderWith({ in: asDump(articles(4)) }), "in")];
    return extractByQueue({ language: "en", rules: {}, inputs, shards: 2, ...options });
  };

  it("leaves no sentence in Redis, nor those that release 0.1.0 left", async () => {
    const { url } = await startRedis();
    const redis = new Redis(url);
    onTestFinished(() => redis.disconnect());
    await redis.xadd("bull:sayable:events", "*", "returnvalue", "An old sentence.");
    workHere({ redis: url });
    const sentences = await texts(queued({ redis: url }));
    expect(sentences).toHaveLength(12);
    await redis.config("SET", "rdbcompression", "no");
    const values = await Promise.all((await redis.keys("*")).map((key) => redis.dumpBuffer(key)));
    const stored = values.join();
    expect([...sentences, "An old sentence."].filter((sentence) => stored.includes(sentence))).toEqual([]);
  });

  it.skipIf(process.platform === "win32")("fails on both sides when Redis stops answering", async () => {
    const waiting = await startRedis();
    const idle = await startRedis();
    const freeze = ({ child }) => child.kill("SIGSTOP");
    const outcomes = await Promise.allSettled([
      texts(queued({ redis: waiting.url, silence: 1000, onProgress: () => freeze(waiting) })),
      workHere({ redis: idle.url, silence: 1000, onNotice: () => freeze(idle) }),
    ]);
    for (const { reason } of outcomes) expect(reason.message).toContain("stopped answering");
  });
});

it.each(["rude", "silent"])(
  "says that Redis is unreachable at a %s server, without its password",
  async (state) => {
    const { server, port } = await listening();
    if (state === "rude") server.on("connection", (socket) => socket.destroy());
    onTestFinished(() => void server.close());
    const cwd = folderWith({ ...PLAIN_RULES, in: asDump(articles(1)) });
    const runs = ["worker", `extract ${PLAIN} in`].map((command) =>
      sayable(`${command} --redis redis://:hush@127.0.0.1:${port}`, { cwd }),
    );
    for (const { status, stderr } of await Promise.all(runs)) {
      expect([status, stderr.includes("hush")]).toEqual([1, false]);
      expect(stderr).toContain(`redis://127.0.0.1:${port}: Redis cannot be reached`);
    }
  },
);
