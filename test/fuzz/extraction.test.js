import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { expect, it } from "vitest";
import { inputsOf } from "../../dist/tasks/run/run.js";
import { extract, extractLines, SayableError } from "../../dist/index.js";
import { streamSource } from "../../dist/formats/bytes/source.js";
import { folderWith } from "../support/command.js";
import {
  articles,
  asDump,
  asJsonLines,
  bzip2InPieces,
  collect,
  fuzzing,
  sentenceOf,
  texts,
} from "../support/corpus.js";

const OPTIONS = { language: "en", rules: {} };

it("never gives more than three sentences of an article, or one twice, whatever repeats", async () => {
  const name = (prefix) =>
    fc.option(
      fc.integer({ min: 1, max: 5 }).map((n) => prefix + n),
      { nil: undefined },
    );
  const record = fc.record({
    id: name(""),
    title: name("T"),
    numbers: fc.array(fc.nat(40), { maxLength: 12 }),
  });
  const property = fc.asyncProperty(
    fc.array(record, { maxLength: 25 }),
    fc.integer(),
    async (records, seed) => {
      const all = records.map(({ id, title, numbers }) => ({
        id,
        title,
        text: numbers.map((n) => sentenceOf(0, n)).join(" "),
      }));
      const sentences = await collect(extract({ ...OPTIONS, inputs: [all], seed }));
      expect(new Set(sentences.map(({ text }) => text)).size).toBe(sentences.length);
      for (const { id, title } of sentences) {
        const same = sentences.filter((other) => (id && other.id === id) || (title && other.title === title));
        expect(same.length).toBeLessThanOrEqual(3);
      }
    },
  );
  await fc.assert(property, fuzzing(150));
});

const ALL = articles(12);
const utf16 = (text) => Buffer.from(`\uFEFF${text}`, "utf16le");
const FORMS = {
  json: Buffer.from(asJsonLines(ALL)),
  crlf: Buffer.from(`\uFEFF${asJsonLines(ALL).replaceAll("\n", "\r\n")}`),
  array: Buffer.from(JSON.stringify(ALL, null, 2)),
  xml: Buffer.from(asDump(ALL)),
  utf16: utf16(asDump(ALL)),
  gzip: gzipSync(asDump(ALL)),
  bzip2: bzip2InPieces(asDump(ALL), 700),
};

async function offersOf(chunks) {
  const source = streamSource("pipe", async function* () {
    yield* chunks;
  });
  const config = {
    rules: { language: "en", settings: {}, files: [] },
    seed: 0,
    mode: "articles",
    defaultWiki: "enwiki",
  };
  const job = { step: "extract", config };
  const batches = await collect(inputsOf([source], {}, { cores: 1 }).run(job, { kind: "articles" }));
  return batches.flatMap(({ result, skipped }) =>
    skipped ? ["damage"] : (result?.candidates.flatMap(({ sentences }) => sentences) ?? []),
  );
}

it("gives the same for any split of the input into chunks", async () => {
  const expected = await offersOf([FORMS.json]);
  expect(expected).toHaveLength(72);
  const property = fc.asyncProperty(
    fc.constantFrom(...Object.keys(FORMS)),
    fc.array(fc.nat(), { maxLength: 30 }),
    async (form, places) => {
      const bytes = FORMS[form];
      const cuts = [0, ...places.map((place) => place % bytes.length).sort((a, b) => a - b), bytes.length];
      expect(
        await offersOf(cuts.slice(1).map((end, at) => Buffer.from(bytes.subarray(cuts[at], end)))),
      ).toEqual(expected);
    },
  );
  await fc.assert(property, fuzzing(60));
});

it("gives the same wherever the pieces that threads get are cut", async () => {
  const expected = await offersOf([FORMS.json]);
  const property = fc.asyncProperty(
    fc.constantFrom(asDump, asJsonLines),
    fc.integer({ min: 60, max: 900 }),
    async (write, size) => {
      expect(await offersOf([bzip2InPieces(write(ALL), size)])).toEqual(expected);
    },
  );
  await fc.assert(property, fuzzing(25));
});

const damage = fc.record({
  flips: fc.array(fc.tuple(fc.nat(), fc.integer({ min: 1, max: 255 })), { maxLength: 3 }),
  cut: fc.option(fc.nat(), { freq: 2 }),
});

function damaged(whole, { flips, cut }) {
  const bytes = Buffer.from(whole);
  for (const [place, mask] of flips) bytes[place % bytes.length] ^= mask;
  return cut === null ? bytes : bytes.subarray(0, 1 + (cut % bytes.length));
}

/** Bytes of a stream's header and first magic, which together tell bzip2 from other data. */
const STREAM_OPENING = 10;

/** A cut between two streams leaves a sound file, to which bzip2 allows trailing garbage. */
function hidesItsCut(sound, bytes) {
  const seam = sound.lastIndexOf("BZh", bytes.length);
  const rest = bytes.subarray(seam);
  if (rest.length >= STREAM_OPENING) return false;
  const isPlainText = seam === 0;
  return isPlainText || rest.length === 0 || !rest.equals(sound.subarray(seam, bytes.length));
}

const orRefusal = (promise) =>
  promise.catch((error) => (error instanceof SayableError ? undefined : Promise.reject(error)));

it("gives only whole sentences from damaged bzip2, and says when some are lost", async () => {
  const path = join(folderWith(), "input");
  const whole = ALL.flatMap(({ id }) => [0, 1, 2, 3, 4, 5].map((n) => sentenceOf(id, n)));
  const forms = [
    [extract, FORMS.bzip2],
    [extract, bzip2InPieces(asJsonLines(ALL), 500)],
    [extractLines, bzip2InPieces(whole.join("\n"), 300)],
  ];
  const property = fc.asyncProperty(fc.nat(forms.length - 1), damage, async (form, how) => {
    const [read, sound] = forms[form];
    const bytes = damaged(sound, how);
    writeFileSync(path, bytes);
    const run = read({ ...OPTIONS, inputs: [path], maxPerArticle: 99 });
    const got = await orRefusal(texts(run));
    if (!got) return;
    const hidden = hidesItsCut(sound, bytes);
    const broken = got.filter((text) => !whole.includes(text));
    // Only a line file has no way to tell that its last record is unfinished.
    expect(broken).toEqual(hidden && read === extractLines && broken.length > 0 ? got.slice(-1) : []);
    expect(got.length === whole.length || run.stats.skipped > 0 || hidden).toBe(true);
  });
  const flipAndCutAtSeam = [2, { flips: [[4, 1]], cut: forms[2][1].lastIndexOf("BZh") - 1 }];
  await fc.assert(property, { ...fuzzing(150), examples: [flipAndCutAtSeam] });
});

it("refuses a damaged ledger and leaves it as it is", async () => {
  const ledger = join(folderWith(), "ledger");
  await texts(extract({ ...OPTIONS, inputs: [ALL], ledger }));
  const sound = readFileSync(ledger);
  const property = fc.asyncProperty(damage, async (how) => {
    const bytes = damaged(sound, how);
    writeFileSync(ledger, bytes);
    const got = await orRefusal(texts(extract({ ...OPTIONS, inputs: [ALL], ledger })));
    expect(got).toEqual(bytes.equals(sound) ? [] : undefined);
    expect(readFileSync(ledger).equals(bytes)).toBe(true);
  });
  await fc.assert(property, fuzzing(100));
});
