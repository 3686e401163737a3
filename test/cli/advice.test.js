import { expect, it } from "vitest";
import { adviceOn } from "../../dist/tasks/extract/advice.js";
import { folderWith, sayable } from "../support/command.js";

const PLACES = ["mill", "shore", "bridge", "market", "harbour", "station"];
const each = (write) => PLACES.map(write).join("");

it.each([
  ["no full stops", "a.txt", each((place) => `We walked to the ${place}\n`), /100%.*end_marks/],
  [
    "a leading dash",
    "a.txt",
    each((place) => `- We walked to the ${place}.\n`),
    /needs_letter_start.*--speech/,
  ],
  ["text in a table", "a.html", "<html><table><tr><td>We row.</table></html>", /No prose was found/],
  [
    "subtitles without full stops",
    "a.srt",
    each((place, at) => `${at}\n00:00:0${at},000 --> 00:00:0${at},900\n- We walked to the ${place}\n\n`),
    /may not be whole.*--rejected/,
  ],
])("says why a file with %s gives nothing", async (_, name, text, advice) => {
  const { stdout, stderr } = await sayable(`extract-file -l en ${name}`, {
    cwd: folderWith({ [name]: text }),
  });
  expect([stdout, stderr]).toEqual(["", expect.stringMatching(advice)]);
  expect(stderr).not.toMatch(/template/i);
});

const STATS = { sentences: 100, emitted: 10, rejected: {} };
const adviceFor = (rules, stats, isDocuments) =>
  adviceOn({ ...STATS, ...stats }, { language: "de", settings: {}, ...rules }, isDocuments).join("\n");

it("blames no rule for what any book or wiki loses", () => {
  const checked = { dictionary: {} };
  expect(adviceFor(checked, { rejected: { max_word_count: 80 } }, true)).toBe("");
  expect(adviceFor(checked, { rejected: { end_marks: 80 } }, false)).toBe("");
  expect(adviceFor(checked, { rejected: { end_marks: 80 } }, true)).toContain("80%");
});

it.each([
  [{}, /^No rule judges.*--learn.*\n.*npm install dictionary-de/],
  [{ lexicon: {} }, /^For a spelling check[^\n]*$/],
  [{ language: "kab" }, /^No rule judges[^\n]*$/],
  [{ language: "kab", lexicon: {} }, /^$/],
])("offers only the checks of words that %j lacks and can have", (rules, advice) => {
  expect(adviceFor(rules)).toMatch(advice);
});
