import { readdirSync, readFileSync } from "node:fs";
import toml from "@iarna/toml";
import { expect, it } from "vitest";
import { createSegmenter } from "../../../src/core/segment/index.js";
import { describeWithShared, shared } from "../../support/needs.js";

const join = (language, sentences) => sentences.join(["ja", "zh"].includes(language) ? "" : " ");

function boundaries(sentences) {
  let offset = 0;
  return sentences.slice(0, -1).map((sentence) => (offset += sentence.replace(/\s/g, "").length));
}

async function boundaryF1(language) {
  const split = await createSegmenter(language);
  const records = readFileSync(shared("data/segmentation", `${language}.jsonl`), "utf8");
  let [hits, total] = [0, 0];
  for (const line of records.trim().split("\n")) {
    const { sentences } = JSON.parse(line);
    const [expected, found] = [sentences, split(join(language, sentences))].map(boundaries);
    hits += found.filter((offset) => expected.includes(offset)).length;
    total += expected.length + found.length;
  }
  return (200 * hits) / total;
}

describeWithShared("splitting real text", () => {
  it("reaches a mean boundary F1 of 98, and 99 in English", async () => {
    const languages = readdirSync(shared("data/segmentation")).map((name) => name.replace(".jsonl", ""));
    const scores = await Promise.all(languages.map(boundaryF1));
    expect(scores.reduce((sum, score) => sum + score) / scores.length).toBeGreaterThanOrEqual(98);
    expect(scores[languages.indexOf("en")]).toBeGreaterThanOrEqual(99);
  });

  it("passes the acceptance cases", async () => {
    const cases = toml.parse(readFileSync(shared("cases/splitting.toml"), "utf8")).split;
    for (const { name, lang, sentences } of cases) {
      expect((await createSegmenter(lang))(join(lang, sentences)), name).toEqual(sentences);
    }
  });
});
