import { appendFileSync, existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { CHECKS } from "../../dist/core/rules/checks/index.js";
import { shownReason } from "../../dist/studio/engine/judging/shown-sentence.js";
import { plainNotices, withoutJargon } from "../../dist/studio/engine/plain-words.js";
import { withChanges } from "../../dist/studio/engine/tuning/merge.js";
import { randomNumbers } from "../support/corpus.js";
import { startStudioIn, studioOnTales, studioWith } from "./support.js";

/** Enough to learn from: paragraphs of words that are made of these syllables. */
function madeUpText(syllables) {
  const random = randomNumbers(syllables);
  const parts = syllables.split(" ");
  const any = (items) => items[Math.floor(random() ** 2 * items.length)];
  const words = parts.flatMap((one) => parts.flatMap((two) => parts.map((three) => one + two + three)));
  const sentence = () =>
    `${Array.from({ length: 6 }, () => any(words)).join(" ")}.`.replace(/^./, (first) => first.toUpperCase());
  return Array.from({ length: 900 }, sentence).join("\n");
}

async function openOnly(studio, name, text, fields) {
  for (const { id } of (await studio.call("state")).setup.files) await studio.call("removeFile", { id });
  await studio.upload(name, text);
  await studio.call("open", { language: "sco", ...fields });
  return studio.settled();
}

it("judges each text by its own words, and asks about one whose words are all others", async () => {
  const [first, second] = [madeUpText("ka lo mi ne tu sa"), madeUpText("bry dwf gog yth pex zur")];
  const studio = await studioWith(
    { "rules/sco.toml": "learn = true", "first.txt": first },
    "-l sco first.txt",
  );
  const lexicon = () => readFileSync(join(studio.cwd, "rules/lexicons/sco.lexicon"), "latin1");
  const [learnt, { kept }] = [lexicon(), (await studio.project()).overview];
  expect((await openOnly(studio, "second.txt", second)).setup.misfit).toMatchObject({ kind: "words" });
  expect(lexicon() === learnt).toBe(true);

  const { project } = await openOnly(studio, "second.txt", second, { isSure: true });
  const alone = await studioWith(
    { "rules/sco.toml": "learn = true", "second.txt": second },
    "-l sco second.txt",
  );
  expect(project.overview).toEqual((await alone.project()).overview);

  expect((await openOnly(studio, "again.txt", first)).project).toMatchObject({
    texts: ["first.txt"],
    overview: { kept },
  });
  expect(lexicon() === learnt).toBe(true);
});

it("learns under a rule file of the user's only when asked, and then again when the file changes", async () => {
  const studio = await studioWith(
    { "rules/sco.toml": "", "a.txt": madeUpText("ka lo mi ne tu sa") },
    "-l sco a.txt",
  );
  expect((await studio.project()).overview.hasLexicon).toBe(false);
  await studio.call("learn");
  await studio.settled();
  const learnt = studio.read("rules/lexicons/sco.lexicon");
  writeFileSync(join(studio.cwd, "a.txt"), madeUpText("bry dwf gog yth pex zur"));
  await studio.finish();
  expect(studio.read("rules/lexicons/sco.lexicon") === learnt).toBe(false);
});

it("still hands out a run whose files are deleted, and mends a verdict file that a crash cut short", async () => {
  const first = await studioOnTales();
  await first.finish();
  const reject = (studio, text) => studio.onRun("judge", { texts: [text], verdict: "bad" });
  await reject(first, "The miller sang all day.");
  await first.stop("SIGKILL");
  rmSync(join(first.cwd, "tales.txt"));
  appendFileSync(join(first.cwd, "sayable-studio/en/verdicts.jsonl"), '{"text":"We m');
  const studio = await startStudioIn(first.cwd);
  expect((await studio.settled()).project.isGone).toBe(true);
  await reject(studio, "We met Capt. Reed at the harbour.");
  expect(await studio.download({ product: "sentences" })).toMatch(/^The miller sold [^\n]*\n$/);
  expect(
    studio
      .read("sayable-studio/en/verdicts.jsonl")
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line)),
  ).toHaveLength(3);
});

it("refuses a pasted article as it is dropped, and treats rows that name one as an article's", async () => {
  const studio = await studioWith({ "rules/en.toml": "" });
  const address = "https://en.wikipedia.org/wiki/Old_mill";
  await studio.upload(
    "pasted.md",
    `# Old mill\n\nFrom Wikipedia, the free encyclopedia\n\nThe mill stands here.\n\nRetrieved from "${address}"\n`,
  );
  const [{ id }] = (await studio.call("state")).setup.files;
  expect((await studio.call("checkFile", { id })).problem).toMatch(/^This is a copy of a Wikipedia article/);
  const rows = ["red", "old", "tall", "wide", "new"].map((word) => `The mill is very ${word}.\t${address}\n`);
  await studio.upload("rows.tsv", `Sentence\tSource\n${rows.join("")}`);
  await studio.call("open", { language: "en" });
  await studio.settled();
  expect(await studio.finish()).toMatchObject({ sentences: 3, isCapped: true });
  await expect(studio.call("run")).rejects.toThrow("must be discarded");
});

