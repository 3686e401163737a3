import { gzipSync } from "node:zlib";
import { expect, it } from "vitest";
import { withInputs } from "../../../dist/node/input/inputs.js";
import { loadRules } from "../../../dist/node/rule-files/load.js";
import { articles } from "../loaders/support.js";
import { folderWith } from "../../support/command.js";
import { FORMATS } from "../../support/formats.js";

const list = articles(2000).map((article) => ({ ...article, paragraphs: ["It is here."] }));
const dump = FORMATS["mediawiki-xml"].write(list);

async function sampledIds(files, sample) {
  const config = { rules: await loadRules("en", {}), seed: 0, mode: "unchecked" };
  return withInputs({ inputs: [folderWith(files)], threads: 1 }, async (inputs) => {
    const ids = [];
    for await (const { result } of inputs.run({ step: "extract", config }, { sample }))
      for (const { origin } of result?.candidates ?? []) ids.push(Number(origin.id));
    return ids;
  });
}

it.each([
  ["a plain file", { "a.xml": dump }, 1],
  ["gzip", { "a.xml.gz": gzipSync(dump) }, 4],
  ["Parquet", { "a.parquet": FORMATS["huggingface-parquet"].write(list) }, 4],
])("takes a share that is spread over %s", async (_, files, weight) => {
  const bytes = (Object.values(files)[0].length * weight) / 5;
  const idsOf = (seed) => sampledIds(files, { bytes, seed });
  const ids = await idsOf(1);
  expect(new Set(ids).size).toBe(ids.length);
  expect(Math.abs(ids.length - 400)).toBeLessThan(80);
  expect(new Set(ids.map((id) => Math.ceil(id / 500))).size).toBe(4);
  expect(await idsOf(1)).toEqual(ids);
});

it("reads all of an input that is smaller than the share", async () => {
  expect(await sampledIds({ dump }, { bytes: dump.length, seed: 0 })).toHaveLength(2000);
});
