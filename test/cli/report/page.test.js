import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { Report } from "../../../dist/tasks/report/index.js";
import { Tally } from "../../../src/tasks/report/tally.js";
import { folderWith, sayable } from "../../support/command.js";
import { describeWithShared, shared } from "../../support/needs.js";
import { article, reportOn, SETTINGS as settings, wordFor } from "./support.js";

const articles = (amount) => Array.from({ length: amount }, (_, number) => article(number));
const section = (html, id) => html.split(`<section id="${id}">`)[1].split("</section>")[0];
const sentencesIn = (html) =>
  [...html.matchAll(/<span class="sentence">(.*?)<\/span>(?: <cite>|<\/li>)/g)].map((match) => match[1]);
const oneEach = (...texts) => texts.map((text, n) => ({ title: `Page ${n}`, text }));

describe("the report", () => {
  it("counts the funnel, the rules, and what one rule alone keeps out", async () => {
    const { html, output } = await reportOn([articles(50)], { settings });
    const figures = (id) =>
      [...section(html, id).matchAll(/class="label">(.*?)<\/span> <span class="amount">([\d,]+)/g)].map(
        ([, label, amount]) => `${label.replace(/.*<code>|<.*?>/g, "")} ${amount}`,
      );
    expect(figures("funnel")).toEqual([
      "Sentences found 450",
      "With no text missing 400",
      "Passed every rule 200",
      "In the output 150",
    ]);
    expect(figures("rejected")).toEqual([
      "allow_digits 100",
      "disallowed_symbols 50",
      "hole 50",
      "max_word_count 50",
    ]);
    expect(figures("sole")).toEqual(["allow_digits 50", "disallowed_symbols 50", "max_word_count 50"]);
    expect(figures("costs")).toEqual(["U+00E9 50", "depth 50"]);
    expect(sentencesIn(section(html, "sample"))).toHaveLength(30);
    expect(output).toEqual(expect.arrayContaining(sentencesIn(section(html, "sample"))));
  });

  /** With only so many of its four good sentences. */
  const withGood = (count, number, more) => ({
    ...article(number, more),
    text: article(number)
      .text.split(/(?<=\.) /)
      .slice(4 - count)
      .join(" "),
  });
  const countOf = (number, { html, output }) =>
    new Set([...output, ...sentencesIn(html)].filter((text) => text.includes(wordFor(number)))).size;

  it("shows the rejected sentences of articles that have given fewer than three", async () => {
    const { html } = await reportOn([Array.from({ length: 50 }, (_, n) => withGood(1, n))], { settings });
    expect(html).toContain("has <mark>25</mark> islands");
    expect(html).toContain("missing: <bdi>{{depth}}</bdi>");
    expect(html).not.toMatch(/[\uFFFC\uE000-\uF8FF]/);
  });

  it.each([0, 1, 2, 3, 4])(
    "and the output hold three sentences of an article with %i good ones",
    async (good) => {
      expect(countOf(0, await reportOn([[withGood(good, 0)]], { settings }))).toBe(3);
    },
  );

  it("adds nothing to an article whose other revision gives three, before it or after", async () => {
    const [rich, poor] = [article(0), withGood(0, 0)];
    for (const inputs of [[[rich, poor]], [[poor, rich]], [[rich], [poor]], [[poor], [rich]]])
      expect(countOf(0, await reportOn(inputs, { settings }))).toBe(3);
  });

  it("shows nothing of an article that the ledger knows", async () => {
    const ledger = join(folderWith(), "ledger");
    await reportOn([[article(0)]], { settings, ledger });
    expect(countOf(0, await reportOn([[withGood(0, 0)]], { settings, ledger }))).toBe(0);
  });

  it("shows full examples of a book, which has no cap", async () => {
    const lines = Array.from(
      { length: 40 },
      (_, n) => `The ${wordFor(n)} boat is here. It has ${n + 2} oars.`,
    );
    const cwd = folderWith({ "en.toml": "", "book.md": `# Boats\n\n${lines.join("\n\n")}\n` });
    await sayable("extract-file -l en --rules en.toml book.md --report report.html", { cwd });
    const html = readFileSync(join(cwd, "report.html"), "utf8");
    expect(["sample", "rejected", "sole"].map((id) => sentencesIn(section(html, id)).length)).toEqual([
      30, 4, 4,
    ]);
  });

  it.each([
    [{ other_patterns: ["é\\.$"] }, "The é. of a café.", "The é. of a caf<mark>é.</mark>"],
    [{ disallowed_words: ["cat"] }, "The cattle saw a cat.", "The cattle saw a <mark>cat</mark>."],
    [{ needs_punctuation_end: true }, "A tall wall", "A tall wal<mark>l</mark>"],
    [{ max_word_count: 2 }, "It is far away.", "It is <mark>far away.</mark>"],
    [{ broken_whitespace: [" ,"] }, "Yes , it is.", "Yes<mark>␣,</mark> it is."],
  ])("marks the place that offends %j", async (rules, text, marked) => {
    expect(sentencesIn((await reportOn([oneEach(text)], { settings: rules })).html)).toEqual([marked]);
  });

  it.each([{}, { maxPerArticle: 9 }, { check: false }])(
    "shows three sentences of an article that is met again under other names, with %j",
    async (options) => {
      const revised = (more, name) => article(0, { ...more, text: article(0).text.replaceAll("lake", name) });
      const again = [
        revised({ title: "Renamed" }, "pond"),
        revised({ title: "Renamed", id: undefined }, "sea"),
      ];
      const { html } = await reportOn([[article(0), ...again]], { settings, ...options });
      expect(html.split(wordFor(0)).length - 1).toBe(3);
    },
  );

  it("lists no whole sentence as offending text", async () => {
    const { html } = await reportOn([[article(0)]], { settings: { other_patterns: ["^The.*"] } });
    expect(html.split(wordFor(0)).length - 1).toBe(3);
  });

  it("cuts an endless sentence down to its offence", async () => {
    const text = `So ${"on and ".repeat(5000)}é ${"on and ".repeat(5000)}on.`;
    const { html } = await reportOn([oneEach(text)], { settings: { ...settings, max_word_count: 1e6 } });
    expect(sentencesIn(html)).toEqual([expect.stringMatching(/^… .{200}<mark>é<\/mark>.{199} …$/)]);
  });

  it("is the same when restored from a checkpoint after every batch", async () => {
    const prepare = (report) => {
      const add = report.add.bind(report);
      report.add = (...batch) => {
        const saved = JSON.stringify(report.save());
        report.restore(new Report({}).save());
        report.restore(JSON.parse(saved));
        add(...batch);
      };
    };
    const inputs = () => [articles(40), articles(90).slice(40)];
    const { html } = await reportOn([articles(90)], { settings });
    expect((await reportOn(inputs(), { settings, prepare })).html).toBe(html);
    expect(sentencesIn((await reportOn(inputs(), { settings, seed: 1 })).html)).not.toEqual(
      sentencesIn(html),
    );
  });

  it("says so when the run began without it", async () => {
    const { rules, stats } = await reportOn([articles(5)]);
    const report = new Report({ rules });
    report.restore(undefined);
    expect(report.html(stats)).toContain("only its last 0 of 5 articles");
  });

  it("keeps its state bounded, and the costliest words in it", async () => {
    const size = async (amount) =>
      JSON.stringify((await reportOn([articles(amount)], { settings })).report.save()).length;
    expect(await size(2000)).toBeLessThan(1.2 * (await size(100)));
    const tally = new Tally();
    for (let n = 0; n < 30_000; n++) tally.add(n % 100 ? wordFor(n) : "constructor");
    expect(tally.top(1)).toEqual([["constructor", 300]]);
    expect(tally.save().entries.length).toBeLessThan(4000);
  });

  it("is written for line files, and for a run with no sentences", async () => {
    const cwd = folderWith({
      "en.toml": "",
      "lines.txt": "It rains.\nIt snows.\nIt hails.\nIt thaws.\nIt is 5.\n",
    });
    await sayable("extract-file -l en --rules en.toml lines.txt --report report.html", { cwd });
    expect(sentencesIn(readFileSync(join(cwd, "report.html"), "utf8"))).toHaveLength(5);
    expect((await reportOn([[]])).html).not.toMatch(/NaN|undefined|Infinity/);
  });
});

describeWithShared("the report on a real dump", () => {
  it("is the same on any number of threads", async () => {
    const inputs = [shared("data/dumps/enwiki-multistream.xml.bz2")];
    const pageOn = async (threads) => (await reportOn(inputs, { settings, threads })).html;
    expect(await pageOn(3)).toBe(await pageOn(1));
  });
});
