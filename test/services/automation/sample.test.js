import { posix } from "node:path";
import { expect } from "vitest";
import { articleOf, articles, asMultistream, mostOfOneArticle, spelt } from "../../support/corpus.js";
import { it, startActions } from "./actions.js";
import { dispatchEvent, pullRequestEvent } from "./events.js";

const dump = asMultistream(articles(20), 5);
const SAMPLE = ["diff.md", "report.html", "review.csv", "sentences.txt", "stats.json"];
const sampleOf = (...languages) =>
  languages.flatMap((language) => SAMPLE.map((name) => `${language}/${name}`));

/** A branch that changes `before` into `after`, both by path in rules/. */
async function branch(before, after, { renamed = [], parts = [dump] } = {}) {
  const actions = await startActions();
  const commit = (files) =>
    actions.github.commit(
      Object.fromEntries(Object.entries(files).map(([path, file]) => [posix.join("rules", path), file])),
    );
  for (const database of ["enwiki", "euwiki", "nowiki"]) actions.wikimedia.addDump({ database, parts });
  actions.github.comparison = { merge_base_commit: { sha: commit(before) }, files: renamed };
  // The base branch has moved on, which is not the branch's doing.
  const event = pullRequestEvent(commit({ ...before, "fr.toml": "" }), commit(after));
  actions.sha = event.pull_request.head.sha;
  actions.pullRequest = () => actions.play("sample", "pull_request", event);
  return actions;
}

const pullRequest = async (...given) => (await branch(...given)).pullRequest();

