import { describe, expect, it } from "vitest";
import { groupsOf } from "../../../src/formats/output/stored.js";
import { sampleSheet } from "../../../src/tasks/review/sample.js";
import { selectScript } from "../../../src/tasks/select/index.js";
import { moodOf } from "../../../src/tasks/select/moods.js";

const WORDS = "mill river stone bread lamp garden window harbour meadow candle".split(" ");
const pairs = (make) => WORDS.flatMap((first) => WORDS.map((second) => make(first, second)));
const PLAIN = pairs((first, second) => `The ${first} is near the ${second}.`);
const QUESTIONS = pairs((first, second) => `Is the ${first} a ${second}?`);
const CRIES = pairs((first, second) => `What a ${first} of a ${second}!`);

async function chosen(sentences, { have, ...settings }) {
  const notices = [];
  const selection = await selectScript(
    { groups: groupsOf(sentences), have: have && groupsOf(have) },
    { language: "en", onNotice: (notice) => notices.push(notice), ...settings },
  );
  return { ...selection, notices: notices.join("\n") };
}

describe("the cap", () => {
  const ours = (more) => ({ id: null, title: null, url: null, revision: null, ...more });
  const from = (...origins) =>
    PLAIN.slice(0, 12).map((text, n) => ({ text, ...origins[n % origins.length] }));
  const MILL = ours({ id: "7", title: "Old mill", url: "https://en.wikipedia.org/wiki?curid=7" });

  it.each([
    [3, [MILL]],
    [3, [ours({ title: "Old mill" }), ours({ id: "7" }), MILL]],
    [
      3,
      [
        { source: "https://en.m.wikipedia.org/wiki/Old_mill#Use" },
        { source: "See en.wikipedia.org/wiki/Old%20mill" },
      ],
    ],
    [3, [MILL, { source: "https://en.wikipedia.org/w/index.php?title=Old_mill&oldid=5" }]],
    [3, [{ source: "https://en.wikisource.org/wiki?curid=7" }]],
    [6, [MILL, { source: "https://sco.wikipedia.org/wiki/Old_mill" }]],
    [12, [ours({ title: "A novel", file: "novel.epub" })]],
    [12, [{ title: "My diary" }]],
    [12, [{ source: "https://example.org/story" }]],
  ])("leaves %i of %j", async (count, origins) => {
    expect((await chosen(from(...origins), { size: 50 })).sentences).toHaveLength(count);
  });

  it("keeps the same three whatever is asked for, and says so", async () => {
    const first = await chosen(from(MILL), { size: 9 });
    const second = await chosen(from(MILL).toReversed(), { size: 9, seed: 5, balance: "random" });
    expect(second.sentences.toSorted()).toEqual(first.sentences.toSorted());
    expect(first.notices).toContain("may give only 3: 9");
  });

  it("counts what the corpus has, and a sentence that also comes without its origin", async () => {
    const have = [{ text: "It is old.", ...MILL }, PLAIN[0]];
    expect((await chosen(from(MILL), { size: 9, have })).sentences).toHaveLength(1);
    expect((await chosen([...PLAIN.slice(0, 12), ...from(MILL)], { size: 9 })).sentences).toHaveLength(3);
  });

  it("gives way only when asked, with a warning", async () => {
    const { sentences, notices } = await chosen(from(MILL), { size: 9, maxPerArticle: 5 });
    expect([sentences.length, notices]).toEqual([5, expect.stringContaining("not for Common Voice")]);
  });

  it("holds in a review sheet, in any order", async () => {
    const pool = [...from(MILL), ...QUESTIONS.slice(0, 6)];
    const sheet = await sampleSheet(groupsOf([...pool, ...pool]), { size: 10 });
    expect([sheet.size, sheet.csv.split("curid").length - 1]).toEqual([9, 3]);
    expect((await sampleSheet(groupsOf(pool.toReversed()), { size: 10 })).csv).toBe(sheet.csv);
  });
});

