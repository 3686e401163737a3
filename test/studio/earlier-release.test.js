import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { folderWith } from "../support/command.js";
import { root } from "../support/needs.js";
import { startStudioIn } from "./support.js";

/** A folder as the studio of release 0.2.0 left it. */
async function earlierStudio(args) {
  const cwd = folderWith();
  cpSync(join(root, "test/fixtures/studio/v1"), cwd, { recursive: true });
  const studio = await startStudioIn(cwd, args);
  await studio.settled();
  return studio;
}

const answered = async (studio, reviewer) =>
  (await studio.onRun("review", { reviewer })).items
    .filter(({ verdict }) => verdict)
    .map(({ text, verdict, kind }) => [text, verdict, kind]);

it("opens the text, the changes, the unsaved typing, the run and its review", async () => {
  const studio = await earlierStudio();
  const { language, texts, history, run } = await studio.project();
  expect([language.code, texts, run.sentences]).toEqual(["en", ["harbour.txt"], 6]);
  expect(history.map(({ cause }) => cause.kind)).toEqual(["set", "blockWord"]);
  expect((await studio.call("editor")).draft.text).toContain("# Not saved yet");
  expect(await answered(studio, 0)).toEqual([
    ["The ferry leaves before dawn.", "ok", undefined],
    ["The harbour master is a fool.", "error", "offensive"],
  ]);
  expect(await answered(studio, 1)).toEqual([["Is the tide still rising?", "ok", undefined]]);
  expect(await studio.download({ product: "submission", rationale: "Mine" })).toContain("Gulls follow");
  await studio.call("undo");
  await studio.call("undo");
  expect(studio.read("rules/en.toml")).toBe("# Mine.\n\nmax_word_count = 14 # one breath\n");
});

it("opens the run of another language", async () => {
  const studio = await earlierStudio("-l sco wiki.xml");
  expect((await studio.project()).run.sentences).toBe(6);
  expect(await answered(studio, 0)).toEqual([["Bairns fish in it aw simmer.", "error", "spelling"]]);
});
