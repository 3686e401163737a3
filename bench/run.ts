import { spawnSync } from "node:child_process";
import { copyFileSync, statSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { measureDoubt } from "./doubt.js";
import { Inputs, sample } from "./inputs.js";
import { alternate, type Command, fromRoot, sayable, sayableIn } from "./measure.js";
import { measureLongText, measureSite } from "./site.js";
import { measureReading, measureStudio } from "./studio.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    corpus: { type: "string", default: join(tmpdir(), "sayable-long-corpus") },
    rounds: { type: "string", default: "3" },
    against: { type: "string" },
  },
});
const inputs = new Inputs(resolve(values.corpus));
const xml = inputs.path("dump.xml");
const bz2 = inputs.path("dump.xml.bz2");

/** `bytes` makes the ratio one of time a byte. */
type Row = [name: string, command: Command, bytes?: number];

/** Prints a table whose first row is the baseline. */
function compare(rows: Row[], rounds = Number(values.rounds)): void {
  const results = alternate(
    rows.map(([, command]) => command),
    rounds,
  );
  const cost = (index: number) => results[index]!.seconds / (rows[index]![2] ?? 1);
  console.log(
    "\n| run | seconds | ratio | MB/s | peak MB | main thread |\n| --- | --- | --- | --- | --- | --- |",
  );
  rows.forEach(([name, , bytes], index) => {
    const { seconds, megabytes, mainShare } = results[index]!;
    const ratio = `${(cost(index) / cost(0)).toFixed(2)}×`;
    const cells = [
      bytes && (bytes / 1e6 / seconds).toFixed(0),
      megabytes?.toFixed(0),
      mainShare && `${(mainShare * 100).toFixed(0)}%`,
    ];
    console.log(`| ${[name, seconds.toFixed(2), ratio, ...cells.map((cell) => cell || "")].join(" | ")} |`);
  });
}

const extract = (...args: string[]) => sayable("extract", "-l", "en", ...args);
const incumbent = (language: string) => ["-l", language, "--rules", sample(`incumbent/${language}.toml`)];
const sized = (name: string, path: string, ...args: string[]): Row => [
  name,
  sayable(...args, path),
  statSync(path).size,
];
const ifInstalled = (name: string, command: Command): Row[] =>
  spawnSync(command[0]!, ["--version"]).error ? [] : [[name, command]];
const byOtherBuild = (...args: string[]): Row[] =>
  values.against ? [["by the other build", sayableIn(values.against, ...args)]] : [];
const BZIP2: Row = ["bzip2 -dc dump.xml.bz2", ["bzip2", "-dc", bz2]];

