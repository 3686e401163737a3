import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { expect, it } from "vitest";
import { folderWith, sayable } from "../support/command.js";
import { articles, asDump, mostOfOneArticle } from "../support/corpus.js";
import { root } from "../support/needs.js";
import { RULES, studioOnTales, studioWith, TALES, withWiki } from "./support.js";

const SANG = "The miller sang all day.";
const PROJECT = "sayable-studio/project.json";
const VERSION_1 = readFileSync(join(root, "test/fixtures/project-zip/v1.zip"));

async function save(studio) {
  const { files, notices } = await studio.call("saveProject");
  const response = await fetch(studio.addressOf("download", { name: files[0] }));
  const zip = new Uint8Array(await response.arrayBuffer());
  return { zip, notices, members: unzipSync(zip) };
}

async function open(studio, body) {
  const address = studio.addressOf("upload", { as: "project", name: "saved.zip" });
  const response = await fetch(address, { method: "PUT", body });
  if (!response.ok) throw new Error(await response.text());
  return studio.settled();
}

const sentencesOf = (studio) => studio.download({ product: "sentences" });
const reject = (studio, ...texts) => studio.onRun("judge", { texts, verdict: "bad" });

const filesOf = ({ cwd }) =>
  Object.fromEntries(
    readdirSync(cwd, { recursive: true })
      .filter((name) => statSync(join(cwd, name)).isFile())
      .map((name) => [name.replaceAll("\\", "/"), readFileSync(join(cwd, name), "utf8")]),
  );

it("carries a text with its rules, steps, run and verdicts, and the command runs on its rule folder", async () => {
  const first = await studioWith(
    {
      "books/a/tales.txt": TALES,
      "mine/base.toml": RULES,
      "mine/own.toml": 'extends = "base.toml"\n',
      "mine/disallowed_words/en.txt": "harbour\n",
    },
    "-l en books --rules mine/own.toml",
  );
  await first.fix("blockWord", "flour");
  await first.fix("allowCharacter", "?");
  await first.finish();
  const all = await sentencesOf(first);
  await reject(first, SANG);
  const { zip, members, notices } = await save(first);
  expect(notices).toEqual([]);

  const second = await studioWith({});
  const { project } = await open(second, zip);
  expect(project).toMatchObject({
    ruleFile: join("rules", "en.toml"),
    canUndo: true,
    run: { isCurrent: true },
  });
  expect(await sentencesOf(second)).toBe(all.replace(`${SANG}\n`, ""));
  expect((await open(second, zip)).setup.earlier).toEqual([]);

  const cwd = folderWith({ ...members, "tales.txt": TALES });
  expect((await sayable("extract -l en tales.txt --rules rules", { cwd })).stdout).toBe(all);
});

it("holds one run of articles, and no other sentence of them", async () => {
  const studio = await studioWith(withWiki(10), "-l en wiki.xml");
  await studio.finish();
  const earlier = (await sentencesOf(studio)).trim().split("\n");
  await reject(studio, ...earlier.slice(1));
  for (const word of ["ba", "da", "fa"]) await studio.fix("blockPhrase", `passes ${word}`);
  await studio.finish({ discardsEarlier: true });
  await studio.onRun("review", { reviewer: 0 });
  await studio.upload("more.xml", asDump(articles(10, { first: 3 })));
  const { zip, members, notices } = await save(studio);
  expect(notices.join()).toMatch(/Earlier runs.*wiki\.xml is not in the zip.*more\.xml is not/);
  const held = new Set(
    Object.values(members).flatMap((bytes) => strFromU8(bytes).match(/The \w+ river [\w ]+ Zürich/g) ?? []),
  );
  expect(mostOfOneArticle([...held])).toBe(3);
  expect(
    mostOfOneArticle([...new Set([...held, ...earlier.map((text) => text.slice(0, -1))])]),
  ).toBeGreaterThan(3);

  const second = await studioWith({});
  expect((await open(second, zip)).project).toMatchObject({ isGone: true, isCapped: true });
  expect(await sentencesOf(second)).toBe(await sentencesOf(studio));
});

it("asks for a dump that was never run, and gives it the project's rules", async () => {
  const first = await studioWith(withWiki(3), "-l en wiki.xml");
  await first.fix("blockWord", "ba");
  const second = await studioWith({ "rules/en.toml": "" });
  const { notices, setup } = await open(second, (await save(first)).zip);
  expect([notices[0], setup.language]).toEqual([
    expect.stringMatching(/add its text again: wiki\.xml/),
    "en",
  ]);
  await second.upload("wiki.xml", first.read("wiki.xml"));
  await second.call("open", { language: "en" });
  await second.settled();
  expect(await second.texts()).toEqual(await first.texts());
});

