import { extract } from "../../node/extract/extract.js";
import { writeFileAtomic } from "../../node/output/atomic-file.js";
import { wordPart } from "../../node/learning/word-parts.js";
import { lexiconsOf, planFiles, readPlan, rulesFolder } from "./plan.js";
import type { WorkflowRun } from "./workflow-run.js";

/** Reads one share of the plan's dump, straight from the server, and writes its part. */
export async function runShard(run: WorkflowRun): Promise<void> {
  const plan = await readPlan(run);
  const { request } = plan;
  const shard = { index: Number(run.required("SHARD")), count: plan.shards };
  const part = run.path("parts", `${shard.index}.part`);
  const options = {
    ...run.network,
    language: request.language,
    rules: rulesFolder(run, plan),
    inputs: plan.dump.files,
    shard,
  };
  if (request.job === "blocklist") {
    return writeFileAtomic(part, (await wordPart({ ...options, maxFrequency: request.threshold })).text());
  }
  const { ledger, titles } = planFiles(run);
  const { stored, learnt } = await lexiconsOf(run, plan);
  await extract({
    kind: "articles",
    ...options,
    lexicon: stored ?? learnt ?? false,
    ledger,
    wikisource: request.job === "extract-wikisource",
    titles: request.job === "rerun" ? titles : undefined,
  }).save(part);
}