const GROUPS: Record<string, () => void | Promise<void>> = {
  dump() {
    compare([
      BZIP2,
      ...ifInstalled("lbzip2 -dc", ["lbzip2", "-dc", bz2]),
      ["extract from dump.xml.bz2", extract(bz2)],
      ["with --no-learn", extract(bz2, "--no-learn")],
      ...byOtherBuild("extract", "-l", "en", bz2),
      ["blocklist from dump.xml", sayable("blocklist", "-l", "en", xml)],
    ]);
  },
  learn() {
    const lexicon = inputs.path("en.lexicon");
    compare([
      BZIP2,
      ["learn from dump.xml.bz2", sayable("learn", "-l", "en", bz2, "-o", lexicon, "--force")],
      ["extract with that --lexicon", extract(bz2, "--lexicon", lexicon)],
    ]);
  },
  novel() {
    const novel = sample("documents/en-pride-and-prejudice.epub");
    compare([
      ["extract --no-learn from a novel", extract(novel, "--no-learn")],
      ["with no flag", extract(novel)],
    ]);
  },
  async select() {
    const choose = async (pool: number) =>
      sayable("select", "-l", "en", await inputs.pool(pool), "--size", "10000");
    compare([
      ["10,000 of 100,000 sentences by letters", await choose(1e5)],
      ["of a million", await choose(1e6)],
    ]);
  },
  async books() {
    const read = async (times: number) => extract(await inputs.book(times));
    compare([
      ["extract from a book of 1.7 MB", await read(10)],
      ["ten times as long", await read(100)],
    ]);
  },
  async pdf() {
    compare([
      ["extract from a PDF of 300 pages", extract(await inputs.pdf(300))],
      ["of 3,000 pages", extract(await inputs.pdf(3000))],
    ]);
  },
  studio: () => measureStudio(bz2),
  reading: measureReading,
  site: () => measureSite(Number(values.rounds)),
  "site-long": () => measureLongText(bz2),
  doubt: () => measureDoubt(inputs.path("doubt.lexicon")),
  variants() {
    const output = ["-o", inputs.path("output.txt")];
    compare([
      ["extract from dump.xml.bz2 with -o", extract(bz2, ...output)],
      ["with --resume", extract(bz2, ...output, "--resume")],
      ["with --stats", extract(bz2, ...output, "--stats", inputs.path("stats.json"))],
      ["with --threads 1", extract(bz2, ...output, "--threads", "1")],
      ["with --shard 4/8", extract(bz2, ...output, "--shard", "4/8")],
      ["with the incumbent's en.toml", sayable("extract", ...incumbent("en"), bz2, ...output)],
      ["from dump.xml", extract(xml, ...output)],
      ["text --format json from dump.xml", sayable("text", "--format", "json", xml)],
    ]);
  },
  start() {
    const runs: [string, string[]][] = [
      ["explain, the incumbent's en.toml", ["explain", ...incumbent("en"), "The ferry leaves at noon."]],
      ["extract from the small example", ["extract", "-l", "en", fromRoot("examples/wiki.xml")]],
    ];
    compare([
      ["node -e 0", [process.execPath, "-e", "0"]],
      ...runs.flatMap(([name, args]): Row[] => [[name, sayable(...args)], ...byOtherBuild(...args)]),
    ]);
  },
  async languages() {
    const [english, azerbaijani] = await Promise.all([
      inputs.lines("en-sentence-collector.txt"),
      inputs.lines("wiki.az.txt"),
    ]);
    compare([
      sized("English lines, the incumbent's en.toml", english, "extract-file", ...incumbent("en")),
      sized("Azerbaijani lines, the incumbent's az.toml", azerbaijani, "extract-file", ...incumbent("az")),
    ]);
    const rows = [sized("en dump", await inputs.dump("enwiki-multistream"), "extract", "-l", "en")];
    for (const code of ["uk", "ja", "bn", "hy"])
      rows.push(sized(`${code} dump`, await inputs.dump(`${code}wiki`), "extract", "-l", code));
    compare(rows);
  },
  async loaders() {
    const files = await inputs.formats();
    files.push({ name: "enterprise, real HTML", path: await inputs.realHtml() });
    compare(
      files.map(({ name, path, lines }) =>
        sized(
          `${name}, one thread`,
          path,
          lines ? "extract-file" : "extract",
          ...incumbent("en"),
          "--threads",
          "1",
        ),
      ),
      1,
    );
  },
  async sets() {
    const [example, ledger] = [fromRoot("examples/wiki.xml"), inputs.path("working.ledger")];
    copyFileSync(await inputs.ledger(7e6, 20e6), ledger);
    compare(
      [
        ["extract from the small example", extract(example)],
        ["with a blocklist of 1.5 M words", extract(example, "--rules", await inputs.blocklist(1.5e6))],
        [
          "opening and updating a ledger of 7 M articles and 20 M sentences",
          extract(example, "--ledger", ledger),
        ],
        [
          "blocklist of 20 M distinct words",
          sayable("blocklist", "-l", "und", "--max-frequency", "1", await inputs.distinctWords(20e6)),
        ],
      ],
      1,
    );
  },
};

const unknown = positionals.find((name) => !(name in GROUPS));
if (unknown) throw new Error(`There is no group "${unknown}". There are: ${Object.keys(GROUPS).join(", ")}.`);
console.log(`${availableParallelism()} cores of ${cpus()[0]?.model}, Node ${process.version}`);
for (const name of positionals.length > 0 ? positionals : Object.keys(GROUPS)) await GROUPS[name]!();