it("opens an older copy beside the present work, of which it changes nothing", async () => {
  const studio = await studioOnTales();
  await studio.finish();
  const [, other] = (await sentencesOf(studio)).split("\n");
  await reject(studio, SANG, other);
  const { zip } = await save(studio);
  await studio.onRun("judge", { texts: [SANG], verdict: "good" });
  await studio.fix("blockWord", "flour");
  const { id, run } = await studio.project();
  const before = filesOf(studio);
  delete before[PROJECT];

  const { project, setup } = await open(studio, zip);
  expect(filesOf(studio)).toMatchObject(before);
  expect(setup.earlier).toMatchObject([{ id }]);
  expect(project.run.folder).not.toBe(run.folder);
  expect(studio.read(project.ruleFile)).toBe(RULES);
  expect(await sentencesOf(studio)).toMatch(new RegExp(`^${SANG}\n(?!${other})`));
  await studio.call("reopen", { id });
  expect((await studio.settled()).project).toMatchObject({ history: [{ cause: { text: "flour" } }] });

  const { members } = await save(studio);
  expect(Object.keys(members).filter((name) => name.endsWith(".toml"))).toHaveLength(2);
});

it("names a rule file that it cannot hold", async () => {
  const studio = await studioOnTales({ "base.toml": RULES, "rules/en.toml": 'extends = "../base.toml"' });
  expect((await save(studio)).notices).toEqual([expect.stringMatching(/base\.toml, which is outside/)]);
});

it("opens version 1, also when it was unpacked and packed again", async () => {
  const repacked = zipSync({ saved: unzipSync(VERSION_1), "saved/.DS_Store": strToU8("x") });
  for (const zip of [VERSION_1, repacked]) {
    const studio = await studioWith({});
    expect((await open(studio, zip)).project).toMatchObject({ canUndo: true, run: { isCurrent: true } });
    const submission = await studio.download({ product: "submission" });
    expect(submission).toContain("Gulls follow every boat home.\tHarbour notes");
    expect(submission).not.toContain("nets");
  }
});

it("refuses a zip that is damaged, newer, too large or leads out of its folders, and keeps nothing of it", async () => {
  const members = unzipSync(VERSION_1);
  const having = (name, text) => zipSync({ ...members, [name]: strToU8(text) });
  const named = (ending) => Object.keys(members).find((name) => name.endsWith(ending));
  function withText(changed) {
    const stored = JSON.parse(strFromU8(members[PROJECT]));
    Object.assign(stored.content.texts[0], changed);
    return having(PROJECT, JSON.stringify(stored));
  }
  const stored = Buffer.from(zipSync(members, { level: 0 }));
  const flipped = Buffer.from(stored).fill(
    "x",
    stored.lastIndexOf('{"text":"Gulls'),
    stored.lastIndexOf('{"text":"Gulls') + 1,
  );
  const inflated = Buffer.from(VERSION_1);
  inflated.writeUInt32LE(3e9, inflated.lastIndexOf("PK\x01\x02") + 24);

  const studio = await studioOnTales({ "private.txt": "The key lies under the mat." });
  const before = filesOf(studio);
  for (const [zip, message] of [
    [zipSync({ "a.txt": strToU8(TALES) }), /is no saved project/],
    [having("sayable-project.json", '{"format":"sayable project","version":2}'), /newer Sayable/],
    [inflated, /more than 2 GB/],
    ...[
      VERSION_1.subarray(0, 2000),
      flipped,
      having("rules/../../outside.toml", ""),
      having("/outside.toml", ""),
      having(PROJECT, "{"),
      having(named("verdicts.jsonl"), "no verdicts\n"),
      having(named("changes.json"), '{"format":"sayable studio","version":1,"content":{"steps":7}}'),
      withText({ files: [{ path: "private.txt" }] }),
      withText({ files: [{ path: "sayable-studio/texts/a/.." }] }),
      withText({ rules: "../en.toml" }),
      withText({ lexicon: "private.txt" }),
      withText({ language: "../en" }),
      withText({ runs: [{ folder: "rules", sentences: 1, isCapped: false }] }),
    ].map((zip) => [zip, /^saved\.zip is damaged/]),
  ]) {
    await expect(open(studio, zip)).rejects.toThrow(message);
    expect(filesOf(studio)).toEqual(before);
  }
  expect(await studio.texts()).toContain(SANG);
});