it("asks for the language of a file that has many", async () => {
  const studio = await studioWith({});
  await studio.upload(
    "sentences.csv",
    "1\teng\tThe mill is old.\n2\tdeu\tDas Tor ist zu.\n3\teng\tIt rains.\n",
  );
  const [{ id }] = (await studio.call("state")).setup.files;
  expect((await studio.call("checkFile", { id })).problem).toMatch(
    /languages\. Choose the language above\.$/,
  );
  expect((await studio.call("checkFile", { id, language: "de" })).sentences).toEqual(["Das Tor ist zu."]);
});

it("gives an earlier run back with its rules, and no download that a verdict has overtaken", async () => {
  const studio = await studioOnTales();
  const first = await studio.finish();
  await studio.fix("blockWord", "sang");
  await expect(studio.download({ product: "pullRequest" })).rejects.toThrow("Run again first");
  expect((await studio.finish()).sentences).toBe(2);
  await studio.call("undo");
  expect((await studio.project()).run).toEqual(first);
  await studio.download({ product: "sentences" });
  await studio.onRun("judge", { texts: ["The miller sang all day."], verdict: "bad" });
  expect((await fetch(studio.addressOf("download", { name: "sentences.txt" }))).status).toBe(400);
});

it("lists an edit from outside, also one made while it was stopped, and gets over a wrong encoding", async () => {
  const first = await studioOnTales();
  const path = join(first.cwd, "rules/en.toml");
  const good = readFileSync(path);
  writeFileSync(path, Buffer.from(good.toString(), "latin1"));
  expect((await first.project()).fileProblem).toContain("UTF-8");
  writeFileSync(path, good);
  expect(await first.project()).toMatchObject({ history: [] });
  expect((await first.project()).fileProblem).toBeUndefined();
  appendFileSync(path, "min_word_count = 6\n");
  expect((await first.project()).history).toEqual([{ cause: { kind: "outside" }, gained: 0, lost: 1 }]);
  await first.stop();
  appendFileSync(path, "# More\n");
  const { project } = await (await startStudioIn(first.cwd)).settled();
  expect([project.history.length, project.canUndo]).toEqual([2, false]);
});

it("keeps a dictionary that a dropped one replaces, and takes none that cannot be read", async () => {
  const studio = await studioOnTales({
    "rules/dictionaries/en.dic": "1\nmine\n",
    "rules/dictionaries/en.aff": "",
  });
  await studio.upload("broken.oxt", "PK");
  await studio.call("open", { language: "en" });
  const { problem, setup } = await studio.settled();
  expect([problem, studio.read("rules/dictionaries/en.dic")]).toEqual([
    expect.stringContaining("damaged"),
    "1\nmine\n",
  ]);
  await studio.call("removeFile", { id: setup.files.at(-1).id });
  await studio.upload("x.dic", "1\nthe\n");
  await studio.upload("x.aff", "SET UTF-8\n");
  await studio.call("open", { language: "en" });
  await studio.settled();
  expect(studio.read("rules/dictionaries/en.dic")).toBe("1\nthe\n");
  expect(existsSync(join(studio.cwd, "sayable-studio/en/dictionaries"))).toBe(true);
});

it.each([
  ['a = ["x", "y"]', 'a = ["y", "z"]', 'a = ["x", "w"]', "text", 'a = ["w", "z"]'],
  ["a = 1", "a = 2", "a = 3", "text", "a = 3"],
  ["a = 1", "a = 2", "a = 3", "change", "a = 2"],
  ["a = 1\nb = 1", "b = 1 # why", "a = 1\nb = 2", "text", "\nb = 2\n\n# why\n"],
  [
    'allowed_letters = "a b"',
    'allowed_letters = "a b é"',
    'allowed_letters = "x y"',
    "change",
    'allowed_letters = "x y é"',
  ],
  ["", '[t]\nx = "$1"', "", "change", '# Added in the studio.\nt = { "x" = "$1" }\n\n'],
])("carries the change from %j to %j into %j", (before, after, text, wins, expected) =>
  expect(withChanges(text, { before, after }, wins)).toBe(expected),
);

it("names no flag, key or program", () => {
  for (const rule of CHECKS.flatMap(({ reasons }) => Object.keys(reasons))) {
    const { title, about } = shownReason(rule, {});
    expect(`${title} ${about}`, rule).not.toMatch(/_|--|`/);
  }
  const message = "my_book.ass: this is SubStation subtitles. Convert it with ffmpeg -i FILE.ass FILE.srt.";
  expect(withoutJargon(message)).toBe("my_book.ass: this is SubStation subtitles.");
  expect(
    withoutJargon('a.txt: this is not UTF-8 text. Save it as "UTF-8", or name its own, as in --encoding x.'),
  ).toBe('a.txt: this is not UTF-8 text. Save it as "UTF-8".');
  expect(plainNotices(["Add --speech to keep them."])).toEqual([]);
});
