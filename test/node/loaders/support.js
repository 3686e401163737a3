import { join } from "node:path";
import { decodedText } from "../../../dist/core/pipeline/document.js";
import { extract, extractLines } from "../../../dist/index.js";
import { LOADERS } from "../../../dist/formats/index.js";
import { folderWith } from "../../support/command.js";

/** A number as a word, since a digit fails every sentence. */
const wordFor = (number) => String(number).replace(/\d/g, (digit) => "abcdefghij"[digit]);

const PLACES = ["river", "bridge", "market", "school", "harbour", "café"];

/** Articles of six different sentences, in two paragraphs. `tag` makes the sentences of one list differ from another's. */
export const articles = (count, tag = "old") =>
  Array.from({ length: count }, (_, index) => {
    const sentences = PLACES.map((place) => `The ${tag} ${place} of ${wordFor(index)} is open today.`);
    const paragraphs = [sentences.slice(0, 3).join(" "), sentences.slice(3).join(" ")];
    return { id: String(index + 1), title: `Town ${wordFor(index)} & Sön`, paragraphs };
  });

export const sentencesOf = (list) =>
  list.flatMap(({ paragraphs }) => paragraphs.flatMap((text) => text.split(/(?<=\.) /)));

/** Extracts from these files with the default rules: by default every sentence without a hole. */
export async function read(files, { lines, ...options } = {}) {
  const folder = folderWith({ ...files, "rules.toml": "max_word_count = 100\n" });
  const notices = [];
  const run = (lines ? extractLines : extract)({
    language: "en",
    rules: join(folder, "rules.toml"),
    inputs: Object.keys(files).map((name) => join(folder, name)),
    threads: 1,
    check: false,
    onNotice: (message) => message.startsWith("Warning") || notices.push(message),
    ...options,
  });
  const found = [];
  for await (const sentence of run) found.push(sentence);
  const titles = [...new Set(found.map(({ title }) => title))];
  return {
    found,
    titles,
    texts: found.map(({ text }) => text),
    stats: run.stats,
    notices: notices.join("\n"),
  };
}

export const detected = (bytes) =>
  LOADERS.find((loader) => loader.detect(bytes.toString(), { name: "input" }))?.name;

/** A whole input through a loader alone: its articles with their raw text, and its reasons for skipping. */
export function load(loader, bytes) {
  const context = loader.prepare(bytes.toString("utf8", 0, 65536), "input", {});
  const [loaded, problems] = [[], []];
  for (let start = 0; start < bytes.length;) {
    const next = loader.nextRecord(bytes, start, context);
    const end = next < 0 ? bytes.length : next;
    try {
      for (const article of loader.parse(Buffer.from(bytes.subarray(start, end)), context, next < 0))
        loaded.push({ ...article, text: decodedText(article) });
    } catch (error) {
      problems.push(error);
    }
    start = end;
  }
  return { loaded, problems };
}
