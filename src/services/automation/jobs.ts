import { UsageError } from "../../core/errors.js";
import { WorkflowRun } from "./workflow-run.js";

/** Loaded on demand, so that a job with a write token loads none of the extractor. */
const JOBS = new Map<string, () => Promise<(run: WorkflowRun) => Promise<void>>>([
  ["permission", async () => (await import("./permission.js")).checkPermission],
  ["gate", async () => (await import("./comments.js")).gate],
  ["plan", async () => (await import("./plan.js")).makePlan],
  ["shard", async () => (await import("./shard.js")).runShard],
  ["merge", async () => (await import("./merge.js")).mergeParts],
  ["comment", async () => (await import("./comments.js")).commentOnResult],
  ["sample", async () => (await import("./sample.js")).sampleRules],
]);

/** Runs one job of a workflow. A failure leaves a note of its cause, and is thrown on. */
export async function runJob(
  name: string,
  env: Record<string, string | undefined>,
  onNotice: (message: string) => void,
): Promise<void> {
  const load = JOBS.get(name);
  if (!load) throw new UsageError(`Name one of these jobs: ${[...JOBS.keys()].join(", ")}.`);
  const run = new WorkflowRun(env, onNotice);
  try {
    const job = await load();
    await job(run);
  } catch (error) {
    const label = name === "shard" ? `shard ${Number(run.optional("SHARD"))}` : name;
    await run.leaveNote(label, run.explained(`The job \`${label}\` failed:`, error));
    throw error;
  } finally {
    await run.client.close();
  }
}
