import { describe, expect, it } from "vitest";
import { adviceOn } from "../../dist/tasks/extract/advice.js";
import { folderWith, run, sayable } from "../support/command.js";

const PLACES = ["mill", "shore", "bridge", "market", "harbor", "station"];
const each = (write) => PLACES.map(write).join("");

it.each([
  ["text in a table", "a.html", "<html><table><tr><td>We row.</table></html>", /No prose was found/],
  ["no text", "a.txt", "", /No text was found/],
  ["another language", "a.txt", each((place) => `Мы пошли к ${place} домой.\n`), /not look like English/],
  [
    "only numbers",
    "a.txt",
    each((place) => `The ${place} is at 1/2.\n`),
    /100%.*Contains a number.*--rejected/,
  ],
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

describe("the change that would gain most", () => {
  const article = (id, text) => `${JSON.stringify({ id, title: `Page ${id}`, text })}\n`;
  const asides = each((place) => `We walked to the ${place} (and back). `);
  // More sentences fail for their length, but no change within Common Voice's limits would keep them.
  const long = each((place) => `We walked ${"on and on, ".repeat(6)}to the ${place}.\n`).repeat(2);

  it.each([
    ["end_marks", 6, each((place) => `We walked to the ${place}\n`)],
    ["close_speech", 6, each((place) => `“We walked to the ${place},” she said.\n`)],
    ["--spell-out", 6, each((place) => `The ${place} opened in 1932.\n`)],
    ["allowed_punctuation", 6, each((place) => `We saw the ${place}—it was old.\n`)],
    ["always_allowed_words", 6, each((place) => `We took Brimbo to the ${place}.\n`)],
    ["remove_asides", 6, `${asides}\nThe pier opened in 1932.\n`],
  ])("is %s, and gains what it promises", async (key, gain, text) => {
    await expectGain(key, gain, `${text}${long}We went home.\n`);
  });

  it("counts only what the cap lets out", async () => {
    const plain = each((place) => `We walked past the ${place}. `);
    const years = "The pier opened in 1932. The inn opened in 1933. It was 1/2 full. It was 1/3 full.";
    await expectGain("--spell-out", 2, article("1", plain + asides) + article("2", years));
  });

  it("is a whole number where it is estimated from a sample", async () => {
    const filler = Array.from(
      { length: 170 },
      (_, at) => `We went ${"on and ".repeat(140 + (at % 9))}${at}.\n`,
    );
    const cwd = folderWith({ in: filler.join("") + each((place) => `We saw the ${place} (at last).\n`) });
    const { stderr } = await sayable("extract -l en in --no-learn", { cwd });
    expect(stderr).toMatch(/would gain most, about \d more sentences/);
  });

  async function expectGain(key, gain, text) {
    const cwd = folderWith({ in: text });
    const before = await sayable("extract -l en in", { cwd });
    const [, promised, flags] = /would gain most, about (\d+) more sentences: (.*)/.exec(before.stderr);
    // A shell takes the flags apart, as it does for the user.
    const words = (await run("sh", ["-c", `printf '%s\\n' ${flags}`])).lines;
    const after = await sayable(["extract", "-l", "en", "in", "-q", ...words], { cwd });
    expect(flags).toContain(key);
    expect([Number(promised), after.lines.length - before.lines.length]).toEqual([gain, gain]);
  }
});

const STATS = { articles: 1, sentences: 100, emitted: 10, skipped: 0, rejected: {}, unused: {} };
const adviceFor = (rules, stats, isLines) =>
  adviceOn({
    stats: { ...STATS, ...stats },
    rules: { language: "de", settings: {}, ...rules },
    isLines,
  }).join("\n");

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
  [{ language: "kab", settings: { learn: true } }, /^$/],
])("offers only the checks of words that %j lacks and can have", (rules, advice) => {
  expect(adviceFor(rules)).toMatch(advice);
});
