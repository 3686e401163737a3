import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import Papa from "papaparse";
import { expect, it } from "vitest";
import { sayable } from "../support/command.js";
import { articles, asDump, mostOfOneArticle } from "../support/corpus.js";
import { RULES, startStudioIn, studioOnTales, studioWith, withWiki } from "./support.js";

const linesOf = (text) => text.trimEnd().split(/\r?\n/);
const runsOf = ({ cwd }) =>
  readdirSync(join(cwd, "sayable-studio/en")).filter((name) => name.startsWith("run-"));

async function finishedWiki() {
  const studio = await studioWith(withWiki(), "-l en wiki.xml");
  await studio.finish();
  return studio;
}

it("hands out only sentences of one capped extraction, which is the command's", async () => {
  const studio = await finishedWiki();
  const all = linesOf(await studio.download({ product: "sentences" }));
  expect([all.length, mostOfOneArticle(all)]).toEqual([120, 3]);
  expect(all).toEqual((await sayable("extract -l en wiki.xml", { cwd: studio.cwd })).lines);
  // Later rules must not reach the files of this run.
  await studio.fix("blockWord", "ba");
  const selection = linesOf(await studio.download({ product: "selection", size: 50 }));
  const submission = linesOf(await studio.download({ product: "submission", rationale: "Mine" })).slice(1);
  const sheet = (await studio.download({ product: "review" })).match(/The \w+ river[^.]*\./g);
  expect([selection.length, submission.length, sheet.length]).toEqual([50, 120, 120]);
  const handedOut = [...selection, ...submission.map((row) => row.split("\t")[0]), ...sheet];
  expect(handedOut.filter((sentence) => !all.includes(sentence))).toEqual([]);
  expect((await studio.project()).run.isCurrent).toBe(false);
});

it("does not lift the cap because a list stands beside the articles", async () => {
  const studio = await studioWith(
    { ...withWiki(), "tales.txt": "The miller sang all day." },
    "-l en tales.txt wiki.xml",
  );
  const { project, problem } = await studio.call("state");
  expect([project, problem]).toEqual([undefined, expect.stringContaining("apart")]);
});

it("saves each answer in a sheet that review score reads, and goes on after a kill", async () => {
  const first = await finishedWiki();
  const { items, path } = await first.onRun("review", { reviewer: 0 });
  for (const { text } of items.slice(0, 4)) await first.onRun("answer", { reviewer: 0, text, verdict: "ok" });
  await first.onRun("answer", { reviewer: 0, text: items[1].text, verdict: "error", kind: "grammar" });
  await first.stop("SIGKILL");
  const { status, stdout, stderr } = await sayable(["review", "score", path], { cwd: first.cwd });
  expect(status, stderr).toBe(0);
  expect(stdout).toMatch(/25\.0%[^]*grammar/i);

  const studio = await startStudioIn(first.cwd);
  expect((await studio.settled()).project.run.isCurrent).toBe(true);
  const review = await studio.onRun("review", { reviewer: 0 });
  expect(review.items.slice(0, 5).map(({ verdict }) => verdict)).toEqual([
    "ok",
    "error",
    "ok",
    "ok",
    undefined,
  ]);
  expect(review.rate).toMatchObject({ sentences: 4, errorRate: 0.25 });
  expect(await studio.download({ product: "pullRequest" })).toMatch(
    /Rules for English[^]*120 sentences[^]*25\.0%/,
  );
});

it("keeps what another reviewer entered in a spreadsheet", async () => {
  const studio = await finishedWiki();
  const { items, path } = await studio.onRun("review", { reviewer: 0 });
  const rows = Papa.parse(studio.read(path).trim()).data;
  const column = rows[0].findIndex((heading) => /2/.test(heading));
  for (const row of rows.slice(1)) row.splice(column, 2, "ok", "fine; très bien");
  writeFileSync(join(studio.cwd, path), Papa.unparse(rows, { delimiter: ";" }));
  await studio.onRun("answer", { reviewer: 0, text: items[0].text, verdict: "ok" });
  const second = await studio.onRun("review", { reviewer: 1 });
  expect(
    second.items.filter(({ verdict, comment }) => verdict === "ok" && comment === "fine; très bien"),
  ).toHaveLength(120);
});

