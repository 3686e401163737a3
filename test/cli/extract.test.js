import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { folderWith, main, run, sayable } from "../support/command.js";
import {
  articles,
  asDump,
  asJsonLines,
  asMultistream,
  bzip2,
  PLAIN,
  PLAIN_RULES,
  spelt,
} from "../support/corpus.js";

const FEW = articles(4);
const MANY = articles(1500, { padding: 100 });

/** Runs the command in a new folder with these files. */
async function inFolder(files, args, options) {
  const cwd = folderWith({ ...PLAIN_RULES, ...files });
  const read = (name) => readFileSync(join(cwd, name), "utf8");
  return { ...(await sayable(args, { cwd, ...options })), cwd, read };
}

describe("extract", () => {
  it("gives the same bytes on any number of threads, from any packing", async () => {
    const cwd = folderWith({
      ...PLAIN_RULES,
      "a.xml": asDump(MANY),
      "a.bz2": bzip2(asDump(MANY)),
      "a.gz": gzipSync(asJsonLines(MANY)),
    });
    const first = await sayable(`extract ${PLAIN} a.xml --threads 1`, { cwd });
    expect(first.lines).toHaveLength(4500);
    for (const args of ["a.xml --threads 3", "a.bz2 --threads 2", "a.gz"]) {
      expect((await sayable(`extract ${PLAIN} ${args}`, { cwd })).stdout).toBe(first.stdout);
    }
    expect(
      (await sayable(`extract ${PLAIN} -`, { cwd, input: readFileSync(join(cwd, "a.bz2")) })).stdout,
    ).toBe(first.stdout);
  });

  it("reads a folder's subfolders in name order, with flags before the command", async () => {
    const files = {
      "in/AB/wiki_00": asJsonLines([FEW[2]]),
      "in/AA/wiki_01": asJsonLines([FEW[1]]),
      "in/AA/wiki_00": asJsonLines([FEW[0]]),
      "in/.DS_Store": "\0",
      "in/empty": "",
    };
    const { lines, status } = await inFolder(files, "-l en -d in extract --rules plain.toml --format jsonl");
    expect(status).toBe(0);
    expect(lines.map((line) => JSON.parse(line).id).join("")).toBe("111222333");
    expect(Object.keys(JSON.parse(lines[0]))).toEqual(["text", "id", "title", "url", "revision"]);
  });

  it.each(["-n", "--no-check", "--no_check"])("gives every sentence with %s", async (flag) => {
    const { lines } = await inFolder({ in: asJsonLines([...FEW, ...FEW]) }, `${flag} extract ${PLAIN} in`);
    expect(lines).toHaveLength(48);
  });

  it("closes with the rules used and those that rejected most, unless it is quiet", async () => {
    const files = { in: asJsonLines(articles(2, { padding: 5 })) };
    const { stderr, read } = await inFolder(files, `extract ${PLAIN} in --stats s.json`);
    expect(stderr).toMatch(
      /Rules: plain\.toml\n6 sentences of 22, from 2 articles[^]*10 +Contains a number \(allow_digits\)/,
    );
    expect(JSON.parse(read("s.json"))).toMatchObject({
      articles: 2,
      sentences: 22,
      emitted: 6,
      skipped: 0,
      rejected: { allow_digits: 10 },
    });
    expect((await inFolder(files, `extract ${PLAIN} in -q`)).stderr).toBe("");
  });

  it.each([
    ["as written", "River da\nRiver ga\n"],
    ["from Windows", Buffer.from("\uFEFFriver_da \r\n\r\nRiver ga", "utf16le")],
    ["from a spreadsheet", '"River da";\n;\nRiver ga;\n'],
  ])("takes only the titles in a list %s", async (_, list) => {
    const { lines } = await inFolder({ in: asDump(FEW), list }, `extract ${PLAIN} in -t list --format jsonl`);
    expect(lines.map((line) => JSON.parse(line).id).join("")).toBe("111333");
  });

  it.each([
    ["lines", (lines) => lines.join("\r\n")],
    ["a corpus's sheet", (lines) => `id\tsentence\n${lines.map((line) => `x\t${line}\n`).join("")}`],
    ["JSON lines", (lines) => asJsonLines(lines.map((text) => ({ text })))],
  ])("keeps out the sentences of --exclude, given as %s", async (_, write) => {
    const { lines: known } = await inFolder({ in: asDump(FEW) }, `extract ${PLAIN} in`);
    const { lines } = await inFolder(
      { in: asDump(FEW), known: write(known) },
      `extract ${PLAIN} in --exclude known`,
    );
    expect(new Set([...known, ...lines]).size).toBe(24);
  });

  it("gives sentences while its input is still open", async () => {
    const running = sayable(`extract ${PLAIN} -`, { cwd: folderWith(PLAIN_RULES), input: null });
    running.child.stdout.once("data", () => running.child.stdin.end(asJsonLines([FEW[1]])));
    running.child.stdin.write(asJsonLines([FEW[0]]));
    expect((await running).lines).toHaveLength(6);
  });

  it("ends quietly when its reader leaves", async () => {
    const cwd = folderWith({ ...PLAIN_RULES, in: asJsonLines(MANY) });
    const script = `set -o pipefail; "$0" "$1" extract ${PLAIN} -q in | head -1`;
    expect(await run("bash", ["-c", script, process.execPath, main], { cwd })).toMatchObject({
      status: 0,
      stderr: "",
      lines: [expect.any(String)],
    });
  });

  it("stops reading while nothing takes its output", async () => {
    const cwd = folderWith(PLAIN_RULES);
    const args = `extract-file ${PLAIN} - --no-check --threads 1`.split(" ");
    const running = sayable(args, { cwd, input: null });
    const { stdin, stdout } = running.child;
    stdout.pause();
    const megabyte = `${"Ovens cool ".repeat(91)}down.\n`.repeat(1000);
    const isTaken = () => new Promise((done) => stdin.write(megabyte, () => done(true)));
    let megabytes = 1;
    // The wait can only end the test too soon, never fail it.
    while (megabytes < 100 && (await Promise.race([isTaken(), setTimeout(3000, false)]))) megabytes++;
    stdin.end();
    stdout.resume();
    expect(megabytes).toBeLessThan(60);
    expect((await running).lines.length).toBe(1000 * megabytes);
  });

  it("can write into its input folder twice, but not over a named input", async () => {
    const { cwd, read } = await inFolder({ "in/a": asDump(FEW) }, `extract ${PLAIN} in -o in/out.txt`);
    expect((await sayable(`extract ${PLAIN} in -o in/out.txt`, { cwd })).status).toBe(0);
    expect((await sayable(`extract ${PLAIN} in/a -o in/a`, { cwd })).status).toBe(2);
    expect([read("in/a"), readdirSync(join(cwd, "in"))]).toEqual([
      asDump(FEW),
      ["a", "out.txt", "out.txt.earlier-1"],
    ]);
  });
});

