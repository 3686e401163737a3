import { createHash } from "node:crypto";
import { compressBzip2 } from "../../dist/formats/packing/bzip2/write/compress.js";

/** A seeded generator of numbers from 0 to 1. */
export function randomNumbers(seed) {
  let count = 0;
  return () => createHash("md5").update(`${seed} ${count++}`).digest().readUInt32LE() / 2 ** 32;
}

/** A number in letters, since digits are rejected. */
export const spelt = (number) => String(number).replace(/\d/g, (digit) => "bdfgklmnpr"[digit] + "a");

/** Sentence `n` of article `id`. `articleOf` tells the article from it. */
export const sentenceOf = (id, n) => `The ${spelt(id)} river passes ${spelt(n)} and Zürich.`;
export const articleOf = (sentence) => sentence.split(" ")[1];

/** Articles whose sentences are all different. `padding` adds that many sentences that no rules pass. */
export function articles(count, { first = 1, sentences = 6, padding = 0 } = {}) {
  return Array.from({ length: count }, (_, at) => {
    const id = first + at;
    const good = Array.from({ length: sentences }, (_, n) => sentenceOf(id, n));
    const bad = Array.from(
      { length: padding },
      (_, n) => `It had ${(id * 7919 + n * 104729) % 99991} mills.`,
    );
    return { id: String(id), title: `River ${spelt(id)}`, text: [...good, ...bad].join(" ") };
  });
}

export const asJsonLines = (all) => all.map((article) => `${JSON.stringify(article)}\n`).join("");

const pageOf = ({ id, title, text }) =>
  `  <page>\n    <title>${title}</title>\n    <ns>0</ns>\n    <id>${id}</id>\n` +
  `    <revision>\n      <id>9${id}</id>\n      <text>${text.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}</text>\n    </revision>\n  </page>\n`;
const HEADER =
  '<mediawiki xml:lang="en">\n<siteinfo><dbname>enwiki</dbname><base>https://en.wikipedia.org/wiki/A</base></siteinfo>\n';
const FOOTER = "</mediawiki>\n";

export const asDump = (all) => HEADER + all.map(pageOf).join("") + FOOTER;

export const bzip2 = (text) => Buffer.from(compressBzip2(Buffer.from(text)));

/** Streams that end where pages end, as Wikimedia packs them. */
export function asMultistream(all, pagesAStream = 20) {
  const streams = [HEADER];
  for (let at = 0; at < all.length; at += pagesAStream)
    streams.push(
      all
        .slice(at, at + pagesAStream)
        .map(pageOf)
        .join(""),
    );
  return Buffer.concat([...streams, FOOTER].map(bzip2));
}

/** Streams that end anywhere, even inside a tag or a character. */
export function bzip2InPieces(text, size) {
  const bytes = Buffer.from(text);
  return Buffer.concat(
    Array.from({ length: Math.ceil(bytes.length / size) }, (_, n) =>
      bzip2(bytes.subarray(n * size, (n + 1) * size)),
    ),
  );
}

export async function collect(iterable) {
  const items = [];
  for await (const item of iterable) items.push(item);
  return items;
}

export const texts = async (extraction) => (await collect(extraction)).map(({ text }) => text);

/** The most sentences that one article gave. */
export function mostOfOneArticle(sentences) {
  const counts = new Map();
  for (const sentence of sentences)
    counts.set(articleOf(sentence), (counts.get(articleOf(sentence)) ?? 0) + 1);
  return Math.max(0, ...counts.values());
}

export const fuzzing = (runs) => ({
  numRuns: Number(process.env.FUZZ_RUNS ?? runs),
  seed: Number(process.env.FUZZ_SEED ?? 1),
});

/** Rules that leave every key at its default, and the flags that use them. */
export const PLAIN_RULES = { "plain.toml": "" };
export const PLAIN = "-l en --rules plain.toml";
