import { appendFileSync, existsSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { extract } from "../../dist/index.js";
import { startStudioIn } from "../studio/support.js";
import { folderWith, sayable } from "../support/command.js";
import { spelt } from "../support/corpus.js";
import { describeNeeding, findProgram, root } from "../support/needs.js";
import { background, startRedis } from "../support/redis.js";

const PLUGIN = `
import { isMainThread } from "node:worker_threads";
import { WET } from "./words.mjs";
export const loaders = [{
  name: "tales",
  detect: (head) => head.startsWith("tale|"),
  *parse(record) {
    const [, title, text] = record.toString().trim().split("|");
    yield { title, text, revision: isMainThread ? "main" : "thread" };
  },
}];
export const checks = [{
  keys: { wet_word: { type: "text", default: WET } },
  reasons: { wet_word: { title: "Is too wet", about: "It speaks of the weather.", offence: "words" } },
  create: ({ wet_word }) => [{ rule: "wet_word", find: (sentence) => sentence.includes(wet_word) && wet_word }],
}];`;

const tale = (name) =>
  `tale|${name}|The ${name} saw rain. The ${name} saw snow. The ${name} saw hail. The ${name} saw more rain.\n`;
const tales = (count) => Array.from({ length: count }, (_, index) => tale(spelt(index))).join("");
const PLUGIN_FILES = { "plugin.mjs": PLUGIN, "words.mjs": 'export const WET = "rain";' };
const prepared = (more) =>
  folderWith({
    ...PLUGIN_FILES,
    "rules/en.toml": "",
    "snow.toml": 'wet_word = "snow"',
    in: tales(4),
    ...more,
  });
const read = (cwd, name) => readFileSync(join(cwd, name), "utf8");
const lastWords = (lines) => [...new Set(lines.map((line) => /(\w+)\.$/.exec(line)[1]))].sort();
const changePlugin = (cwd) => appendFileSync(join(cwd, "words.mjs"), "// Changed.");
const WITH = "-l en --plugin plugin.mjs";

describe("--plugin", () => {
  it("reads and judges on threads, with the key that a rule file gives", async () => {
    const cwd = prepared();
    const { lines } = await sayable(`extract ${WITH} in --format jsonl --stats stats`, { cwd });
    const sentences = lines.map((line) => JSON.parse(line));
    expect(lastWords(sentences.map(({ text }) => text))).toEqual(["hail", "snow"]);
    expect(sentences[0].revision).toBe("thread");
    expect(JSON.parse(read(cwd, "stats")).rejected).toEqual({ wet_word: 8 });
    expect(lastWords((await sayable(`extract ${WITH} in --rules snow.toml`, { cwd })).lines)).toEqual([
      "hail",
      "rain",
    ]);
  });

  it.each([1, 3])("judges a large input, which stops early, on %i threads", async (threads) => {
    const cwd = prepared({ in: tales(12_000) });
    const { lines } = await sayable(`extract ${WITH} in --threads ${threads}`, { cwd });
    expect([lines.length, lastWords(lines)]).toEqual([24_000, ["hail", "snow"]]);
  });

  it("gives its reasons to explain, the report and --rejected", async () => {
    const cwd = prepared({ "lines.txt": "We saw rain.\n".repeat(6) });
    expect((await sayable(`explain ${WITH} --why rain.`, { cwd })).stdout).toMatch(
      /Is too wet \(wet_word\).*\s+It speaks/,
    );
    await sayable(`extract ${WITH} in --report report.html`, { cwd });
    expect(read(cwd, "report.html")).toMatch(/Is too wet[^]*<mark[^>]*>rain/);
    await sayable(`extract-file ${WITH} lines.txt --rejected rejected.tsv`, { cwd });
    expect(read(cwd, "rejected.tsv")).toContain("We saw rain.\tIs too wet\twet_word\train");
  });

  it("serves rules check and rules diff", async () => {
    const cwd = prepared({
      "en.toml": 'wet_word = "fog"\n[[examples]]\nreject = "We saw fog."\nrule = "wet_word"',
    });
    expect(await sayable(`rules check en.toml ${WITH}`, { cwd })).toMatchObject({ status: 0 });
    expect((await sayable("rules check en.toml", { cwd })).stderr).toContain("unknown key wet_word");
    const diff = JSON.parse(
      (await sayable(`rules diff rules snow.toml in ${WITH} --format json`, { cwd })).stdout,
    );
    expect(diff).toMatchObject({
      changedKeys: ["wet_word"],
      gained: [{ count: 8 }],
      lost: [{ rule: "wet_word", count: 4 }],
    });
  });

  it.each([
    ["text in --rules snow.toml -o -", "saw hail"],
    ["split snow.toml --rules snow.toml", "snow"],
    ["blocklist in --rules snow.toml --max-frequency 4", "hail"],
    ["rules init en in -o -", "allowed_letters"],
  ])("serves %s", async (command, shown) => {
    const { status, stdout, stderr } = await sayable(`${command} ${WITH}`, { cwd: prepared() });
    expect(stderr).not.toContain("unknown key");
    expect([status, stdout]).toEqual([0, expect.stringContaining(shown)]);
  });

  it.each(["en", "qaa"])(
    "judges beside what is learnt, also under rules that are drafted (%s)",
    async (language) => {
      const cwd = prepared({ in: tales(300) + tales(300).replaceAll("tale|", "tale|II ") });
      const { stderr } = await sayable(
        `extract -l ${language} --plugin plugin.mjs in --learn --stats stats`,
        { cwd },
      );
      expect(stderr).toContain("Learnt");
      expect(JSON.parse(read(cwd, "stats")).rejected.wet_word).toBeGreaterThan(0);
    },
  );

  it("resumes with the same plugin, and refuses a changed one", async () => {
    const cwd = prepared({ in: tales(100_000) });
    const args = `extract ${WITH} in -o out --resume --checkpoint-interval 0 --threads 1`;
    const running = sayable(args, { cwd });
    const written = () => statSync(join(cwd, "out.partial"), { throwIfNoEntry: false })?.size ?? 0;
    while (running.child.exitCode === null && written() < 1_500_000) await sleep(1);
    running.child.kill("SIGKILL");
    await running;
    const changed = folderWith(PLUGIN_FILES);
    changePlugin(changed);
    const refused = await sayable(args.replace("plugin.mjs", join(changed, "plugin.mjs")), { cwd });
    expect([refused.status, refused.stderr]).toEqual([2, expect.stringContaining("plugins")]);
    const moved = join(folderWith(PLUGIN_FILES), "plugin.mjs");
    expect((await sayable(args.replace("plugin.mjs", moved), { cwd })).stderr).toContain("Resuming");
    const lines = read(cwd, "out").trim().split("\n");
    expect([lines.length, lastWords(lines)]).toEqual([200_000, ["hail", "snow"]]);
  });

  it("makes shards that merge, unless it changed between them", async () => {
    const cwd = prepared({ in: tales(40) });
    const shard = (index) => sayable(`extract ${WITH} in --shard ${index}/2 -o parts/${index}`, { cwd });
    await shard(1);
    await shard(2);
    expect((await sayable(`merge parts`, { cwd })).stdout).toBe(
      (await sayable(`extract ${WITH} in`, { cwd })).stdout,
    );
    changePlugin(cwd);
    await shard(2);
    expect(await sayable("merge parts", { cwd })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("plugins"),
    });
  });

  it("serves the studio: its sample, its reasons, a change of rules and its run", async () => {
    const studio = await startStudioIn(prepared({ "rules/en.toml": 'wet_word = "snow"' }), `${WITH} in`);
    await studio.settled();
    expect(lastWords(await studio.texts())).toEqual(["hail", "rain"]);
    const [dropped] = (await studio.call("sentences", { view: "dropped", count: 1 })).sentences;
    expect(dropped.reasons).toMatchObject([{ rule: "wet_word", title: "Is too wet" }]);
    expect(dropped.tokens.filter(({ marked }) => marked)).toMatchObject([{ text: "snow" }]);
    await studio.fix("blockWord", "hail");
    await studio.finish();
    expect(lastWords((await studio.download({ product: "sentences" })).trim().split("\n"))).toEqual(["rain"]);
  });

  it("is never named by a rule file", async () => {
    const marker = 'import { writeFileSync } from "node:fs"; writeFileSync("ran", "");';
    const cwd = prepared({
      "marker.mjs": marker,
      "rules/en.toml": 'plugins = ["../marker.mjs"]\nplugin = "marker.mjs"',
    });
    expect((await sayable("explain -l en Yes.", { cwd })).stderr).toContain("unknown key plugins");
    expect(existsSync(join(cwd, "ran"))).toBe(false);
  });

  it.each([
    ["missing.mjs", /missing.mjs: there is no such file/],
    ["broken.mjs", /broken.mjs: this plugin cannot be loaded/],
    ["words.mjs", /words.mjs: this is no plugin/],
    ["throws.mjs", /throws.mjs: the test wet_word failed \(no luck\)/],
    ["plugin.mjs -o plugin.mjs", /plugin.mjs.*--plugin/],
  ])("says what is wrong with --plugin %s", async (name, message) => {
    const throws = PLUGIN.replace(
      "sentence.includes(wet_word) && wet_word",
      '{ throw new Error("no luck"); }',
    );
    const cwd = prepared({ "broken.mjs": "export {", "throws.mjs": throws });
    const { status, stderr } = await sayable(`extract -l en in --plugin ${name}`, { cwd });
    expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
  });

  it("gives a raw loader the bytes as they are, and counts its holes", async () => {
    const raw = `export default {
      name: "raw", raw: true, capped: false,
      detect: (_, { bytes }) => bytes[0] === 0xff && bytes[2] === 13,
      read: ({ bytes }) => [{ document: { blocks: [{ kind: "paragraph", text: "Bytes " + bytes.join(" ") + ". It is \\uFFFC here." }] } }],
    };`;
    // It starts as UTF-16 does, and has a carriage return alone.
    const bytes = Buffer.from([0xff, 0xfe, 13, 0, 233, 0]);
    const cwd = prepared({
      "raw.mjs": raw,
      a: bytes,
      "b.gz": gzipSync(bytes),
      "rules/en.toml": "allow_digits = true",
    });
    for (const input of ["a", "b.gz", "a --from raw"]) {
      const { lines, stderr } = await sayable(`extract-file -l en --plugin raw.mjs ${input}`, { cwd });
      expect([lines, stderr]).toEqual([
        ["Bytes 255 254 13 0 233 0."],
        expect.stringContaining("1  Text is missing (hole)"),
      ]);
    }
  });

  it("runs the example", async () => {
    const args = "extract-file -l en --plugin plugin.js --rules en.toml harbour.notes";
    const { lines, stderr } = await sayable(args, { cwd: join(root, "examples/plugin") });
    expect(lines).toEqual(["My uncle kept a café by the harbour.", "At dawn, we set the nets."]);
    expect(stderr).toMatch(/1 +Too many commas \(max_commas\)[^]*unheard words 1/);
  });
});

