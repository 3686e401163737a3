import { existsSync } from "node:fs";
import { cp } from "node:fs/promises";
import { merge } from "../../node/extract/merge.js";
import { openPartSet } from "../../node/state/part-set.js";
import { writeFileAtomic } from "../../node/output/atomic-file.js";
import { lacksSpaces, NO_SPACES_WARNING } from "../../tasks/blocklist/figures.js";
import { mergeWordParts } from "../../node/learning/word-parts.js";
import { lexiconOrigin, lexiconPath } from "./lexicons.js";
import { paragraphs } from "../../formats/output/markdown.js";
import { type Figure, figures } from "./markdown.js";
import { ledgerPath, lexiconsOf, planFiles, readPlan, type RunPlan } from "./plan.js";
import { saveSentences } from "./sentences.js";
import type { WorkflowRun } from "./workflow-run.js";

interface Merged {
  rows: Figure[];
  skipped: number;
  advice: string;
}

async function mergeWords(run: WorkflowRun, { request }: RunPlan): Promise<Merged> {
  const list = await mergeWordParts(await openPartSet([run.path("parts")]));
  const path = `rules/disallowed_words/${request.language}.txt`;
  await writeFileAtomic(run.path("result", path), list.text());
  const sentencesAt = (at?: number) => list.curve.find(({ threshold }) => threshold === at)!.sentencesLeft;
  return {
    rows: [
      ["Articles", list.figures.articles],
      ["Distinct words", list.figures.types],
      ["Words listed", list.size],
      ["Sentences without the list, about", sentencesAt(0)],
      ["Sentences with the list, about", sentencesAt(list.threshold)],
    ],
    skipped: list.figures.skipped,
    advice: paragraphs(
      lacksSpaces(list.figures) && NO_SPACES_WARNING,
      `To use the list, commit \`${path}\`.`,
    ),
  };
}

async function mergeSentences(run: WorkflowRun, plan: RunPlan): Promise<Merged> {
  const { request, dump } = plan;
  const [before, ledger] = [planFiles(run).ledger, run.path("result", ledgerPath(dump))];
  const hadLedger = existsSync(before);
  if (hadLedger) await cp(before, ledger);
  const extraction = merge({ parts: [run.path("parts")], ledger, onNotice: run.onNotice });
  const rows = await saveSentences(extraction, run.path("result"));
  const { stored, learnt } = await lexiconsOf(run, plan);
  if (learnt) await cp(learnt, run.path("result", lexiconPath(request.language)));
  const unguarded =
    "The repository has no ledger for this wiki, so only the date kept earlier runs' articles out.";
  return {
    rows: [["Lexicon", lexiconOrigin(stored, learnt)], ...rows],
    skipped: extraction.stats.skipped,
    advice: paragraphs(
      hadLedger ? "Articles in the repository's ledger gave nothing." : request.job === "rerun" && unguarded,
      `If you publish these sentences, commit \`${ledgerPath(dump)}\`, so that no later run uses their articles.`,
    ),
  };
}

/** Joins the parts into the result, whose files are named as they would be in the repository. */
export async function mergeParts(run: WorkflowRun): Promise<void> {
  const plan = await readPlan(run);
  const { request, dump, rulesCommit = run.required("GITHUB_SHA") } = plan;
  const { rows, skipped, advice } = await (request.job === "blocklist" ? mergeWords : mergeSentences)(
    run,
    plan,
  );
  const sources: Figure[] = [
    ["Dump", `${dump.database} of ${dump.date}`],
    ["Rules", rulesCommit],
  ];
  const damage = skipped > 0 && `**Records were skipped: ${skipped}.** The shards' logs name them.`;
  await run.leaveNote("merge", paragraphs(figures([...sources, ...rows]), damage, advice));
}