describe("damaged input", () => {
  it("costs one line, named by its number, however deep in the file", async () => {
    const lines = asJsonLines(MANY).split("\n");
    for (const at of [0, 1200]) lines[at] = lines[at].slice(0, 90);
    const done = await inFolder({ wiki_00: lines.join("\n") }, `extract ${PLAIN} wiki_00 --stats s`);
    expect([done.status, done.lines.length, JSON.parse(done.read("s")).skipped]).toEqual([3, 4494, 2]);
    expect(done.stderr).toMatch(/wiki_00:1: skipped[^]*wiki_00:1201: skipped/);
  });

  it("costs only the pages of a corrupt bzip2 block", async () => {
    const bytes = asMultistream(articles(100, { padding: 20 }));
    bytes[bytes.length >> 1] ^= 0x10;
    const { status, lines, stderr } = await inFolder({ in: bytes }, `extract ${PLAIN} in`);
    expect([status, lines.length]).toEqual([3, 240]);
    expect(stderr).toMatch(/in: a corrupt bzip2 block at byte \d+/);
  });

  it("does not call the last whole page of a cut dump skipped", async () => {
    const { status, lines, stderr } = await inFolder(
      { in: asDump(FEW).replace("</mediawiki>", "") },
      `extract ${PLAIN} in`,
    );
    expect([status, lines.length]).toEqual([3, 12]);
    expect(stderr).toContain('in: skipped what follows "River ka": the dump is cut short.');
  });

  it("gives what comes before the cut of a gzip file", async () => {
    const { status, lines, stderr } = await inFolder(
      { in: gzipSync(asJsonLines(articles(200))).subarray(0, -40) },
      `extract ${PLAIN} in`,
    );
    expect([status, stderr.includes("cut short")]).toEqual([3, true]);
    expect(lines.length).toBeGreaterThan(550);
  });

  it("fails on corrupt gzip, and leaves a finished output alone", async () => {
    const bytes = gzipSync(asJsonLines(MANY));
    bytes[bytes.length - 6] ^= 1;
    const { status, read, cwd } = await inFolder(
      { in: bytes, out: "Finished." },
      `extract ${PLAIN} in -o out`,
    );
    expect([status, read("out"), readdirSync(cwd).sort()]).toEqual([
      1,
      "Finished.",
      ["in", "out", "plain.toml"],
    ]);
  });

  it("names a stray file in a folder and reads the rest", async () => {
    const { status, lines, stderr } = await inFolder(
      { "in/a-note.txt": "Bring bread.", "in/b": asDump(FEW) },
      `extract ${PLAIN} in`,
    );
    expect([status, lines.length, stderr.includes("a-note.txt")]).toEqual([3, 12, true]);
  });
});

