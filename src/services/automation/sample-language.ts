import { findRuleFile } from "../../core/rules/files/locate.js";
import { UsageError } from "../../core/errors.js";
import { extract } from "../../node/extract/extract.js";
import { writeFileAtomic } from "../../node/output/atomic-file.js";
import type { Rules } from "../../core/rules/rules.js";
import { DISK, loadRules } from "../../node/rule-files/load.js";
import { GivenSentences } from "../../tasks/cap.js";
import { Report } from "../../tasks/report/index.js";
import { checkRules } from "../../tasks/rule-check/check.js";
import { formatDiff } from "../../tasks/diff/diff-formats.js";
import { diffRules } from "../../node/rule-files/diff.js";
import { type ChangedFile, usageErrorAsValue } from "./changes.js";
import { sizeOfFiles, newestDump } from "./dump.js";
import { lexiconOrigin, learnIfPossible, lexiconIn } from "./lexicons.js";
import { paragraphs } from "../../formats/output/markdown.js";
import { figures } from "./markdown.js";
import { parseLanguage } from "./request.js";
import type { RuleTree } from "./rule-tree.js";
import { saveSentences } from "./sentences.js";
import type { WorkflowRun } from "./workflow-run.js";

const SAMPLE_MEGABYTES = 30;

export interface Trees {
  base: RuleTree;
  head: RuleTree;
}

async function rulesBefore(
  language: string,
  { before }: ChangedFile,
  base: RuleTree,
  learnt?: string,
): Promise<Rules> {
  const earlier = before ? parseLanguage(before) : language;
  await base.fetchLanguage(earlier);
  const lexicon = (await lexiconIn(base.folder, earlier)) ?? learnt ?? false;
  return loadRules(earlier, base.folder, { optional: true, lexicon });
}

const NEW_FACTS_NOTE =
  "The sample uses this branch's `languages` folder. So do both sides of the diff, which shows only what the rules change.";

/** What `rules check` finds. Its errors are thrown. */
async function checkOf(
  run: WorkflowRun,
  language: string,
  change: ChangedFile,
  head: RuleTree,
): Promise<string> {
  if (change.hasNewFacts && !(await findRuleFile(DISK, language, head.folder)))
    return "This language has no rule file, so the default rules apply.";
  const { errors, warnings } = (await checkRules(DISK, { language, rules: head.folder }))[0]!;
  if (errors.length > 0) throw new UsageError(errors.join("\n"));
  if (warnings.length === 0) return "The rules pass their check.";
  return run.explained("The rules pass their check, with warnings:", warnings.join("\n"));
}

/** Writes a language's sample, report, review sheet and diff. Rules that fail their check are an error. */
export async function sampleLanguage(
  run: WorkflowRun,
  language: string,
  change: ChangedFile,
  { base, head }: Trees,
): Promise<{ summary: string; diff?: string }> {
  await head.fetchLanguage(language);
  const checked = await checkOf(run, language, change, head);

  const dump = await newestDump(run, { language }).catch(usageErrorAsValue);
  if (dump instanceof UsageError)
    return { summary: paragraphs(checked, run.explained("There is no sample:", dump)) };
  const inputs = dump.files.slice(0, 1);
  const stretches =
    (await sizeOfFiles(run, inputs)) / run.bytes("SAYABLE_SAMPLE_MEGABYTES", SAMPLE_MEGABYTES);
  const reading = { ...run.network, language, inputs, shard: { index: 1, count: Math.ceil(stretches) } };

  const stored = await lexiconIn(head.folder, language);
  const output = run.path("scratch", `${language}.lexicon`);
  const learnt = stored
    ? undefined
    : await learnIfPossible(run, { language, rules: head.folder, inputs, output });
  const rules = await loadRules(language, head.folder, {
    optional: true,
    lexicon: stored ?? learnt ?? false,
  });
  // The report names the rule files, and should name them as the repository does.
  const files = rules.files.map((path) => run.withShortPaths(path));
  // The sentences, the report and the diff are published together, so they share the cap.
  const given = new GivenSentences();
  const report = new Report({ rules: { ...rules, files }, given });
  const extraction = extract({ ...reading, kind: "articles", rules, observer: report });
  const rows = await saveSentences(extraction, run.path("result", language));
  await writeFileAtomic(run.path("result", language, "report.html"), report.html(extraction.stats));
  const summary = paragraphs(
    checked,
    figures([
      ["Sample", `the start of ${dump.database} of ${dump.date}`],
      ["Lexicon", lexiconOrigin(stored, learnt)],
      ...rows,
    ]),
    `The files are in the folder \`${language}\` of this run's artifact \`sample\`.`,
    change.hasNewFacts && NEW_FACTS_NOTE,
  );

  const before = await rulesBefore(language, change, base, learnt).catch(usageErrorAsValue);
  if (before instanceof UsageError)
    return {
      summary: paragraphs(
        summary,
        run.explained("There is no diff, as the base's rules do not load:", before),
      ),
    };
  const diff = formatDiff(await diffRules({ ...reading, before, after: rules, given }), "markdown");
  await writeFileAtomic(run.path("result", language, "diff.md"), diff);
  return { summary, diff };
}
