import { UsageError } from "../../core/errors.js";
import type { ExtractOptions } from "./extract.js";
import type { Extraction } from "./extraction.js";
import { writeFileAtomic } from "../output/atomic-file.js";
import type { Rules } from "../../core/rules/rules.js";
import { prepareRules, type RulePasses } from "./prepare-rules.js";

/** An extraction, with the passes that go before it and the files that describe it. */
export interface JobOptions extends ExtractOptions, RulePasses {
  resume?: boolean;
  /** The path of a web page that shows what the rules did. */
  report?: string;
  /** The path of a table of the sentences that were dropped. Not for articles, which it would give whole. */
  rejected?: string;
  /** The path of a data card. */
  card?: string;
  /** For the card, the words after `sayable`. */
  command?: string[];
}

/** Runs an extraction to its end. Gives the files that hold its sentences. */
export type Deliver = (
  options: ExtractOptions & { rules: Rules },
) => Promise<{ extraction: Extraction; files: string[] }>;

function refusePartialRuns({ rejected, card, resume, shard }: JobOptions): void {
  if (rejected && resume)
    throw new UsageError(
      "--rejected lists a whole run, so it cannot go with --resume. Leave out one of them.",
    );
  if (card && shard) throw new UsageError("A shard is too little for --card. Give it to `sayable merge`.");
}

export async function runExtractionJob(options: JobOptions, deliver: Deliver): Promise<void> {
  const { language, seed } = options;
  refusePartialRuns(options);
  const rules = await prepareRules(options);
  const report = options.report
    ? new (await import("../../tasks/report/index.js")).Report({ rules, seed })
    : undefined;
  const card = options.card
    ? new (await import("../results/card.js")).ExtractionCard(options.card, language, options)
    : undefined;
  const rejected = options.rejected
    ? new (await import("./rejected.js")).RejectedList(options.rejected)
    : undefined;
  try {
    const { extraction, files } = await deliver({
      ...options,
      rules,
      observer: report,
      listsDropped: rejected !== undefined,
      async onPicks(batch, taken) {
        card?.add(taken);
        await rejected?.add(batch?.offers ?? []);
      },
    });
    if (extraction.wasFinished) return;
    await rejected?.finish();
    if (report) await writeFileAtomic(options.report!, report.html(extraction.stats));
    await card?.write(extraction.facts!, extraction.stats, files);
  } finally {
    await rejected?.close();
  }
}