it("samples only the changed language, with its report, review sheet, diff and summary", async () => {
  const before = { "en.toml": "", "eu.toml": "" };
  const repo = await branch(before, { ...before, "en.toml": `other_patterns = ["The ${spelt(17)} "]` });
  const played = await repo.pullRequest();
  expect(played.results.sample).toBe("success");
  expect(played.files("sample")).toEqual(sampleOf("en"));
  const sentences = played.lines("sample", "en/sentences.txt");
  expect([sentences.length, mostOfOneArticle(sentences)]).toEqual([57, 3]);
  expect(played.text("sample", "en/review.csv")).toContain(sentences[0]);
  expect(played.text("sample", "en/report.html")).toContain("other_patterns");
  expect(played.text("sample", "en/diff.md")).toMatch(/Lost: 6[^]*other_patterns/);
  expect(played.summaries.sample).toMatch(/^## en[^]*\| Sentences \| 57 \|[^]*Lost: 6/);
  expect(repo.github.comments).toEqual([]);
});

it("publishes three sentences of an article in all its files together", async () => {
  const without = (n) => `other_patterns = ["passes ${spelt(n)} "]`;
  const { text, lines } = await pullRequest({ "en.toml": without(0) }, { "en.toml": without(1) });
  const published = SAMPLE.map((name) => text("sample", `en/${name}`).replace(/<\/?mark>/g, "")).join("\n");
  const all = articles(20).flatMap((article) => article.text.split(/(?<=\.)\s+/));
  expect(lines("sample", "en/sentences.txt")).toHaveLength(60);
  expect(mostOfOneArticle(all.filter((sentence) => published.includes(sentence)))).toBe(3);
});

it("reads only the first stretch of the dump's first file", async () => {
  const large = asMultistream(articles(400), 5);
  const repo = await branch({}, { "en.toml": "learn = false" }, { parts: [large, dump] });
  repo.vars.SAYABLE_SAMPLE_MEGABYTES = String(large.length / 10 / 1e6);
  const sentences = (await repo.pullRequest()).lines("sample", "en/sentences.txt");
  expect(articleOf(sentences[0])).toBe(spelt(1));
  expect(sentences.length).toBeLessThan(3 * 60);
  expect(repo.wikimedia.requests.filter(({ url }) => url.pathname.includes("multistream2"))).toEqual([]);
});

it("samples the languages whose word lists changed or went", async () => {
  const same = {
    "en.toml": "",
    "eu.toml": "",
    "nb-NO.toml": 'allowed_words = "names.txt"',
    "de.toml": "broken =",
  };
  const played = await pullRequest(
    { ...same, "disallowed_words/en.txt": spelt(17), "names.txt": "the" },
    { ...same, "names.txt": "the\nriver" },
  );
  expect(played.results.sample).toBe("success");
  // So short a list of allowed words leaves no sentence to review.
  expect(played.files("sample")).toEqual(
    sampleOf("en", "nb-NO").filter((name) => name !== "nb-NO/review.csv"),
  );
  expect(played.text("sample", "en/diff.md")).toContain("Gained: 6");
});

it("samples a language whose data changed, under the rules of its heirs or else the default ones", async () => {
  const rules = { "en.toml": "", "nb-NO.toml": "", "../languages/en.toml": "" };
  const played = await pullRequest(
    { ...rules, "../languages/no.toml": "" },
    { ...rules, "../languages/no.toml": "reviewed = true", "../languages/eu.toml": "" },
  );
  expect(played.results.sample).toBe("success");
  expect(played.files("sample")).toEqual(sampleOf("eu", "nb-NO"));
  expect(played.summaries.sample).toMatch(
    /## nb-NO[^]*`languages` folder[^]*## eu\s+This language has no rule file/,
  );
});

it("samples every rule file when the data of all languages changed", async () => {
  const rules = { "en.toml": "", "eu.toml": "" };
  const played = await pullRequest(rules, { ...rules, "../languages/_common.toml": "" });
  expect(played.files("sample")).toEqual(sampleOf("en", "eu"));
});

it("handles new, renamed and deleted rule files", async () => {
  const rules = "max_word_count = 12";
  const played = await pullRequest(
    { "no.toml": rules, "en.toml": "" },
    { "nb-NO.toml": rules, "eu.toml": rules },
    { renamed: [{ filename: "rules/nb-NO.toml", previous_filename: "rules/no.toml" }] },
  );
  expect(played.files("sample")).toEqual(sampleOf("eu", "nb-NO"));
  expect(played.text("sample", "eu/diff.md")).toContain("no rule file before");
  expect(played.text("sample", "nb-NO/diff.md")).toContain("Changed keys: none");
  expect(played.summaries.sample.match(/Deleted\n\n```text\n.*/g)).toEqual([
    expect.stringContaining("rules/en.toml"),
  ]);
});

it("fails on rules that fail their check, and still samples the others", async () => {
  const played = await pullRequest(
    {},
    {
      "de.toml": "max_word_cuont = 3",
      "en.toml": '[[examples]]\naccept = "It has 3 mills."',
      "<b>@team.toml": "",
      "nb.toml": 'allowed_words = "../README.md"',
      "eu.toml": "",
    },
  );
  expect(played.results.sample).toBe("failure");
  expect(played.files("sample")).toEqual(sampleOf("eu"));
  for (const cause of [
    "\nrules/de.toml:1: ",
    "should be accepted",
    "not a language code",
    "inside the rules folder",
  ])
    expect(played.summaries.sample).toContain(cause);
  expect(played.summaries.sample.replace(/```text[^]*?```/g, "")).not.toContain("@team");
});

it("passes a repair of broken rules, and a language without a Wikipedia", async () => {
  const played = await pullRequest({ "en.toml": "broken =" }, { "en.toml": "", "xyz.toml": "" });
  expect(played.results.sample).toBe("success");
  expect(played.files("sample")).toEqual(sampleOf("en").slice(1));
  expect(played.summaries.sample).toMatch(/There is no diff[^]*## xyz[^]*There is no sample/);
});

it("has nothing to do when no language uses the changed file", async () => {
  const played = await pullRequest({ "en.toml": "" }, { "en.toml": "", "README.md": "About rules." });
  expect(played.results.sample).toBe("success");
  expect(played.summaries.sample).toContain("No language's rules or data changed");
});

it("samples the language that a dispatch names, changed or not", async () => {
  const repo = await branch({ "eu.toml": "" }, { "eu.toml": "" });
  const played = await repo.play("sample", "workflow_dispatch", dispatchEvent({ language: "eu" }));
  expect(played.files("sample")).toEqual(sampleOf("eu"));
});
