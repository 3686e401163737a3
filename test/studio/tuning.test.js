import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { loadRules } from "../../dist/node/rule-files/load.js";
import { threadsOf } from "../../dist/node/threads/threads.js";
import { JudgingWorker } from "../../dist/studio/engine/judging/judging-worker.js";
import { folderWith, sayable } from "../support/command.js";
import { describeWithShared, root, shared } from "../support/needs.js";
import { RULES, startStudioIn, studioOnTales, studioWith, TALES } from "./support.js";

const SANG = "The miller sang all day.";
const SOLD = "The miller sold his flour in the little town beyond the hill.";

const writeRules = ({ cwd }, text) => writeFileSync(join(cwd, "rules/en.toml"), text);
const save = async (studio, text) => studio.call("save", { ...(await studio.call("editor")).file, text });

/** What the command that the page shows gives. */
async function byCommand(studio) {
  const { command } = await studio.project();
  const { status, stderr } = await sayable(command.replace("npx --no -- sayable ", ""), { cwd: studio.cwd });
  expect(status, stderr).toBe(0);
  return studio.read("sentences.txt").split("\n").slice(0, -1);
}

describe("sentences", () => {
  it("are listed by verdict, reason and search, with the cause marked", async () => {
    const studio = await studioOnTales();
    expect(await studio.texts("kept", { search: "MILLER" })).toEqual([SANG, SOLD]);
    const { sentences } = await studio.call("sentences", {
      view: "dropped",
      rule: "allowed_letters",
      count: 9,
    });
    expect(sentences).toHaveLength(1);
    expect(sentences[0].tokens.filter(({ marked }) => marked)).toEqual([
      {
        kind: "word",
        text: "café",
        marked: [
          { kind: "plain", text: "caf" },
          { kind: "offence", text: "é" },
        ],
      },
    ]);
    expect(sentences[0].reasons[0].title).toBe("A letter that is not allowed");
  });

  it("of one's own are split and judged", async () => {
    const tried = await (await studioOnTales()).call("tryOut", { text: "The sun rose. It had 3 rays." });
    expect(tried.map(({ reasons }) => reasons.length > 0)).toEqual([false, true]);
  });
});

