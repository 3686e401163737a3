import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { expect } from "vitest";
import { articles, asMultistream } from "../../support/corpus.js";
import { describeWithShared, shared } from "../../support/needs.js";
import { it, startActions } from "./actions.js";
import { dispatchEvent } from "./events.js";

const extractIn = (repo, language) =>
  repo.play("full-run", "workflow_dispatch", dispatchEvent({ job: "extract", language }));

it("does without a lexicon where there is too little text, and says so", async () => {
  const repo = await startActions({ "rules/en.toml": "" });
  repo.wikimedia.addExport({ parts: [asMultistream(articles(5), 5)] });
  const played = await extractIn(repo, "en");
  expect(played.lines("result", "sentences.txt")).toHaveLength(15);
  expect(played.summaries.merge).toContain("too little text");
});

describeWithShared("a full run of a real wiki", () => {
  it("learns one lexicon for all shards, and gives the same once that is committed", async () => {
    const dump = gunzipSync(readFileSync(shared("data/wikis/furwiki.xml.gz")));
    const repo = await startActions({ "rules/fur.toml": "" });
    repo.wikimedia.addExport({ database: "furwiki", parts: [dump] });
    repo.vars.SAYABLE_SHARD_MEGABYTES = String(dump.length / 1.5e6);
    const first = await extractIn(repo, "fur");
    expect(first.summaries.merge).toContain("learnt from the dump");
    expect(first.text("result", "stats.json")).toMatch(/hard_word/);

    cpSync(first.path("result", "rules"), join(repo.workspace, "rules"), { recursive: true });
    const second = await extractIn(repo, "fur");
    expect(second.summaries.merge).toContain("the repository's");
    expect(second.files("plan")).toEqual(["plan.json"]);
    expect(second.text("result", "sentences.txt")).toBe(first.text("result", "sentences.txt"));
  });
});
