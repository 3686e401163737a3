import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { extract, merge } from "../../../dist/index.js";
import { folderWith, sayable } from "../../support/command.js";
import {
  articles,
  asDump,
  asJsonLines,
  asMultistream,
  bzip2,
  bzip2InPieces,
  mostOfOneArticle,
  PLAIN,
  PLAIN_RULES,
  texts,
} from "../../support/corpus.js";
import { describeWithShared, shared } from "../../support/needs.js";

async function sharded(options, count) {
  const folder = folderWith();
  const totals = { articles: 0, skipped: 0 };
  for (let index = 1; index <= count; index++) {
    const run = extract({ ...options, shard: { index, count } });
    await run.save(join(folder, `${index}.part`));
    for (const name in totals) totals[name] += run.stats[name];
  }
  return { ...totals, sentences: await texts(merge({ parts: [folder] })) };
}

const ALL = articles(90, { padding: 3 });
const INPUTS = {
  "plain XML": () => ({ a: asDump(ALL) }),
  "JSON lines": () => ({ a: asJsonLines(ALL) }),
  "a single stream of several blocks": () => ({ a: bzip2(asDump(articles(90, { padding: 1100 }))) }),
  multistream: () => ({ a: asMultistream(ALL, 4) }),
  "streams cut anywhere": () => ({ a: bzip2InPieces(asDump(ALL), 211) }),
  "part files of several kinds": () => ({
    a: gzipSync(asDump(ALL.slice(0, 30))),
    b: asDump(ALL.slice(30, 40)),
    c: asMultistream(ALL.slice(40)),
  }),
};

it.each(Object.keys(INPUTS))("puts every article of %s in exactly one shard", async (kind) => {
  const options = { language: "en", rules: {}, inputs: [folderWith(INPUTS[kind]())], threads: 1 };
  const sentences = await texts(extract(options));
  for (const count of [1, 2, 7, 64])
    expect(await sharded(options, count)).toEqual({ articles: 90, skipped: 0, sentences });
});

it("cuts at any byte without losing or doubling a record", async () => {
  for (const write of [asDump, asJsonLines]) {
    const text = write(["Aa", "Bb", "Cc"].map((title, id) => ({ id: id + 1, title, text: "Go on." })));
    const options = { language: "en", rules: {}, inputs: [folderWith({ a: text })] };
    expect(await sharded(options, text.length)).toMatchObject({ articles: 3, skipped: 0 });
  }
});

describeWithShared("a real dump in shards", () => {
  it("gives what a single run gives, within 2%", { timeout: 300_000 }, async () => {
    const options = {
      language: "en",
      rules: {},
      inputs: [shared("data/dumps/enwiki-multistream.xml.bz2")],
      threads: 1,
    };
    const single = extract(options);
    const { length } = await texts(single);
    const { articles, skipped, sentences } = await sharded(options, 7);
    expect([articles, skipped, new Set(sentences).size]).toEqual([
      single.stats.articles,
      0,
      sentences.length,
    ]);
    expect(sentences.length).toBeGreaterThanOrEqual(0.98 * length);
  });
});

describe("merge", () => {
  /** The second half repeats the first: the same articles with other text, and other articles with the same text. */
  async function withParts() {
    const first = articles(20, { sentences: 12 });
    const again = first.map((article, at) =>
      at % 2
        ? { ...article, text: article.text.replaceAll("passes", "leaves") }
        : { ...article, id: `9${at}9`, title: `Other ${at}` },
    );
    const cwd = folderWith({ ...PLAIN_RULES, in: asJsonLines([...first, ...again]) });
    for (const index of [1, 2]) await sayable(`extract ${PLAIN} in --shard ${index}/2 -o p${index}`, { cwd });
    return cwd;
  }

  it("drops repeats, keeps the cap, and updates a ledger", async () => {
    const cwd = await withParts();
    const rows = (await sayable("merge p2 p1 --format jsonl --ledger ledger", { cwd })).lines.map((line) =>
      JSON.parse(line),
    );
    expect(new Set(rows.map(({ text }) => text)).size).toBe(rows.length);
    expect(mostOfOneArticle(rows.map(({ id }) => `The ${id}`))).toBe(3);
    expect(new Set(rows.map(({ id }) => id)).size).toBeGreaterThan(25);
    expect((await sayable("merge p1 p2 --ledger ledger", { cwd })).stdout).toBe("");
    expect((await sayable(`extract ${PLAIN} in --shard 1/2 --ledger ledger`, { cwd })).lines).toHaveLength(2);
  });

  it("refuses a missing, doubled, unfinished, damaged or foreign part by name, before any output", async () => {
    const cwd = await withParts();
    const lines = readFileSync(join(cwd, "p2"), "utf8").split("\n");
    writeFileSync(join(cwd, "copy"), lines.join("\n"));
    writeFileSync(join(cwd, "cut"), lines.slice(0, -2).join("\n"));
    writeFileSync(join(cwd, "thinned"), lines.toSpliced(2, 1).join("\n"));
    writeFileSync(join(cwd, "edited"), lines.join("\n").replace("river", "rover"));
    writeFileSync(join(cwd, "changed"), readFileSync(join(cwd, "in"), "utf8").replace("river", "rover"));
    await sayable(`extract ${PLAIN} in --shard 2/2 --seed 1 -o seeded`, { cwd });
    await sayable(`extract ${PLAIN} changed --shard 2/2 -o other`, { cwd });
    for (const [parts, message] of [
      ["p1", /missing: shard 2\/2/],
      ["p1 p2 copy", /copy: shard 2\/2 is here twice, also as p2/],
      ["p1 cut", /cut: this part is unfinished/],
      ["p1 thinned", /thinned: this part is damaged/],
      ["p1 edited", /edited:2: /],
      ["p1 seeded", /seeded: .*another job.*seed/],
      ["p1 other", /other: .*another job.*input/],
      ["p1 in", /in: this is not a shard's part/],
    ]) {
      expect(await sayable(`merge ${parts}`, { cwd })).toMatchObject({
        status: 2,
        stdout: "",
        stderr: expect.stringMatching(message),
      });
    }
  });
});