describe("a fix", () => {
  it.each([
    [{ kind: "blockWord", text: "Miller" }, [], [SANG, SOLD]],
    [{ kind: "allowWord", text: "ugly" }, ["The ugly duck swam away."], []],
    [{ kind: "blockPhrase", text: "miller sang" }, [], [SANG]],
    [{ kind: "blockCharacter", text: "w" }, [], [SOLD, "We met Capt. Reed at the harbour."]],
    [{ kind: "allowCharacter", text: "é" }, ["The café opens at noon."], []],
    [{ kind: "allowCharacter", text: "?" }, ["Was the river cold?"], []],
    [{ kind: "abbreviation", text: "Capt" }, [], ["We met Capt. Reed at the harbour."]],
    [{ kind: "removeAsides", text: "(" }, ["The old mill stands by the river."], []],
    [{ kind: "set", key: "max_word_count", value: 10 }, [], [SOLD]],
  ])("%j shows its effect, holds for the command, and is undone", async (fix, gained, lost) => {
    const studio = await studioOnTales();
    const before = await studio.texts();
    await studio.call("fix", fix);
    expect([await studio.texts("gained"), await studio.texts("lost")]).toEqual([gained, lost]);
    expect((await studio.project()).latest).toEqual({ cause: fix, gained: gained.length, lost: lost.length });
    expect((await byCommand(studio)).sort()).toEqual(await studio.texts());
    for (const comment of ["# My own rules.", "# one breath", "# Words that I dislike."])
      expect(studio.read("rules/en.toml")).toContain(comment);
    await studio.call("undo");
    expect([studio.read("rules/en.toml"), await studio.texts()]).toEqual([RULES, before]);
  });

  it("takes back its opposite", async () => {
    const studio = await studioOnTales();
    const before = await studio.texts();
    for (const [target, text] of [
      ["Word", "miller"],
      ["Phrase", "all day"],
      ["Character", "y"],
    ]) {
      await studio.fix(`block${target}`, text);
      expect(await studio.texts()).not.toContain(SANG);
      await studio.fix(`allow${target}`, text);
      expect(await studio.texts()).toEqual(before);
    }
  });

  it("works under a rule file of patterns, and past a blocklist", async () => {
    const studio = await studioOnTales({
      "rules/en.toml": 'allowed_symbols_regex = "[A-Za-z .]"\n',
      "rules/disallowed_words/en.txt": "duck\n",
    });
    await studio.fix("allowCharacter", "?");
    await studio.fix("allowWord", "duck");
    await studio.fix("blockCharacter", "h");
    expect(await studio.texts()).toEqual([]);
    await studio.fix("allowCharacter", "h");
    expect(await studio.texts()).toEqual(
      expect.arrayContaining(["Was the river cold?", "The ugly duck swam away."]),
    );
  });

  it("keeps the list of a file that the rules extend", async () => {
    const studio = await studioOnTales({
      "rules/en.toml": 'extends = "base.toml"\n',
      "rules/base.toml": RULES,
    });
    await studio.fix("blockWord", "sang");
    expect([await studio.texts("lost"), await studio.texts("gained")]).toEqual([[SANG], []]);
    expect(studio.read("rules/base.toml")).toBe(RULES);
  });

  it.each([
    ["vowels", 'vowels = "q"'],
    ["dictionary", 'dictionary = "few"'],
    ["max_capitalised_words", "max_capitalised_words = 0"],
    ["needs_uppercase_start", "needs_uppercase_start = true"],
  ])("turns %s off", async (rule, line) => {
    const files = { "rules/en.toml": line, "rules/few.dic": "1\nthe\n", "rules/few.aff": "" };
    const studio = await studioOnTales({ ...files, "tales.txt": "we met Ada there.\n" });
    await studio.call("fix", { kind: "turnOff", rule });
    expect(await studio.texts("gained")).toHaveLength(1);
  });

  it("is not lost among others that come at the same time", async () => {
    const studio = await studioOnTales();
    const words = ["one", "two", "three", "four", "five"];
    await Promise.all(words.map((word) => studio.fix("blockWord", word)));
    for (const word of words) expect(studio.read("rules/en.toml")).toContain(`"${word}"`);
  });

  it.each([
    ["a byte order mark and CRLF", Buffer.from(`\uFEFF${RULES.replaceAll("\n", "\r\n")}`)],
    ["UTF-16 and CRLF", Buffer.from(`\uFEFF${RULES.replaceAll("\n", "\r\n")}`, "utf16le")],
  ])("works on a file with %s", async (_, bytes) => {
    const studio = await studioOnTales({ "rules/en.toml": bytes });
    await studio.fix("blockWord", "sang");
    expect(await byCommand(studio)).not.toContain(SANG);
    expect(studio.read("rules/en.toml")).toContain('# one breath\r\nallowed_letters = "a-z ü"\r\n');
    await studio.call("undo");
    expect(await studio.texts()).toContain(SANG);
  });

  it("outlives a kill, with its undo and what was typed but not saved", async () => {
    const first = await studioOnTales();
    await first.fix("blockWord", "sang");
    const draft = { ...(await first.call("editor")).file, text: "max_word_" };
    await first.call("draft", { ...draft, isTyped: true });
    await first.stop("SIGKILL");
    const second = await startStudioIn(first.cwd);
    await second.settled();
    expect(await second.texts()).not.toContain(SANG);
    expect((await second.call("editor")).draft).toEqual(draft);
    await second.call("undo");
    expect(second.read("rules/en.toml")).toBe(RULES);
  });
});

