import { cpSync, existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import {
  ABBREVIATION,
  FINAL_VERB,
  FRAME,
  madeUpArticles,
  madeUpWikiJson,
} from "../../core/lexicon/made-up.js";
import { folderWith, run, sayable } from "../../support/command.js";
import { root } from "../../support/needs.js";

const DEFAULT_PATH = "rules/lexicons/xx.lexicon";
const inWiki = (more) => ({ cwd: folderWith({ "wiki.json": madeUpWikiJson(300), ...more }) });
const read = ({ cwd }, name) => readFileSync(join(cwd, name));

describe("sayable learn", () => {
  it("writes where runs look, and they give what --learn gives", async () => {
    const place = inWiki({ "rules/xx.toml": "max_word_count = 14\n" });
    const without = await sayable("extract -l xx wiki.json", place);
    const learning = await sayable("extract -l xx wiki.json --learn", place);
    expect((await sayable("learn -l xx wiki.json", place)).stderr).toContain(`${ABBREVIATION}.`);
    const stored = await sayable("extract -l xx wiki.json --verbose", place);
    expect(stored.stderr).toContain(join(DEFAULT_PATH));
    expect(stored.lines).toEqual(learning.lines);
    expect(without.stdout).toContain(" the ");
    expect(stored.stdout).not.toContain(" the ");
  });

  it("serves a language without a rule file too", async () => {
    const place = inWiki();
    const learning = await sayable("extract -l xx wiki.json", place);
    await sayable("learn -l xx wiki.json", place);
    const stored = await sayable("extract -l xx wiki.json", place);
    expect(stored.stderr).toContain("stored lexicon");
    expect(stored.lines).toEqual(learning.lines);
  });

  it("writes the same file on any number of threads", async () => {
    const place = { cwd: folderWith({ "wiki.json": madeUpWikiJson(4000) }) };
    for (const threads of [1, 3])
      await sayable(`learn -l xx wiki.json --threads ${threads} -o ${threads}`, place);
    expect(read(place, "1").equals(read(place, "3"))).toBe(true);
  });

  it("replaces a file only with --force", async () => {
    const place = inWiki({ [DEFAULT_PATH]: "mine" });
    expect(await sayable("learn -l xx wiki.json", place)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("--force"),
    });
    expect(read(place, DEFAULT_PATH).toString()).toBe("mine");
    expect((await sayable("learn -l xx wiki.json --force", place)).status).toBe(0);
    expect(read(place, DEFAULT_PATH).toString()).toMatch(/^sayable lexicon 1\n/);
  });

  it("never writes into the installed package", async () => {
    const { cwd } = inWiki();
    const installed = join(cwd, "node_modules/sayable");
    for (const name of ["package.json", "dist", "languages"])
      cpSync(join(root, name), join(installed, name), { recursive: true });
    symlinkSync(join(root, "node_modules"), join(installed, "node_modules"), "junction");
    const args = ["dist/cli/main.js", "learn", "-l", "xx", join(cwd, "wiki.json")];
    expect((await run(process.execPath, args, { cwd: installed })).stderr).toContain("installed package");
    expect(existsSync(join(installed, "rules"))).toBe(false);
  });

  it("learns from a single book", async () => {
    const book = madeUpArticles().flatMap(({ text }) => text.split("\n"));
    const cwd = folderWith({ "book.md": `# A book\n\n${book.join("\n\n")}\n` });
    expect(await sayable("learn -l xx book.md", { cwd })).toMatchObject({ status: 0 });
  });

  it("refuses a lexicon of another language, and a missing one", async () => {
    const place = inWiki();
    await sayable("learn -l xx wiki.json -o xx.lexicon", place);
    for (const [name, cause] of [
      ["xx.lexicon", 'is for the language "xx"'],
      ["none.lexicon", "no such file"],
    ]) {
      const { status, stderr } = await sayable(`extract -l de wiki.json --lexicon ${name}`, place);
      expect([status, stderr]).toEqual([2, expect.stringMatching(new RegExp(`${name}: .*${cause}`))]);
    }
  });
});

describe("--learn", () => {
  it("needs no rule file, and stores nothing", async () => {
    const place = inWiki();
    const { lines } = await sayable("extract -l xx wiki.json --learn", place);
    expect(lines.length).toBeGreaterThan(400);
    expect(lines.filter((line) => / (the|vrt\.)/.test(line))).toEqual([]);
    expect(lines.filter((line) => line.includes(FRAME)).length).toBeLessThan(12);
    expect(readdirSync(place.cwd)).toEqual(["wiki.json"]);
  });

  it("drafts the rules beside a --dictionary, and a word must pass both", async () => {
    const words = new Set(
      madeUpWikiJson(300)
        .toLowerCase()
        .match(/[a-z]+/g),
    );
    words.delete(FINAL_VERB);
    const place = inWiki({ "xx.aff": "SET UTF-8\n", "xx.dic": [words.size, ...words].join("\n") });
    const { lines, stderr } = await sayable("extract -l xx wiki.json --learn --dictionary xx.dic", place);
    expect(stderr).toContain("reject_inner_stops"); // Off by default, and on in a draft.
    expect(lines.length).toBeGreaterThan(300);
    expect(lines.filter((line) => line.includes(" the ") || line.endsWith(` ${FINAL_VERB}.`))).toEqual([]);
  });

  it("shows the commonest frames, and each reason, in the report", async () => {
    const place = inWiki();
    await sayable("extract -l xx wiki.json --learn --report report.html", place);
    const page = read(place, "report.html").toString();
    for (const text of [`… ${FRAME}`, "hard_word", "formula"]) expect(page).toContain(text);
  });

  it.each([
    ["a pipe", "-", "only its start is learnt from", 808],
    ["too little text", "little.json", "too little text", 9],
  ])("goes on with %s, and says so", async (_, input, notice, count) => {
    const place = { ...inWiki({ "little.json": madeUpWikiJson(3) }), input: madeUpWikiJson(300) };
    const { status, lines, stderr } = await sayable(`extract -l xx ${input} --learn`, place);
    expect([status, lines.length, stderr]).toEqual([0, count, expect.stringContaining(notice)]);
  });
});