it("the library takes a plugin as a path or as an object, also for a large input", async () => {
  const cwd = prepared({ in: tales(12_000) });
  const path = join(cwd, "plugin.mjs");
  const { loaders, checks } = await import(path);
  for (const [plugin, revision] of [
    [path, "thread"],
    [{ loaders, checks }, "main"],
  ]) {
    const sentences = [];
    const options = {
      language: "en",
      inputs: [join(cwd, "in")],
      rules: { wet_word: "snow" },
      plugins: [plugin],
      limit: 30,
    };
    for await (const sentence of extract(options)) sentences.push(sentence);
    expect([lastWords(sentences.map(({ text }) => text)), sentences[0].revision]).toEqual([
      ["hail", "rain"],
      revision,
    ]);
  }
});

describeNeeding("redis-server", findProgram("redis-server"), "a plugin and the queue", () => {
  const startWorker = (url, flags = "") =>
    background(sayable(`worker --redis ${url} --threads 1${flags}`, { cwd: folderWith(PLUGIN_FILES) }));

  it("is applied by a worker that has its own copy, and only to the jobs that have it", async () => {
    const { url } = await startRedis();
    const cwd = prepared({ in: tales(40), "lines.txt": "We saw rain.\n" });
    startWorker(url, " --plugin plugin.mjs");
    const queued = await sayable(`extract ${WITH} in --rules snow.toml --redis ${url} --shards 2`, { cwd });
    expect([queued.lines.length, lastWords(queued.lines)]).toEqual([120, ["hail", "rain"]]);
    const without = await sayable(`extract-file -l en lines.txt --redis ${url} --shards 1`, { cwd });
    expect(without.lines).toEqual(["We saw rain."]);
  });

  it("is not loaded on a job's word", async () => {
    const { url } = await startRedis();
    startWorker(url);
    const { status, stderr } = await sayable(`extract ${WITH} in --redis ${url} --shards 1`, {
      cwd: prepared(),
    });
    expect([status, stderr]).toEqual([1, expect.stringMatching(/plugin\.mjs.*--plugin/)]);
  });
});