describe("the rule file", () => {
  it("is a copy of the shipped one, with its lists", async () => {
    const shipped = readFileSync(join(root, "rules/en.toml"), "utf8");
    const studio = await studioWith({ "tales.txt": TALES }, "-l en tales.txt");
    expect(studio.read("rules/en.toml")).toBe(shipped);
    const { lines } = await sayable("extract-file -l en tales.txt --rules shipped", { cwd: studio.cwd });
    expect(await studio.texts()).toEqual(lines.sort());
    await studio.fix("blockWord", "sang");
    expect(await byCommand(studio)).not.toContain(SANG);
    expect(readFileSync(join(root, "rules/en.toml"), "utf8")).toBe(shipped);
  });

  it("is drafted for a language without one", async () => {
    const studio = await studioWith({ "tales.txt": TALES }, "-l sco tales.txt");
    expect(studio.read("rules/sco.toml")).toContain("allowed_punctuation");
    expect(await studio.texts()).toContain(SANG);
  });

  it.each([
    ["mine", "mine/en.toml"],
    ["mine/strict.toml", "mine/strict.toml"],
  ])("is where --rules %s says", async (flag, path) => {
    const studio = await studioWith({ "tales.txt": TALES }, `-l en tales.txt --rules ${flag}`);
    await studio.fix("blockWord", "sang");
    expect(studio.read(path)).toContain('"sang"');
    expect((await byCommand(studio)).sort()).toEqual(await studio.texts());
    expect(readdirSync(studio.cwd)).not.toContain("rules");
  });

  it("is taken in when it changes outside, and never overwritten", async () => {
    const studio = await studioOnTales();
    await studio.fix("blockWord", "duck");
    const { file } = await studio.call("editor");
    const outside = `${RULES}min_word_count = 6 # by hand\n`;
    writeRules(studio, outside);
    await expect(studio.call("save", { text: "", base: "unknown" })).rejects.toThrow("changed outside");
    await expect(studio.call("undo")).rejects.toThrow("changed outside");
    expect(studio.read("rules/en.toml")).toBe(outside);
    expect((await studio.project()).latest).toEqual({ cause: { kind: "outside" }, gained: 0, lost: 1 });
    await studio.call("save", { ...file, text: file.text.replace("= 14", "= 13") });
    expect(studio.read("rules/en.toml")).toMatch(/min_word_count = 6[^]*max_word_count = 13[^]*# by hand/);
    expect(studio.read("rules/en.toml")).not.toContain("duck");
  });

  it("has a list that is noticed too", async () => {
    const studio = await studioOnTales();
    mkdirSync(join(studio.cwd, "rules/disallowed_words"));
    writeFileSync(join(studio.cwd, "rules/disallowed_words/en.txt"), "sang\n");
    expect((await studio.project()).latest).toMatchObject({ lost: 1 });
  });

  it.each([
    ['other_patterns = ["(a"]', "unclosed group"],
    ["min_word_count = ", "not valid TOML"],
    ['min_word_count = "four"', "min_word_count"],
  ])("does not take %s, and names the line", async (line, message) => {
    const studio = await studioOnTales();
    const kept = await studio.texts();
    const text = `# Mine\n${line}\n`;
    expect(await studio.call("draft", { text, base: "" })).toEqual([
      { line: 2, severity: "error", message: expect.stringContaining(message) },
    ]);
    await expect(save(studio, text)).rejects.toThrow(message);
    expect([studio.read("rules/en.toml"), await studio.texts()]).toEqual([RULES, kept]);
  });

  it("does not take a pattern that never ends", async () => {
    const articles = Array(20).fill({ text: `The ${"a".repeat(60)} sang.`, file: "a.txt" });
    const start = threadsOf(new URL("../../dist/studio/node/judging-thread.js", import.meta.url));
    const judging = new JudgingWorker(start, { sample: { language: "en", articles }, speech: false }, 5);
    onTestFinished(() => judging.close());
    await judging.call("use", await loadRules("en", {}));
    const endless = await loadRules("en", { extended_patterns: ["(a+)+b"] });
    await expect(judging.call("use", endless)).rejects.toThrow(/took over|too long/);
    expect((await judging.call("find", { view: "kept", count: 9 })).total).toBe(20);
  });

  it("that is broken outside leaves the last good rules, over a restart too, until it is mended", async () => {
    const first = await studioOnTales();
    const kept = await first.texts();
    writeRules(first, "max_word_count = [");
    expect((await first.project()).fileProblem).toMatch(/^rules\/en\.toml:1: /);
    await first.stop();
    const studio = await startStudioIn(first.cwd);
    await studio.settled();
    expect(await studio.texts()).toEqual(kept);
    await expect(studio.fix("blockWord", "sang")).rejects.toThrow("Mend the rule files first");
    expect(studio.read("rules/en.toml")).toBe("max_word_count = [");
    await save(studio, "max_word_count = 5\n");
    expect((await studio.project()).fileProblem).toBeUndefined();
  });

  it("that is deleted can be saved again", async () => {
    const studio = await studioOnTales();
    rmSync(join(studio.cwd, "rules"), { recursive: true });
    expect((await studio.project()).fileProblem).toContain("is gone");
    await studio.call("save", (await studio.call("editor")).file);
    expect(studio.read("rules/en.toml")).toBe(RULES);
  });

  it("stays whole on a full disk, and so do its verdicts", async () => {
    const studio = await studioOnTales({}, { fileLimit: 4 });
    const kept = await studio.texts();
    await expect(save(studio, `max_word_count = 5\n${"# Long\n".repeat(1000)}`)).rejects.toThrow(
      /^rules\/en\.toml: /,
    );
    expect([studio.read("rules/en.toml"), await studio.texts()]).toEqual([RULES, kept]);
    expect(readdirSync(join(studio.cwd, "rules"))).toEqual(["en.toml"]);
  });
});

describeWithShared("on real text", () => {
  it.each([
    ["ltg", "dumps/ltgwiki.xml.bz2"],
    ["ar", "wikis/arwiki.xml.bz2"],
    ["zh", "wikis/zhwiki.xml.bz2"],
    ["it", "documents/it-pinocchio.txt --speech"],
  ])("%s is learnt, and after fixes the command gives what the page shows", async (language, input) => {
    const studio = await studioWith({}, `-l ${language} ${shared("data", input)}`);
    const { sentences } = await studio.call("sentences", { view: "kept", count: 2 });
    const [first, second] = sentences.map(({ tokens }) => tokens.find(({ kind }) => kind === "word").text);
    await studio.fix("abbreviation", second);
    await studio.fix("blockWord", first);
    await studio.call("fix", { kind: "set", key: "strictness", value: 3 });
    const [kept, given, { overview }] = [
      await studio.texts(),
      await byCommand(studio),
      await studio.project(),
    ];
    expect(kept).not.toContain(sentences[0].text);
    expect([overview.hasLexicon, overview.taken]).toEqual([true, given.length]);
    expect(given.filter((sentence) => !kept.includes(sentence))).toEqual([]);
  });

  it.each([
    ["ltg", "extract", "dumps/ltgwiki.xml.bz2"],
    ["ar", "extract", "wikis/arwiki.xml.bz2"],
    ["it", "extract-file", "documents/it-pinocchio.txt"],
    ["lg", "extract-file", "stories/lg"],
  ])("%s gives what %s gives without a rule file, byte for byte", async (language, command, input) => {
    const args = `-l ${language} ${shared("data", input)}`;
    const studio = await studioWith({}, args);
    await studio.finish();
    const { stdout } = await sayable(`${command} ${args}`, { cwd: folderWith({}) });
    expect(stdout.length).toBeGreaterThan(1000);
    expect(await studio.download({ product: "sentences" })).toBe(stdout);
  });

  it("learning again keeps the earlier lexicon", async () => {
    const studio = await studioWith({}, `-l ar ${shared("data/wikis/arwiki.xml.bz2")}`);
    const lines = shared("data/accepted/ar.txt");
    const { status } = await sayable(`learn -l ar ${lines} --force`, { cwd: studio.cwd });
    expect(status).toBe(0);
    const earlier = studio.read("rules/lexicons/ar.lexicon");
    await studio.call("learn");
    const [, path] = /kept in (.*)\.$/.exec((await studio.settled()).notices.at(-1));
    expect(studio.read(path) === earlier).toBe(true);
  });
});
