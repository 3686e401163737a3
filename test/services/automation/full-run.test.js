import { cpSync } from "node:fs";
import { join } from "node:path";
import { describe, expect } from "vitest";
import { articleOf, articles, asMultistream, mostOfOneArticle, spelt } from "../../support/corpus.js";
import { CHECKED_OUT, it, RUN_URL, startActions } from "./actions.js";
import { commentEvent, dispatchEvent, ISSUE, PULL_REQUEST, pushEvent } from "./events.js";

const parts = [asMultistream(articles(30), 5), asMultistream(articles(30, { first: 31 }), 5)];
const megabytes = (parts[0].length + parts[1].length) / 1e6;

/** These articles all follow one formula, of which learning would keep few sentences. */
const RULES = "learn = false";

/** A repository with English rules, and a dump of 60 articles for `shards` shards. */
async function repository({ shards = 1, files = {}, database } = {}) {
  const actions = await startActions({ "rules/en.toml": RULES, ...files });
  actions.paths = actions.wikimedia.addExport({ parts, database });
  actions.vars.SAYABLE_SHARD_MEGABYTES = String(megabytes / (shards - 0.5));
  actions.comment = (...given) => actions.play("comment", "issue_comment", commentEvent(...given));
  actions.dispatch = (inputs) =>
    actions.play("full-run", "workflow_dispatch", dispatchEvent({ language: "en", ...inputs }));
  actions.push = (...given) => actions.play("full-run", "push", pushEvent(...given));
  return actions;
}

const bodies = ({ github }) => github.comments.map(({ body }) => body);
const sentencesOf = (played) => played.lines("result", "sentences.txt");

