import { SayableError } from "../../core/errors.js";
import { type ChangedFile, changedPaths, changeOf, findChanges } from "./changes.js";
import { GitHub } from "./github.js";
import { paragraphs } from "../../formats/output/markdown.js";
import { quotedBlock } from "./markdown.js";
import { parseLanguage } from "./request.js";
import { RuleTree } from "./rule-tree.js";
import { sampleLanguage, type Trees } from "./sample-language.js";
import type { WorkflowRun } from "./workflow-run.js";

/** GitHub drops a step's whole summary if it is over 1 MiB. */
const SUMMARY_BYTES = 900_000;

/** A pull request's changed languages, or the one that a dispatch names, against where the branch began. */
async function findWork(run: WorkflowRun): Promise<{ trees: Trees; changes: ChangedFile[] }> {
  const { pull_request: pull, inputs, repository } = await run.event();
  const named = pull ? undefined : parseLanguage(inputs?.language);
  const github = new GitHub(run);
  const commit = pull?.head.sha ?? run.required("GITHUB_SHA");
  const { forkPoint, renamed } = await github.compare(pull?.base.sha ?? repository!.default_branch!, commit);
  const base = await RuleTree.open(github, forkPoint, run.path("scratch", "base", "rules"));
  const head = await RuleTree.open(github, commit, run.path("scratch", "head", "rules"));
  const trees = { base, head };
  if (named) return { trees, changes: [changeOf(named, base, renamed)] };
  const facts = changedPaths(
    await github.filesIn(forkPoint, "languages"),
    await github.filesIn(commit, "languages"),
  );
  return { trees, changes: await findChanges(base, head, renamed, facts) };
}

/** Checks and samples each changed language. It fails if one does, but only after all have had their turn. */
export async function sampleRules(run: WorkflowRun): Promise<void> {
  const { trees, changes } = await findWork(run);
  if (changes.length === 0)
    return run.summarise("No language's rules or data changed, so there is no sample.");
  const failed: string[] = [];
  for (const change of changes) {
    if (change.deleted) {
      await run.summarise(paragraphs("## Deleted", quotedBlock(`rules/${change.name}.toml`)));
      continue;
    }
    let heading = "## A misnamed rule file";
    try {
      const language = parseLanguage(change.name);
      heading = `## ${language}`;
      const { summary, diff = "" } = await sampleLanguage(run, language, change, trees);
      const fits = Buffer.byteLength(summary + diff) < SUMMARY_BYTES / changes.length;
      await run.summarise(paragraphs(heading, summary, fits && diff));
    } catch (error) {
      if (!(error instanceof SayableError)) throw error;
      failed.push(change.name);
      run.onNotice(error.message);
      await run.summarise(paragraphs(heading, run.explained("**Failed:**", error)));
    }
  }
  if (failed.length > 0) throw new SayableError(`No sample could be made for: ${failed.join(", ")}.`);
}