it("leaves an earlier run and its review where they are", async () => {
  const studio = await finishedWiki();
  const { items, path } = await studio.onRun("review", { reviewer: 0 });
  await studio.onRun("answer", { reviewer: 0, text: items[0].text, verdict: "ok" });
  const sheet = studio.read(path);
  await studio.finish({ discardsEarlier: true });
  expect([runsOf(studio).length, studio.read(path)]).toEqual([2, sheet]);
  expect((await studio.onRun("review", { reviewer: 0 })).rate).toBeUndefined();
});

it("estimates the whole of a large input from a sample, and cancels a run without a trace", async () => {
  const wiki = asDump(articles(3000, { padding: 30 }));
  const studio = await studioWith({ "rules/en.toml": RULES, "wiki.xml": wiki }, "-l en wiki.xml");
  const { overview, scale } = await studio.project();
  expect(overview.sentences).toBeLessThan(50_100);
  expect(overview.taken * scale).toBeCloseTo(9000, -2);
  await studio.call("run");
  await studio.call("cancel");
  const { project, problem } = await studio.settled();
  expect([project.run, problem, runsOf(studio)]).toEqual([undefined, undefined, []]);
});

it("samples one book that is larger than the sample", async () => {
  const paragraphs = articles(2500, { sentences: 12 }).map(({ text }) => `${text}\n\n`);
  // By its name it counts as compressed, and so as far more than a sample reads.
  const book = gzipSync(paragraphs.join(" ".repeat(5000) + "\n"), { level: 0 });
  const studio = await studioWith({ "rules/en.toml": RULES, "book.md.gz": book }, "-l en book.md.gz");
  const { overview, scale } = await studio.project();
  expect(overview.sentences).toBeLessThan(20_000);
  expect(overview.taken * scale).toBeCloseTo(30_000, -4);
});

it("says so when the disk is full, and keeps no half of a run", async () => {
  const studio = await studioWith(withWiki(), "-l en wiki.xml", { fileLimit: 4 });
  await studio.call("run");
  const { project, problem } = await studio.settled();
  expect([project.run, runsOf(studio)]).toEqual([undefined, []]);
  expect(problem).toMatch(/^sayable-studio\/en\/run-/);
});

it("gives the report as a download, which cannot run as the studio's page", async () => {
  const studio = await studioOnTales();
  await studio.finish();
  expect(await studio.download({ product: "report" })).toContain("The miller sang all day.");
  const { headers } = await fetch(studio.addressOf("download", { name: "report.html" }));
  expect(headers.get("content-disposition")).toMatch(/^attachment/);
});

it("has verdicts that the command applies, after the pick", async () => {
  async function byCommand(studio, more = "") {
    const { command } = await studio.project();
    const line = command.replace(/^npx --no -- sayable | -o \S+$/g, "");
    return sayable(`${line} ${more}`.trim(), { cwd: studio.cwd });
  }
  const wiki = await studioWith(withWiki(10), "-l en wiki.xml");
  await wiki.finish();
  const [first] = (await wiki.download({ product: "sentences" })).split("\n");
  await wiki.onRun("judge", { texts: [first], verdict: "bad" });
  const left = await wiki.download({ product: "sentences" });
  expect([left.includes(first), left.split("\n").length - 1]).toEqual([false, 29]);
  expect((await byCommand(wiki)).stdout).toBe(left);
  expect((await byCommand(wiki, "--shard 1/2 -o part")).stderr).toContain("Give them to `sayable merge`");

  const tales = await studioOnTales();
  await tales.finish();
  await tales.onRun("correct", { text: "The miller sang all day.", correction: "The baker sang all day." });
  expect((await byCommand(tales)).stdout).toBe(await tales.download({ product: "sentences" }));
  await tales.call("describe", { text: (await tales.project()).id, onlySeen: true });
  expect((await byCommand(tales)).stdout).toBe("The baker sang all day.\n");
  await tales.fix("blockWord", "baker");
  expect((await byCommand(tales)).stdout).toBe("");
});
