import { ledgerWikiName } from "../../../core/languages/wikis.js";
import { withoutArticleRules } from "../../../core/rules/checks/articles.js";
import type { Rules } from "../../../core/rules/rules.js";
import type { Sentence } from "../../../core/types.js";
import { readLines } from "../../../formats/bytes/lines.js";
import type { CandidateBatch } from "../../../tasks/extract/candidates.js";
import { pick, UsedKeys } from "../../../tasks/extract/picker.js";
import { addStats, emptyStats } from "../../../tasks/extract/stats.js";
import { Report } from "../../../tasks/report/index.js";
import type { Inputs } from "../../../tasks/run/inputs.js";
import type { StudioFiles } from "../host.js";
import { ownPath, randomName } from "../stored/json-file.js";

/** The one extraction, with each sentence's origin. All downloads are made from it, so together they keep the cap. */
const picksIn = (folder: string) => `${folder}/sentences.jsonl`;

export const reportIn = (folder: string) => `${folder}/report.html`;

/** As they were picked, before any verdict. */
export async function* sentencesOfRun(files: StudioFiles, folder: string): AsyncGenerator<Sentence> {
  const [source] = await files.sources(picksIn(folder));
  for await (const lines of readLines(source!))
    // Release 0.2.0 wrote null for what is not known.
    for (const line of lines)
      if (line) yield JSON.parse(line, (_, value: unknown) => value ?? undefined) as Sentence;
}

interface RunOrder {
  inputs: Inputs;
  rules: Rules;
  isCapped: boolean;
  speech?: boolean;
  onSentences: (soFar: number) => void;
}

/** Extracts from the whole input into a new folder, so that no earlier review is replaced. */
export async function runWholeText(
  files: StudioFiles,
  { inputs, rules, isCapped, speech, onSentences }: RunOrder,
) {
  const folder = ownPath(rules.language, `run-${new Date().toISOString().slice(0, 10)}-${randomName()}`);
  const report = new Report({ rules });
  const stats = emptyStats();
  async function* lines() {
    const mode = isCapped ? "articles" : "lines";
    const config = {
      rules: isCapped ? rules : withoutArticleRules(rules),
      seed: 0,
      mode,
      speech,
      defaultWiki: ledgerWikiName(rules.language),
    };
    const used = new UsedKeys();
    for await (const { result } of inputs.run<CandidateBatch>(
      { step: report.step, config },
      { kind: mode },
    )) {
      if (!result) continue;
      addStats(stats, result.stats);
      const { taken } = pick(result.offers, used, stats, {
        maxPerArticle: isCapped ? 3 : Infinity,
        limit: Infinity,
        keepRepeats: false,
      });
      report.add(result.notes as never, taken);
      onSentences(stats.emitted);
      yield taken
        .flatMap(({ sentences, origin }) =>
          sentences.map((text) => `${JSON.stringify({ text, ...origin })}\n`),
        )
        .join("");
    }
  }
  try {
    await files.write(picksIn(folder), lines());
    await files.write(reportIn(folder), report.html(stats));
    return { folder, sentences: stats.emitted };
  } catch (error) {
    await files.remove(folder);
    throw error;
  }
}
