import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, it } from "vitest";
import { extract } from "../../../dist/index.js";
import { folderWith } from "../../support/command.js";
import { articles, asJsonLines, collect } from "../../support/corpus.js";

const LOADER = `export default {
  name: "moody",
  detect: () => true,
  *parse(record) {
    const article = JSON.parse(record);
    if (article.mood === "exits") process.exit(7);
    if (article.mood === "throws") throw new TypeError("no such thing");
    while (article.mood === "hangs");
    yield article;
  },
};`;

it("loses only the article on which a thread crashes or hangs, and names it", async () => {
  const moods = { 2: "exits", 3: "hangs", 5: "throws" };
  const all = articles(6).map((article) => ({ ...article, mood: moods[article.id] }));
  const folder = folderWith({ "moody.mjs": LOADER, in: asJsonLines(all) });
  const notices = [];
  const run = extract({
    ...{ language: "en", rules: {}, inputs: [join(folder, "in")], threads: 2, articleTimeout: 2 },
    loaders: [pathToFileURL(join(folder, "moody.mjs"))],
    onNotice: (message) => notices.push(message),
  });
  expect((await collect(run)).map(({ id }) => id).join("")).toBe("111444666");
  expect(run.stats.skipped).toBe(3);
  expect(notices).toEqual([
    expect.stringMatching(/in:2: skipped "River fa": it crashed a thread/),
    expect.stringMatching(/in:3: skipped "River ga": it took more than 2 s/),
    expect.stringMatching(/in:5: skipped "River la": no such thing/),
  ]);
});

it("gives the task that waited behind a crash to another thread", async () => {
  const all = articles(8).map((article) => ({
    ...article,
    mood: article.id % 3 === 1 ? "exits" : undefined,
  }));
  const files = Object.fromEntries(all.map((article) => [`in/${article.id}`, asJsonLines([article])]));
  const folder = folderWith({ "moody.mjs": LOADER, ...files });
  const run = extract({
    ...{ language: "en", rules: {}, inputs: [join(folder, "in")], threads: 1, maxPerArticle: 1 },
    loaders: [pathToFileURL(join(folder, "moody.mjs"))],
  });
  expect((await collect(run)).map(({ id }) => id).join("")).toBe("23568");
  expect(run.stats.skipped).toBe(3);
});

it("gives up when threads cannot even start", async () => {
  const loader = `import { isMainThread } from "node:worker_threads";\nif (!isMainThread) throw new Error("not here");\n${LOADER}`;
  const folder = folderWith({ "moody.mjs": loader, in: asJsonLines(articles(2)) });
  const loaders = [pathToFileURL(join(folder, "moody.mjs"))];
  const run = extract({ language: "en", rules: {}, inputs: [join(folder, "in")], loaders });
  await expect(collect(run)).rejects.toThrow("moody.mjs: this plugin cannot be loaded: not here");
});
