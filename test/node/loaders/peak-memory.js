// node --expose-gc peak-memory.js FILE articles|lines here|threads|hoarding
// Prints the most memory that a run held, in bytes. A limit on the heap would not see Buffers, which lie outside it.
import { extract, extractLines } from "../../../dist/index.js";

const [file, kind, mode] = process.argv.slice(2);

function held() {
  // Buffers are freed while the next collection begins.
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

const hoard = [];
/** A loader that is an object keeps all work on this thread, where it is measured. */
const loader = {
  name: "own",
  detect: () => mode === "hoarding",
  parse(record) {
    hoard.push(Buffer.from(record));
    return [];
  },
};

const before = held();
let peak = 0;
let reports = 0;
const run = (kind === "lines" ? extractLines : extract)({
  language: "en",
  inputs: [file],
  threads: 1,
  rules: "./rules.toml",
  titles: ["Last"],
  loaders: mode === "threads" ? [] : [loader],
  onProgress() {
    if (++reports % 4 === 0) peak = Math.max(peak, held() - before);
  },
});
for await (const sentence of run) throw new Error(`no sentence should pass: ${sentence.text}`);
console.log(JSON.stringify({ peak, articles: run.stats.articles }));
