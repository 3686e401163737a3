import { build } from "esbuild";
import { expect, it } from "vitest";
import { gunzip } from "../../../src/core/host/gzip.js";
import { blobSource } from "../../../src/formats/bytes/source.js";
import { compressBzip2 } from "../../../src/formats/packing/bzip2/write/compress.js";
import { candidatesOfInputs } from "../../../src/tasks/extract/index.js";
import { partLayout, sentenceLayout } from "../../../src/tasks/extract/layout.js";
import { candidatesOfParts } from "../../../src/tasks/extract/merge.js";
import { openPart } from "../../../src/tasks/extract/part.js";
import { PickSession } from "../../../src/tasks/extract/session.js";
import { inputsOf } from "../../../src/tasks/run/run.js";
import { serveTasks } from "../../../src/tasks/run/task-handler.js";
import { channelWorkers } from "../../support/channel-workers.js";
import { LAKE_DUMP, LAKE_PICKS } from "../../support/lake-dump.js";

const encode = (text) => new TextEncoder().encode(text);
const rules = { language: "en", settings: {}, files: [], warnings: [] };

async function collect(iterable) {
  const items = [];
  for await (const item of iterable) items.push(item);
  return items;
}

/** Streams of 100 bytes, so that every page lies across several. */
function packed(text) {
  const bytes = encode(text);
  const starts = Array.from({ length: Math.ceil(bytes.length / 100) }, (_, n) => n * 100);
  return starts.map((at) => compressBzip2(bytes.subarray(at, at + 100)));
}

function sessionOf(parts, host = { cores: 1 }) {
  const inputs = inputsOf([blobSource("lakes.xml.bz2", new Blob(parts))], { language: "en" }, host);
  return new PickSession(candidatesOfInputs(inputs, { kind: "articles", rules, seed: 5 }));
}

const textsOf = async (session) => (await collect(session.sentences())).map(({ text }) => text);

it("extracts the command's sentences from a bzip2 dump in memory", async () => {
  const session = sessionOf(packed(LAKE_DUMP));
  expect(await textsOf(session)).toEqual(LAKE_PICKS);
  expect(session.stats).toMatchObject({ articles: 3, sentences: 24, emitted: 9, skipped: 0 });
});

it("gives the same on workers, which a large input starts", async () => {
  let started = 0;
  const startWorker = channelWorkers((port) => (started++, serveTasks(port)));
  const large = LAKE_DUMP.replace("<page>", `${" ".repeat(3_000_000)}<page>`);
  expect(await textsOf(sessionOf([large], { cores: 2, startWorker }))).toEqual(LAKE_PICKS);
  expect(started).toBe(2);
});

it("writes a part, and makes the sentences from it again", async () => {
  const first = sessionOf(packed(LAKE_DUMP));
  const part = await collect(first.text(partLayout(first.source, first.fingerprint())));
  const again = new PickSession(
    await candidatesOfParts([await openPart(blobSource("run.part", new Blob(part)))]),
  );
  expect((await collect(again.text(await sentenceLayout("en", {})))).join("")).toBe(
    `${LAKE_PICKS.join("\n")}\n`,
  );
  expect(again.stats).toEqual(first.stats);
});

it("bundles for a browser", async () => {
  const { errors, metafile } = await build({
    entryPoints: ["run/run", "extract/index", "extract/session", "extract/merge"].map(
      (name) => `src/tasks/${name}.ts`,
    ),
    alias: { "#host": "./src/core/host" },
    ...{ bundle: true, platform: "browser", format: "esm", splitting: true },
    ...{ write: false, outdir: "unwritten", metafile: true, logLevel: "silent" },
  });
  expect(errors).toEqual([]);
  expect(Object.keys(metafile.inputs).filter((path) => /^(src|dist)\/node\//.test(path))).toEqual([]);
});

async function gunzipped(change) {
  const text = Array.from({ length: 50_000 }, (_, n) => `${n * n}\n`).join("");
  const stream = new Blob([text]).stream().pipeThrough(new CompressionStream("gzip"));
  const bytes = change(new Uint8Array(await new Response(stream).arrayBuffer()));
  const chunks = [];
  const error = await (async () => {
    for await (const chunk of gunzip(new Blob([bytes]).stream())) chunks.push(chunk);
  })().catch((thrown) => thrown);
  return { text, read: await new Blob(chunks).text(), error };
}

it("unpacks gzip by web streams, and tells a cut file from a corrupt one", async () => {
  const whole = await gunzipped((bytes) => bytes);
  expect([whole.read === whole.text, whole.error]).toEqual([true, undefined]);
  const cut = await gunzipped((bytes) => bytes.subarray(0, bytes.length >> 1));
  expect(cut.error).toMatchObject({ name: "BadData", isCutShort: true });
  expect(cut.read.length).toBeGreaterThan(cut.text.length / 3);
  expect(cut.text.startsWith(cut.read)).toBe(true);
  const corrupt = await gunzipped((bytes) => bytes.fill(255, 10, 20));
  expect(corrupt.error).toMatchObject({ name: "BadData", isCutShort: false });
});