describe("a comment", () => {
  it("starts an extraction of one pinned dump, and gets the run's address and the result", async () => {
    const repo = await repository({ shards: 3 });
    const newer = [asMultistream(articles(2, { first: 900 }))];
    repo.beforeJob = (job) =>
      job === "shard" && repo.wikimedia.addExport({ date: "2026-12-01", parts: newer });
    const played = await repo.comment("/action extract en");

    expect([...played.artifacts.keys()].filter((name) => name.startsWith("part"))).toHaveLength(3);
    expect(played.files("result")).toEqual([
      "ledgers/enwiki.ledger",
      "review.csv",
      "sentences.txt",
      "stats.json",
    ]);
    expect(new Set(sentencesOf(played)).size).toBe(180);
    expect(mostOfOneArticle(sentencesOf(played))).toBe(3);
    expect(repo.github.comments.map(({ issue }) => issue)).toEqual([ISSUE, ISSUE]);
    const [started, result] = bodies(repo);
    expect(started).toBe(`Started \`extract en\`: ${RUN_URL}`);
    for (const text of [
      `(${RUN_URL}/artifacts/result)`,
      "enwiki of 2026-11-01",
      "| Sentences | 180 |",
      CHECKED_OUT,
    ])
      expect(result).toContain(text);
    for (const { headers } of repo.wikimedia.requests) {
      expect(headers["user-agent"]).toContain("github.example/example/sentences");
      expect(headers.authorization).toBeUndefined();
    }
  });

  it("extracts from Wikisource's dump", async () => {
    const repo = await repository({ database: "enwikisource" });
    const played = await repo.comment("/action extract-wikisource en");
    expect(sentencesOf(played)).toHaveLength(180);
    expect(played.files("result")).toContain("ledgers/enwikisource.ledger");
  });

  it("makes a blocklist from the sums of all shards, for a language that has no rules yet", async () => {
    const repo = await repository({ shards: 2, database: "euwiki" });
    const played = await repo.comment("/action blocklist eu 59");
    // Each article's own word occurs six times; the names of the first five also number every article's sentences.
    const rare = Array.from({ length: 55 }, (_, at) => spelt(at + 6));
    expect(played.lines("result", "rules/disallowed_words/eu.txt").sort()).toEqual(rare.sort());
    expect(bodies(repo)[1]).toMatch(/`blocklist eu 59` is done[^]*\| Words listed \| 55 \|/);
  });

  it("on a pull request uses its rule files as they were at the start, and nothing else of it", async () => {
    const repo = await repository();
    const files = {
      "rules/en.toml": RULES,
      "rules/disallowed_words/en.txt": spelt(17),
      "rules/de.toml": "",
      "src/a.ts": "",
    };
    const head = repo.github.commit(files);
    repo.github.pulls.set(PULL_REQUEST, head);
    const later = repo.github.commit({ "rules/en.toml": "max_word_count = 1" });
    repo.beforeJob = (job) => job === "plan" && repo.github.pulls.set(PULL_REQUEST, later);
    const played = await repo.comment("/action extract en", { number: PULL_REQUEST });

    expect(played.files("plan")).toEqual(["plan.json", "rules/disallowed_words/en.txt", "rules/en.toml"]);
    expect(sentencesOf(played)).toHaveLength(177);
    expect(sentencesOf(played).map(articleOf)).not.toContain(spelt(17));
    expect(bodies(repo)).toEqual([expect.stringContaining(head), expect.stringContaining(head)]);
  });

  it("that is malformed gets the usage, with its words as plain text", async () => {
    const repo = await repository();
    const played = await repo.comment("/action extract @team```<img>");
    expect(played.results).toEqual({ permission: "success", gate: "success", run: "skipped" });
    expect(bodies(repo)).toEqual([
      expect.stringMatching(/````text\n"@team```<img>" is not a.*\n````\n[^]*`\/action blocklist en 80`/),
    ]);
  });

  it("from a member whose membership is private is obeyed and answered", async () => {
    const repo = await repository();
    repo.github.permissions.set("commenter", "write");
    const played = await repo.comment("/action extract en", { association: "CONTRIBUTOR" });
    expect(sentencesOf(played)).toHaveLength(180);
    expect(bodies(repo)).toEqual([expect.stringMatching(/^Started/), expect.stringMatching(/is done/)]);
  });

  it.each(["read", "none", undefined])(
    "from a stranger with the permission %s starts no job that can write",
    async (permission) => {
      const repo = await repository();
      if (permission) repo.github.permissions.set("commenter", permission);
      const played = await repo.comment("/action extract en", { association: "CONTRIBUTOR" });
      expect(played.results).toEqual({ permission: "success", gate: "skipped", run: "skipped" });
      expect(repo.github.requests.map(({ url }) => url.pathname)).toEqual([
        expect.stringMatching(/collaborators\/commenter\/permission$/),
      ]);
      expect(repo.wikimedia.requests).toEqual([]);
    },
  );

  it.each([
    [{ type: "Bot" }, "skipped"],
    [{ action: "edited" }, "success"],
  ])("with %j starts nothing and gets no answer", async (circumstances, permission) => {
    const repo = await repository();
    const played = await repo.comment("/action extract en", circumstances);
    expect(played.results).toEqual({ permission, gate: "skipped", run: "skipped" });
    expect([...repo.github.requests, ...repo.wikimedia.requests]).toEqual([]);
  });
});

