import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { chromium } from "playwright-core";
import { sample } from "./inputs.js";
import { fromRoot } from "./measure.js";

const CHANGES = 100;
const TURNS = 50;
const LENIENT = "max_word_count = 99\nallow_digits = true\nstrictness = 0\nmax_per_formula = 100000\n";
const WORDS = ["house", "river", "music", "black", "people", "world", "water", "north"];

export const CHROMIUM = {
  executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
  args: ["--disable-background-networking", "--disable-component-update"],
};

interface State {
  project?: { overview: { sentences: number }; run?: { sentences: number } };
  work?: object;
  problem?: string;
}

type Call = <Answer>(name: string, fields?: object) => Promise<Answer>;

/** Each kind of change in turn, and each to a new value. */
const KINDS: Record<string, (round: number) => [call: string, fields?: object]> = {
  "block a word": (round) => [
    "fix",
    { kind: "blockWord", text: WORDS[round % WORDS.length]! + "s".repeat(round >> 3) },
  ],
  "move the length": (round) => ["fix", { kind: "set", key: "max_word_count", value: 10 + (round % 4) }],
  "move the strictness": (round) => ["fix", { kind: "set", key: "strictness", value: 1 + (round % 4) }],
  "name an abbreviation, which splits anew": (round) => [
    "fix",
    { kind: "abbreviation", text: WORDS[round % WORDS.length] },
  ],
  undo: () => ["undo"],
};

function callerOf({ origin, search }: URL): Call {
  return async <Answer>(name: string, fields = {}) => {
    const response = await fetch(`${origin}/api/${name}${search}`, {
      method: "POST",
      body: JSON.stringify(fields),
    });
    if (!response.ok) throw new Error(await response.text());
    return (await response.json()) as Answer;
  };
}

async function waitFor(call: Call, isReached: (state: State) => unknown): Promise<State> {
  for (;;) {
    const state = await call<State>("state");
    if (state.problem) throw new Error(state.problem);
    if (isReached(state)) return state;
    await pause(100);
  }
}

const showSentences = (call: Call) => call("sentences", { view: "kept", count: 30 });
export const secondsSince = (start: number) => (performance.now() - start) / 1000;
export const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1]!;
const megabytesOf = (pid: number) => Number(execFileSync("ps", ["-o", "rss=", "-p", String(pid)])) / 1000;

/** Of all its threads, in user and system mode. Unlike the clock, it stays true on a busy machine. */
function processorSecondsOf(pid: number): number {
  const [user, system] = readFileSync(`/proc/${pid}/stat`, "utf8").split(") ")[1]!.split(" ").slice(11, 13);
  return (Number(user) + Number(system)) / 100;
}

/** A change is timed with all that the page asks for to show it. */
async function measureChanges(call: Call, pid: number): Promise<void> {
  const kinds = Object.entries(KINDS).map(([name, change]) => ({
    name,
    change,
    seconds: [] as number[],
    used: [] as number[],
  }));
  const megabytes: number[] = [];
  for (let round = 0; megabytes.length < CHANGES; round++) {
    for (const { change, seconds, used } of kinds) {
      const [start, usedBefore] = [performance.now(), processorSecondsOf(pid)];
      await call(...change(round));
      await call("state");
      await showSentences(call);
      seconds.push(secondsSince(start));
      used.push(processorSecondsOf(pid) - usedBefore);
      megabytes.push(megabytesOf(pid));
    }
  }
  console.log(
    "\n| change | median seconds | slowest | of the processor | most |\n| --- | --- | --- | --- | --- |",
  );
  for (const { name, seconds, used } of kinds) {
    const figures = [seconds, used].flatMap((all) => [median(all), Math.max(...all)]);
    console.log(`| ${name} | ${figures.map((figure) => figure.toFixed(2)).join(" | ")} |`);
  }
  console.log("\n| changes | median MB | peak MB |\n| --- | --- | --- |");
  for (let from = 0; from < CHANGES; from += CHANGES / 4) {
    const some = megabytes.slice(from, from + CHANGES / 4);
    console.log(
      `| ${from + 1}–${from + some.length} | ${median(some).toFixed(0)} | ${Math.max(...some).toFixed(0)} |`,
    );
  }
}

interface Started {
  call: Call;
  url: URL;
  pid: number;
}

/** Starts the studio in a folder that holds at most a rule file. */
async function withStudio(
  language: string,
  input: string,
  rules: string | undefined,
  use: (studio: Started) => Promise<void>,
) {
  const cwd = mkdtempSync(join(tmpdir(), "sayable-studio-"));
  const args = [fromRoot("dist/cli/main.js"), "studio", "-l", language, resolve(input), "--no-open", "-q"];
  if (rules !== undefined) writeFileSync(join(cwd, "own.toml"), rules);
  if (rules !== undefined) args.push("--rules", "own.toml");
  const studio = spawn(process.execPath, args, { cwd, stdio: ["ignore", "pipe", "inherit"] });
  const ended = once(studio, "exit");
  try {
    const url = new URL(String(await Promise.race([once(studio.stdout, "data"), ended])));
    await use({ call: callerOf(url), url, pid: studio.pid! });
  } finally {
    studio.kill();
    await ended;
    rmSync(cwd, { recursive: true, force: true });
  }
}

/** Makes the calls that the page makes. */
export function measureStudio(dump: string): Promise<void> {
  const start = performance.now();
  return withStudio("en", dump, undefined, async ({ call, pid }) => {
    await waitFor(call, ({ project }) => project);
    await showSentences(call);
    console.log(`\nThe first sentences show after ${secondsSince(start).toFixed(1)} s.`);
    const { project } = await waitFor(call, ({ work }) => !work);
    console.log(`The language is learnt after ${secondsSince(start).toFixed(1)} s.`);
    console.log(`The sample has ${project!.overview.sentences} sentences.`);
    await measureChanges(call, pid);
  });
}

/** In the page: rejects a sentence, turns the page, and gives the seconds until the next one is drawn. */
const TURN = `(async () => {
  const frame = () => new Promise(requestAnimationFrame);
  const list = document.querySelector(".reading-list");
  list.querySelector("button").click();
  await new Promise((resume) => setTimeout(resume, 300));
  const start = performance.now();
  document.querySelector(".list-end .primary").click();
  while (list.isConnected) await frame();
  await frame();
  return (performance.now() - start) / 1000;
})()`;

/** Turns pages of "Read them all" in Chromium, on a list of which lenient rules keep nearly all. */
export function measureReading(): Promise<void> {
  return withStudio("az", sample("lines/wiki.az.txt"), LENIENT, async ({ call, url }) => {
    await waitFor(call, ({ project, work }) => project && !work);
    await call("run");
    const { project } = await waitFor(call, ({ work }) => !work);
    const browser = await chromium.launch(CHROMIUM);
    try {
      const page = await browser.newPage();
      const start = performance.now();
      await page.goto(`${url.href}#review`);
      await page.locator(".reading-list").waitFor();
      console.log(
        `\nThe first page of ${project!.run!.sentences} sentences shows after ${secondsSince(start).toFixed(1)} s.`,
      );
      const seconds: number[] = [];
      while (seconds.length < TURNS) seconds.push(await page.evaluate<number>(TURN));
      console.log(
        `A page turns in ${median(seconds).toFixed(2)} s, and at the slowest of ${TURNS} in ${Math.max(...seconds).toFixed(2)} s.`,
      );
    } finally {
      await browser.close();
    }
  });
}
