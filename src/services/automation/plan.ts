import { existsSync } from "node:fs";
import { cp, readFile } from "node:fs/promises";
import { UsageError } from "../../core/errors.js";
import { UsedKeys } from "../../tasks/extract/picker.js";
import { consultLedger } from "../../node/state/ledger.js";
import { writeFileAtomic } from "../../node/output/atomic-file.js";
import { loadRules } from "../../node/rule-files/load.js";
import type { Dump } from "../wikimedia/dumps.js";
import { newTitles } from "../wikimedia/titles.js";
import { sizeOfFiles, newestDump } from "./dump.js";
import { GitHub } from "./github.js";
import { learnIfPossible, lexiconIn } from "./lexicons.js";
import { permittedRequest } from "./permission.js";
import { describeRequest, type Request } from "./request.js";
import { RuleTree } from "./rule-tree.js";
import type { WorkflowRun } from "./workflow-run.js";

const VERSION = 1;
const MAX_MATRIX_JOBS = 256;
const SHARD_MEGABYTES = 1000;

/** All that the shards and the merge must agree on. */
export interface RunPlan {
  request: Request;
  dump: Dump;
  shards: number;
  /** Of a pull request. Without it, the rules are the checkout's. */
  rulesCommit?: string;
}

/** The files that travel with a plan. */
export const planFiles = (run: WorkflowRun) => ({
  plan: run.path("plan", "plan.json"),
  rules: run.path("plan", "rules"),
  titles: run.path("plan", "titles.txt"),
  ledger: run.path("plan", "ledger"),
  lexicon: run.path("plan", "learnt.lexicon"),
});

export const rulesFolder = (run: WorkflowRun, { rulesCommit }: Pick<RunPlan, "rulesCommit">) =>
  rulesCommit ? planFiles(run).rules : run.checkedOut("rules");

/** Where a repository keeps a wiki's ledger. */
export const ledgerPath = ({ database }: Dump) => `ledgers/${database}.ledger`;

/** The lexicon that came with the rules, or else the one that the plan has learnt. */
export async function lexiconsOf(run: WorkflowRun, plan: RunPlan) {
  const { lexicon } = planFiles(run);
  return {
    stored: await lexiconIn(rulesFolder(run, plan), plan.request.language),
    learnt: existsSync(lexicon) ? lexicon : undefined,
  };
}

export async function readPlan(run: WorkflowRun): Promise<RunPlan> {
  const { version, ...plan } = JSON.parse(await readFile(planFiles(run).plan, "utf8")) as RunPlan & {
    version: number;
  };
  if (version === VERSION) return plan;
  throw new UsageError("This plan is from another version of Sayable. Run all jobs again.");
}

async function prepareRules(
  run: WorkflowRun,
  { job, language }: Request,
  rulesCommit?: string,
): Promise<void> {
  if (rulesCommit) {
    const tree = await RuleTree.open(new GitHub(run), rulesCommit, planFiles(run).rules);
    await tree.fetchLanguage(language);
  }
  // A misspelt key would spoil hours of work, so here it is an error.
  await loadRules(language, rulesFolder(run, { rulesCommit }), {
    strict: true,
    optional: job === "blocklist",
    lexicon: (await lexiconIn(rulesFolder(run, { rulesCommit }), language)) ?? false,
  });
}

async function prepareLedger(run: WorkflowRun, dump: Dump): Promise<void> {
  const ledger = run.checkedOut(ledgerPath(dump));
  // Read through now, so that a damaged one stops the run before any shard starts.
  if (await consultLedger(ledger, new UsedKeys())) await cp(ledger, planFiles(run).ledger);
}

/** Learnt once, from the whole dump, so that every shard judges alike. */
async function prepareLexicon(run: WorkflowRun, plan: RunPlan): Promise<void> {
  const { job, language } = plan.request;
  if (job === "blocklist" || (await lexiconsOf(run, plan)).stored) return;
  await learnIfPossible(run, {
    language,
    rules: rulesFolder(run, plan),
    inputs: plan.dump.files,
    wikisource: job === "extract-wikisource",
    output: planFiles(run).lexicon,
  });
}

/** Whether there are any. */
async function prepareTitles(run: WorkflowRun, language: string, since: string): Promise<boolean> {
  let any = false;
  async function* lines() {
    for await (const title of newTitles(run.client, { language, since })) {
      any = true;
      yield `${title}\n`;
    }
  }
  await writeFileAtomic(planFiles(run).titles, lines());
  return any;
}

/** Fixes the rules, the dump and the shards of a full run. Without the output `shards`, nothing follows. */
export async function makePlan(run: WorkflowRun): Promise<void> {
  const event = await run.event();
  const request = await permittedRequest(run);
  if (!request) return run.summarise("This event asks for no run.");
  const { job, language } = request;
  const shardBytes = run.bytes("SAYABLE_SHARD_MEGABYTES", SHARD_MEGABYTES);
  const rulesCommit = event.issue?.pull_request && run.required("RULES_COMMIT");
  await prepareRules(run, request, rulesCommit);

  const dump = await newestDump(run, {
    language,
    project: job === "extract-wikisource" ? "wikisource" : "wikipedia",
  });
  if (job !== "blocklist") await prepareLedger(run, dump);
  if (job === "rerun" && !(await prepareTitles(run, language, request.since))) {
    return run.summarise(`No article was created since ${request.since}, so there is nothing to extract.`);
  }
  const bytes = await sizeOfFiles(run, dump.files);
  const shards = Math.max(1, Math.min(MAX_MATRIX_JOBS, Math.ceil(bytes / shardBytes)));
  const plan: RunPlan = { request, dump, shards, rulesCommit };
  await prepareLexicon(run, plan);
  await writeFileAtomic(planFiles(run).plan, JSON.stringify({ version: VERSION, ...plan }));
  await run.summarise(
    `\`${describeRequest(request)}\` reads ${dump.database} of ${dump.date} (${Math.ceil(bytes / 1e6)} MB). Shards: ${shards}.`,
  );
  await run.setOutput("shards", JSON.stringify(Array.from({ length: shards }, (_, at) => at + 1)));
}