describe("a failure is commented on, with its cause", () => {
  it("in the gate", async () => {
    const repo = await repository();
    const played = await repo.comment("/action extract en", { number: PULL_REQUEST });
    expect(played.results).toEqual({ permission: "success", gate: "failure", run: "skipped" });
    expect(bodies(repo)).toEqual([expect.stringMatching(/Nothing was started[^]*404/)]);
  });

  it("in the plan, where the rule file's text gives the runner no command", async () => {
    const repo = await repository({ files: { "rules/en.toml": "::warning::a ##[warning]b" } });
    const played = await repo.comment("/action extract en");
    expect(played.results).toMatchObject({ plan: "failure", shard: "skipped", merge: "skipped" });
    expect(bodies(repo)[1]).toMatch(/`extract en` failed[^]*```text\nrules\/en.toml:1: /);
    expect(played.log).toContain("::warning::a");
    expect(played.log).not.toMatch(/^\s*::|##\[/m);
  });

  it("in shards", async () => {
    const repo = await repository({ shards: 4 });
    repo.beforeJob = (job) => job === "shard" && repo.wikimedia.files.delete(repo.paths[1]);
    const played = await repo.comment("/action extract en");
    expect(played.artifacts.has("result")).toBe(false);
    expect(bodies(repo)[1]).toMatch(/failed[^]*`shard 1` failed[^]*404[^]*1 more failed/);
  });
});

describe("a push", () => {
  it("that ends in the flag extracts, and comments nowhere", async () => {
    const repo = await repository();
    const played = await repo.push('Add "rules" for $HOME --full-wiki-extraction=en');
    expect(sentencesOf(played)).toHaveLength(180);
    expect(played.summaries.merge).toContain("| Sentences | 180 |");
    expect(repo.github.requests).toEqual([]);
  });

  it("that only mentions it, or goes to another branch, does nothing", async () => {
    const repo = await repository();
    const mention = await repo.push("Explain --full-wiki-extraction=en better");
    expect(mention.results).toEqual({
      plan: "success",
      shard: "skipped",
      merge: "skipped",
      comment: "skipped",
    });
    expect((await repo.push("--full-wiki-extraction=en", "refs/heads/draft")).results).toEqual({
      run: "skipped",
    });
  });
});

describe("a dispatch", () => {
  it("plans at most 256 shards", async () => {
    const repo = await repository({ shards: 1000 });
    const stop = new Error("Only the plan is wanted.");
    let planned;
    repo.beforeJob = (job, { plan }) => {
      if (job !== "shard") return;
      planned = JSON.parse(plan.outputs.shards);
      throw stop;
    };
    await expect(repo.dispatch({ job: "blocklist", threshold: "80" })).rejects.toBe(stop);
    expect(planned).toEqual(Array.from({ length: 256 }, (_, at) => at + 1));
  });

  it("re-runs on new articles, and a committed ledger keeps every later run from using them again", async () => {
    const repo = await repository();
    repo.wikimedia.pages = articles(60).map(({ id, title }) => ({ id: Number(id), title }));
    repo.wikimedia.creations = repo.wikimedia.pages.map((page) => ({
      ...page,
      timestamp: `2020-0${Math.ceil(page.id / 20)}-15T00:00:00Z`,
    }));
    const used = [];
    for (const inputs of [
      { job: "rerun", since: "2020-03-01" },
      { job: "rerun", since: "2020-02-01" },
      { job: "extract" },
    ]) {
      const played = await repo.dispatch(inputs);
      expect(played.summaries.merge.includes("has no ledger")).toBe(used.length === 0);
      expect(sentencesOf(played)).toHaveLength(60);
      used.push(...sentencesOf(played));
      cpSync(played.path("result", "ledgers"), join(repo.workspace, "ledgers"), { recursive: true });
    }
    expect(articleOf(used[0])).toBe(spelt(41));
    expect(mostOfOneArticle(used)).toBe(3);
  });

  it("reads no dump when no article is new", async () => {
    const played = await (await repository()).dispatch({ job: "rerun", since: "2020-01-01" });
    expect(played.results).toMatchObject({ plan: "success", shard: "skipped" });
    expect(played.summaries.plan).toContain("No article was created since 2020-01-01");
  });

  it("stops at a ledger that cannot be read", async () => {
    const repo = await repository({ files: { "ledgers/enwiki.ledger": "a pointer, not the file" } });
    const played = await repo.dispatch({ job: "extract" });
    expect(played.results.plan).toBe("failure");
    expect(played.summaries.plan).toContain("ledgers/enwiki.ledger: this is not a ledger");
  });
});