describe("questions and exclamations", () => {
  const POOL = [...PLAIN, ...QUESTIONS, ...CRIES];

  it.each([
    [
      "questions",
      [
        "“Is it?”",
        "Really?!",
        "Où ça ? »",
        "هل أنت هنا؟",
        "你好吗？",
        "Τι ώρα είναι;",
        "Ո՞վ է նա։",
        "ማን ነው፧",
      ],
    ],
    ["exclamations", ["Go!", "„Geh!“", "走吧！", "Ի՜նչ լավ է։"]],
    [undefined, ["We row;", "“Is it?” he asked.", "Είναι αργά."]],
  ])("knows %s in %j", (mood, sentences) => {
    expect(sentences.map(moodOf)).toEqual(sentences.map(() => mood));
  });

  it.each([
    [
      { questions: 15, exclamations: 5 },
      { questions: 6, exclamations: 2 },
    ],
    [
      { questions: 0, exclamations: 100 },
      { questions: 0, exclamations: 40 },
    ],
    [
      { questions: 50, exclamations: 0, balance: "random" },
      { questions: 20, exclamations: 0 },
    ],
  ])("%j gives %j of 40", async (shares, moods) => {
    const selection = await chosen(POOL, { size: 40, ...shares });
    expect([selection.sentences.length, selection.moods, selection.notices]).toEqual([40, moods, ""]);
  });

  it("are spread through the script", async () => {
    const { sentences } = await chosen(POOL, { size: 40, questions: 20 });
    expect(sentences.slice(0, 20).filter((text) => text.endsWith("?"))).toHaveLength(4);
  });

  it("are about their share of a script that is chosen by time", async () => {
    const { sentences, moods, seconds } = await chosen(POOL, { minutes: 3, questions: 20 });
    expect(moods.questions / sentences.length).toBeCloseTo(0.2, 1);
    expect(seconds).toBeGreaterThan(175);
    expect(seconds).toBeLessThanOrEqual(180);
  });

  it("fill the script with others, and say so, where the pool has too few", async () => {
    const few = await chosen([...PLAIN, ...QUESTIONS.slice(0, 2)], { size: 20, questions: 50 });
    expect([few.sentences.length, few.moods.questions]).toEqual([20, 2]);
    expect(few.notices).toMatch(/too few questions \(only 2\).*10% of the script, not 50%/);
    const many = await chosen([...PLAIN.slice(0, 2), ...QUESTIONS], { size: 20, questions: 50 });
    expect([many.sentences.length, many.notices]).toEqual([20, expect.stringContaining("90%")]);
  });

  it.each([{ questions: 60, exclamations: 50 }, { questions: -1 }, { questions: "15" }])(
    "refuse %j",
    (shares) => expect(chosen(POOL, { size: 5, ...shares })).rejects.toThrow("percent"),
  );
});

describe("a character's name", () => {
  const NAMED = pairs((first, second) => `The ${first} is Zyxquil's ${second}, by jove.`);
  const uses = ({ sentences }) => sentences.filter((text) => text.includes("Zyxquil")).length;

  it("stands in few sentences", async () => {
    expect(uses(await chosen([...NAMED, ...PLAIN], { size: 40 }))).toBe(2);
  });

  it("never makes the script shorter", async () => {
    const selection = await chosen([...NAMED, ...PLAIN.slice(0, 10)], { size: 30 });
    expect(selection.sentences).toHaveLength(30);
    expect(uses(selection)).toBeLessThan(30);
  });
});

describe("a script for a voice", () => {
  const spelt = { text: "We have two oars.", original: "We have 2 oars." };

  it("gives Piper what is spoken, and LJSpeech the original beside it, under one id", async () => {
    const textIn = async (format) => (await chosen([spelt], { size: 1, format })).text;
    expect(await textIn("piper")).toBe("s07c91b417d506d\tWe have two oars.\n");
    expect(await textIn("ljspeech")).toBe("s07c91b417d506d|We have 2 oars.|We have two oars.\n");
  });

  it("has the same id for a sentence in another pool and place, and no id twice", async () => {
    const linesOf = async (pool, seed) =>
      (await chosen(pool, { size: 300, format: "piper", seed })).text.split("\n");
    const all = await linesOf([...QUESTIONS, ...PLAIN], 1);
    expect(all).toEqual(expect.arrayContaining(await linesOf(PLAIN, 2)));
    expect(new Set(all.map((line) => line.split("\t")[0])).size).toBe(201);
  });

  it("leaves out, and counts, what would shift a column or swallow a line", async () => {
    const pool = ["We row.", "One | two.", '"We go on.'];
    const { sentences, notices } = await chosen(pool, { size: 1, format: "ljspeech" });
    expect([sentences, notices]).toEqual([["We row."], expect.stringMatching(/hold a \|.*: 2\./)]);
  });

  it("takes a sentence as had in either form", async () => {
    expect((await chosen([spelt, "We row."], { size: 2, have: [spelt.original] })).sentences).toEqual([
      "We row.",
    ]);
  });
});

it.each(["We row.", 5, [5], [{ title: "No text" }], ["Two\nlines."]].map((one) => [one]))(
  "refuses %j as sentences",
  (given) => expect(chosen(given, { size: 1 })).rejects.toThrow(/sentences must/),
);