describe("a user's mistake", () => {
  const files = {
    articles: asJsonLines(FEW),
    "lines.txt": "Bring bread.\n",
    "texts/a.txt": "Bring bread.\n",
    "none/.keep": "",
    "a.png": "\x89PNG\0\0\0\0\0",
    "a.json": '{"size": 3}',
  };
  it.each([
    [`extract ${PLAIN} nowhere`, "nowhere: there is no such file"],
    [`extract ${PLAIN} none`, "none: this folder holds no files"],
    [`extract ${PLAIN}`, "There is no input"],
    ["extract articles", "Name the language by its code with -l"],
    ["explain -l qqq Hello.", /no rule file for the language "qqq".*\ben\b/],
    [`extract ${PLAIN} lines.txt articles`, /lines\.txt: .*extract-file/],
    [`extract ${PLAIN} texts --ledger l`, /no cap applies.*--exclude/],
    [`extract ${PLAIN} texts --max-per-article 3`, /no cap applies.*--limit/],
    [`extract ${PLAIN} articles --from lines`, /under the cap\. Leave out --from/],
    [`extract ${PLAIN} articles --rejected r.tsv`, /most of it.*--report/],
    [`extract ${PLAIN} texts -o out.xlsx`, /out\.xlsx: .*\.csv/],
    [`extract ${PLAIN} a.png`, "a.png: this is in no format"],
    [`extract ${PLAIN} a.json`, "a.json: this is in no format"],
    [`extract ${PLAIN} articles --from nothing`, /no format "nothing".*mediawiki-xml/],
    [`extract ${PLAIN} articles --threads 0`, "1 or more"],
    [`extract ${PLAIN} articles --shard 3/2`, "I from 1 to N"],
    [`extract ${PLAIN} articles --resume`, "-o FILE"],
    [`extract ${PLAIN} articles -t nowhere`, "nowhere: there is no such file"],
    [`extract ${PLAIN} articles --ledger lines.txt`, "lines.txt: this is not a ledger"],
    [`extract ${PLAIN} articles -n --ledger l`, "--no-check keeps no cap"],
    [`extract-file ${PLAIN} articles`, /articles: this file holds articles/],
    [`extract-file ${PLAIN} articles --from lines`, /articles: this file holds articles/],
    ["extrakt", "Did you mean extract"],
  ])("gets one clear message: %s", async (args, message) => {
    const { status, stdout, stderr } = await inFolder(files, args);
    expect([status, stdout]).toEqual([2, ""]);
    expect(stderr).toMatch(message);
    expect(stderr).not.toMatch(/^\s+at /m);
  });
});

describe("extract-file", () => {
  const LINES = [
    "Åsa bakes, then rests.",
    "One. Two words.",
    "Åsa bakes, then rests.",
    "It is 9 now.",
    "The oven cools.",
  ];
  const text = (end) => LINES.join(end) + end;
  it.each([
    ["in", text("\n")],
    ["in", `\uFEFF${text("\r\n\r\n")}`],
    ["in", text("\r")],
    ["in", Buffer.from(`\uFEFF${text("\r")}`, "utf16le").swap16()],
    ["in", bzip2(Buffer.from(`\uFEFF${text("\r\n")}`, "utf16le"))],
    ["in.csv", LINES.map((line) => `"${line}",,\r\n`).join("")],
  ])("gives good sentences once, in order, however %s was saved (%#)", async (name, content) => {
    const { lines } = await inFolder({ [name]: content }, `extract-file ${PLAIN} ${name}`);
    expect(lines).toEqual(["Åsa bakes, then rests.", "One.", "Two words.", "The oven cools."]);
  });

  it("names a line in a legacy encoding, and gives no garbled text", async () => {
    const { status, lines, stderr } = await inFolder(
      { in: Buffer.from("Ovens cool.\nÅsa bakes.\n", "latin1") },
      `extract-file ${PLAIN} in`,
    );
    expect([status, lines]).toEqual([3, ["Ovens cool."]]);
    expect(stderr).toMatch(/in:2: .*UTF-8/);
  });
});

describe("--format tsv", () => {
  it("is the bulk template, with no licence claim and no formula", async () => {
    const files = { "plain.toml": "needs_letter_start = false", in: "Ovens\tcool.\n=Ovens are cool.\n" };
    const { lines, stderr } = await inFolder(files, `extract-file ${PLAIN} in --format tsv --source =mine`);
    expect(lines.map((line) => line.split("\t"))).toEqual([
      [expect.stringMatching(/^Sentence/), ...Array(5).fill(expect.stringMatching(/\w/))],
      ["Ovens cool.", "'=mine", "", "", "", ""],
    ]);
    expect(stderr).toContain("--rationale");
  });

  it("is split under the size limit, with a header in each file and no row lost", async () => {
    const sentences = Array.from({ length: 28_000 }, (_, n) => `Ovens cool ${spelt(n)}.`);
    const { cwd, read } = await inFolder(
      { in: sentences.join("\n") },
      `extract-file ${PLAIN} in --format tsv -o a.tsv --rationale ${"x".repeat(1000)}`,
    );
    const parts = ["a.tsv", "a-2.tsv"].map((name) =>
      read(name)
        .trimEnd()
        .split("\n")
        .map((row) => row.split("\t")[0]),
    );
    expect(parts.map((rows) => rows.shift())).toEqual(Array(2).fill("Sentence (mandatory)"));
    expect(parts.flat()).toEqual(sentences);
    expect([
      statSync(join(cwd, "a.tsv")).size < 25 * 2 ** 20,
      existsSync(join(cwd, "a.tsv.partial")),
    ]).toEqual([true, false]);
  });
});
