import { basename, join } from "node:path";
import { writeFileAtomic } from "../../node/output/atomic-file.js";
import { inlineCode, paragraphs } from "../../formats/output/markdown.js";
import { reviewMarkdown } from "../../tasks/review/markdown.js";
import { select } from "../../node/results/select.js";
import type { MadeProduct, ProductRequest } from "../protocol.js";
import { WORDING } from "../wording.js";
import { scoreOfSheet } from "./review.js";
import { extractionIn, type FinishedRun, RUN_FILES } from "./run.js";

export interface DescribedRun extends FinishedRun {
  language: { code: string; name: string };
  /** Their names, without folders. */
  texts: string[];
  isCapped: boolean;
}

async function pullRequestText({
  folder,
  sentences,
  language,
  texts,
  isCapped,
}: DescribedRun): Promise<string> {
  const score = await scoreOfSheet(join(folder, RUN_FILES.review));
  const { pullRequest } = WORDING.files;
  const text = paragraphs(
    `# ${pullRequest.title(language.name, language.code)}`,
    pullRequest.summary(sentences, texts.map(inlineCode).join(", "), isCapped),
    score ? reviewMarkdown(score) : pullRequest.notReviewed,
  );
  return `${text.trimEnd()}\n`;
}

/** Makes one of the things to hand out, if the run has not made it already. */
export async function makeProduct(run: DescribedRun, request: ProductRequest): Promise<MadeProduct> {
  const path = join(run.folder, RUN_FILES[request.product]);
  const notices: string[] = [];
  let paths = [path];
  if (request.product === "selection") {
    const inputs = [join(run.folder, RUN_FILES.sentences)];
    const onNotice = (message: string) => notices.push(message);
    await select({ language: run.language.code, inputs, size: request.size, output: path, onNotice });
  } else if (request.product === "submission") {
    const { source, rationale, domain, variant } = request;
    const extraction = extractionIn(run.folder);
    paths = await extraction.save(path, { format: "tsv", source, rationale, domain, variant });
    // The page has a field where the command has a flag.
    for (const warning of extraction.warnings)
      notices.push(warning.includes("--rationale") ? WORDING.finish.noRationale : warning);
  } else if (request.product === "pullRequest") {
    await writeFileAtomic(path, await pullRequestText(run));
  }
  return { files: paths.map((made) => basename(made)), notices };
}
