import { readdir, readFile } from "node:fs/promises";
import { UsageError } from "../../core/errors.js";
import { GitHub } from "./github.js";
import { paragraphs } from "../../formats/output/markdown.js";
import { isTrustedCommand, permittedRequest } from "./permission.js";
import { describeRequest, requestOf } from "./request.js";
import type { WorkflowRun } from "./workflow-run.js";

const USAGE = `Write one of these as the first line of a comment:

| command | gives |
| --- | --- |
| \`/action extract en\` | sentences from Wikipedia |
| \`/action extract-wikisource en\` | sentences from Wikisource |
| \`/action blocklist en 80\` | the words that occur at most 80 times in Wikipedia |`;

/** When many shards fail, it is mostly for one reason. */
const NOTES_IN_COMMENT = 3;

/** Answers a command with its run's address or with the usage, and tells the workflow whether to go on. */
export async function gate(run: WorkflowRun): Promise<void> {
  const event = await run.event();
  const { issue } = event;
  if (!issue || !(await isTrustedCommand(run))) return;
  const github = new GitHub(run);
  let started: string;
  try {
    const request = requestOf(event, true)!;
    // Pinned here, so that a later push changes nothing, even if jobs are run again.
    const commit = issue.pull_request && (await github.headOf(issue.number));
    if (commit) await run.setOutput("rules-commit", commit);
    const rules = commit
      ? ` with this pull request's rule files at ${commit} (and the default branch's language data)`
      : "";
    started = `Started \`${describeRequest(request)}\`${rules}: ${run.url}`;
  } catch (error) {
    const isMalformed = error instanceof UsageError;
    const help = isMalformed ? USAGE : `See ${run.url}`;
    await github.comment(issue.number, paragraphs(run.explained("Nothing was started:", error), help));
    if (isMalformed) return;
    throw error;
  }
  await github.comment(issue.number, started);
  await run.setOutput("start", "true");
}

async function readNotes(run: WorkflowRun): Promise<string[]> {
  const names = await readdir(run.path("notes")).catch(() => []);
  names.sort((a, b) => a.localeCompare(b, "en", { numeric: true }));
  const shown = names.slice(0, NOTES_IN_COMMENT);
  const notes = await Promise.all(shown.map((name) => readFile(run.path("notes", name), "utf8")));
  return names.length > shown.length ? [...notes, `${names.length - shown.length} more failed.`] : notes;
}

/** Says how the run ended, however that was. */
export async function commentOnResult(run: WorkflowRun): Promise<void> {
  const event = await run.event();
  const request = await permittedRequest(run);
  if (!request || !event.issue) return;
  const results = run.required("JOB_RESULTS").split(" ");
  const name = `\`${describeRequest(request)}\``;
  const ending = results.includes("failure") ? "failed" : "was cancelled or ran out of time";
  const headline = results.every((result) => result === "success")
    ? `${name} is done. [Download the result](${run.optional("RESULT_URL") ?? run.url}).`
    : `${name} ${ending}: ${run.url}`;
  await new GitHub(run).comment(event.issue.number, paragraphs(headline, ...(await readNotes(run))));
}
