import { gzipSync } from "node:zlib";
import { expect, it } from "vitest";
import { articles, read } from "../loaders/support.js";
import { FORMATS } from "../../support/formats.js";

const list = articles(2000).map((article) => ({ ...article, paragraphs: ["It is here."] }));
const dump = FORMATS["mediawiki-xml"].write(list);

it.each([
  ["a plain file", { "a.xml": dump }, 1],
  ["gzip", { "a.xml.gz": gzipSync(dump) }, 4],
  ["Parquet", { "a.parquet": FORMATS["huggingface-parquet"].write(list) }, 4],
])("takes a share that is spread over %s", async (_, files, weight) => {
  const bytes = (Object.values(files)[0].length * weight) / 5;
  const idsOf = async (seed) =>
    (await read(files, { sample: { bytes, seed } })).found.map(({ id }) => Number(id));
  const ids = await idsOf(1);
  expect(new Set(ids).size).toBe(ids.length);
  expect(Math.abs(ids.length - 400)).toBeLessThan(80);
  expect(new Set(ids.map((id) => Math.ceil(id / 500))).size).toBe(4);
  expect(await idsOf(1)).toEqual(ids);
});

it("reads all of an input that is smaller than the share", async () => {
  expect((await read({ dump }, { sample: { bytes: dump.length, seed: 0 } })).found).toHaveLength(2000);
});
