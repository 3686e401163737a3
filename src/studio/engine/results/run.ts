import { namedArticleKey } from "../../../tasks/extract/candidates.js";
import { candidatesOfInputs } from "../../../tasks/extract/index.js";
import { PickSession } from "../../../tasks/extract/session.js";
import type { Rules } from "../../../core/rules/rules.js";
import type { Sentence } from "../../../core/types.js";
import { readLines } from "../../../formats/bytes/lines.js";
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
  kind: "articles" | "lines";
  speech?: boolean;
  onSentences: (soFar: number) => void;
}

/** Extracts from the whole input into a new folder, so that no earlier review is replaced. */
export async function runWholeText(
  files: StudioFiles,
  { inputs, rules, kind, speech, onSentences }: RunOrder,
) {
  const folder = ownPath(rules.language, `run-${new Date().toISOString().slice(0, 10)}-${randomName()}`);
  const report = new Report({ rules });

  const session = new PickSession(candidatesOfInputs(inputs, { kind, rules, speech, observer: report }));
  const { stats } = session;
  let isCapped = kind === "articles";
  async function* lines() {
    for await (const { taken } of session.picks()) {
      onSentences(stats.emitted);
      isCapped ||= taken.some(({ origin }) => namedArticleKey(origin) !== undefined);
      yield taken
        .flatMap(({ sentences, rewritings, origin }) =>
          sentences.map((text, index) => `${JSON.stringify({ text, ...rewritings?.[index], ...origin })}\n`),
        )
        .join("");
    }
  }
  try {
    await files.write(picksIn(folder), lines());
    await files.write(reportIn(folder), report.html(stats));
    return { folder, isCapped, sentences: stats.emitted };
  } catch (error) {
    await files.remove(folder);
    throw error;
  }
}
