import { describe, expect, it } from "vitest";
import { extract } from "../../../dist/index.js";
import { articles, collect, sentenceOf, texts } from "../../support/corpus.js";

const run = (all, options) => extract({ language: "en", rules: {}, inputs: [all], ...options });
const textOf = (id) => articles(1, { first: id })[0].text;

describe("the cap", () => {
  it.each([
    ["the same id", { id: "1", title: "Old name" }, { id: "1", title: "New name" }],
    ["the same title, written another way", { id: "1", title: "Élbe river" }, { title: "e\u0301lbe_river" }],
    [
      "a host and a database name",
      { title: "A", site: { wiki: "enwiki" } },
      { title: "A", url: "https://en.wikipedia.org/wiki/A" },
    ],
    ["no wiki name at all", { id: "1", site: { wiki: "enwiki" } }, { id: "1" }],
  ])("knows an article again by %s", async (_, first, second) => {
    expect(
      await texts(
        run([
          { ...first, text: textOf(1) },
          { ...second, text: textOf(2) },
        ]),
      ),
    ).toHaveLength(3);
  });

  it("follows a page through a rename into a format without ids", async () => {
    const names = [{ id: "1", title: "A" }, { id: "1", title: "B" }, { title: "B" }];
    expect(await texts(run(names.map((name, at) => ({ ...name, text: textOf(at) }))))).toHaveLength(3);
  });

  it("keeps the articles of two wikis apart", async () => {
    const all = ["enwiki", "enwikinews"].map((wiki, at) => ({
      id: "1",
      title: "A",
      site: { wiki },
      text: textOf(at),
    }));
    expect(await texts(run(all))).toHaveLength(6);
  });

  it("takes nothing from an article of three sentences, and three from one of four", async () => {
    expect(await texts(run(articles(1, { sentences: 3 })))).toEqual([]);
    expect(await texts(run(articles(1, { sentences: 3, padding: 1 })))).toHaveLength(3);
  });

  it("warns when it is lifted", async () => {
    const notices = [];
    expect(
      await texts(run(articles(1), { maxPerArticle: 5, onNotice: (text) => notices.push(text) })),
    ).toHaveLength(5);
    expect(notices.join()).toContain("not for Common Voice");
  });
});

describe("the pick", () => {
  it("goes on past sentences that are already out", async () => {
    const all = ["A", "B", "C"].map((title) => ({ title, text: textOf(1) }));
    expect((await texts(run(all))).sort()).toEqual([0, 1, 2, 3, 4, 5].map((n) => sentenceOf(1, n)).sort());
  });

  it("is the same for a seed, another for the next, and favours no place in the article", async () => {
    const all = articles(600);
    const picked = await texts(run(all));
    expect(await texts(run(all, { seed: 0 }))).toEqual(picked);
    expect(await texts(run(all, { seed: 1 }))).not.toEqual(picked);
    for (const n of [0, 1, 2, 3, 4, 5]) {
      const share = all.filter(({ id }) => picked.includes(sentenceOf(id, n))).length / all.length;
      expect(Math.abs(share - 0.5)).toBeLessThan(0.08);
    }
  });

  it("accounts for every sentence", async () => {
    const extraction = run([
      ...articles(2, { padding: 2 }),
      ...articles(1),
      ...articles(1, { first: 9, sentences: 2 }),
    ]);
    const [first] = await collect(extraction);
    expect(first).toMatchObject({ id: "1", title: "River da" });
    expect(extraction.stats).toMatchObject({
      ...{ articles: 4, sentences: 24, emitted: 6, skipped: 0 },
      rejected: { allow_digits: 4 },
      unused: { over_cap: 6, article_used: 6, short_article: 2 },
    });
  });

  it("gives everything but holes without the check", async () => {
    const article = {
      title: "A",
      markup: "wikitext",
      text: "It had 9 mills. It is {{unheard of}} long. It had 9 mills.",
    };
    const extraction = run([article], { check: false });
    expect(await texts(extraction)).toEqual(["It had 9 mills.", "It had 9 mills."]);
    expect(extraction.stats.templates).toEqual({ "unheard of": 1 });
  });

  it("drops a sentence in which some program lost a letter", async () => {
    expect(
      await texts(run([{ title: "A", text: "A caf\uFFFD opened. It shut." }], { check: false })),
    ).toEqual(["It shut."]);
  });

  it("stops reading at the limit", async () => {
    function* endless() {
      for (let first = 1; ; first++) yield* articles(1, { first });
    }
    expect(await texts(run(endless(), { limit: 7 }))).toHaveLength(7);
  });
});

describe("WikiExtractor's text", () => {
  const BODY = "Mills lined the bank. Few remain.";
  const sentencesOf = (text, title = "The mill race") =>
    texts(run([{ title, markup: "wikiextractor", text }], { check: false }));

  it.each([
    ["the repeated title", `The mill race\n\n${BODY}`],
    [
      "a title that ends like a sentence",
      `Who turns the wheel of the old mill today?\n\n${BODY}`,
      "Who turns the wheel of the old mill today?",
    ],
    ["a heading", `Later years.\n${BODY}`],
    ["a long heading", `Decline of the mills and rise of the railway.\n${BODY}`],
    ["a heading with an abbreviation", `Move to St. Louis.\n${BODY}`],
    ["a marked heading and list item", `Section::::Later years.\nBULLET::::- The upper mill.\n${BODY}`],
    ["the lead-in of a dropped list", `${BODY} The largest were\n`],
    ["a sentence with leftover markup", `${BODY} It equals formula_1 here. It is &lt;br&gt; long.`],
  ])("gives nothing of %s", async (_, text, title) => {
    expect(await sentencesOf(text, title)).toEqual(["Mills lined the bank.", "Few remain."]);
  });

  it("keeps a paragraph of one ordinary sentence", async () => {
    expect(await sentencesOf(`The last mill was sold to the town.\n${BODY}`)).toHaveLength(3);
  });
});
