// The files to hand out. Each is made when it is asked for, from the run without what readers have rejected.
import { decodeHTML } from "entities/decode";
import { decodeUtf8 } from "../../../core/base/bytes.js";
import { UsageError } from "../../../core/errors.js";
import type { Sentence } from "../../../core/types.js";
import { inlineCode, paragraphs } from "../../../formats/output/markdown.js";
import { groupsOf } from "../../../formats/output/stored.js";
import { submissionFiles } from "../../../formats/output/submission.js";
import { reviewMarkdown } from "../../../tasks/review/markdown.js";
import { selectScript } from "../../../tasks/select/index.js";
import type { HandInState, ProductChoice, SelectionRequest } from "../../protocol.js";
import { WORDING } from "../../wording.js";
import type { StudioHost } from "../host.js";
import { nameOfPath } from "../stored/json-file.js";
import type { StoredRun, StoredText } from "../stored/model.js";
import { languageNameOf } from "../texts/language-names.js";
import { reportIn } from "./run.js";
import type { SampleSheets } from "./sample-review.js";

export interface Material {
  host: StudioHost;
  text: StoredText;
  run: StoredRun;
  sheets: SampleSheets;
  figures: HandInState;
  /** Those that may go out. */
  sentences: AsyncIterable<Sentence>;
  /** Whether a reader has rejected or corrected this. */
  isFaulty: (sentence: string) => boolean;
  onNotice: (message: string) => void;
}

/** Files by name. */
type Product = Record<string, string | Uint8Array | AsyncIterable<string>>;

const CHARACTERS_A_WRITE = 65_536;
const EXAMPLE = /<li dir="\w+"><span class="sentence">(.*?)<\/span>(?: <cite>.*?<\/cite>)?<\/li>\n?/gs;

async function* linesOf(sentences: AsyncIterable<Sentence>): AsyncGenerator<string> {
  let lines = "";
  for await (const { text } of sentences) {
    if ((lines += `${text}\n`).length < CHARACTERS_A_WRITE) continue;
    yield lines;
    lines = "";
  }
  yield lines;
}

async function selection(
  { host, text: { language }, sentences, onNotice }: Material,
  request: SelectionRequest,
) {
  const { size, format, balance, questions, exclamations } = request;
  const pronounce = balance === "phonemes" ? await host.pronouncer?.(language, onNotice) : undefined;
  const settings = { language, size, format, balance, questions, exclamations, pronounce, onNotice };
  const { text } = await selectScript({ groups: groupsOf(sentences) }, settings);
  return { [format === "ljspeech" ? "metadata.csv" : "selection.txt"]: text };
}

async function submission({ text, run, figures, sentences, onNotice }: Material, overrulesCopyright = false) {
  if (figures.forbidsSubmission && !overrulesCopyright) throw new UsageError(figures.legalNotes.join("\n"));
  const columns = Object.entries(text.sourceWords ?? {}).map(([name, words]) => [
    name,
    String(words).trim() || undefined,
  ]);
  const { files, warnings, formulas } = await submissionFiles(sentences, {
    ...(Object.fromEntries(columns) as StoredText["sourceWords"]),
    language: text.language,
    isCapped: run.isCapped,
    allowCopyrighted: overrulesCopyright,
  });
  // The page has fields where the command has flags, and shows the legal notes before any download.
  const own: Partial<Record<string, string>> = WORDING.finish.warnings;
  for (const { kind, text } of warnings)
    if (kind !== "legalNote" && kind !== "wikipedia") onNotice(own[kind] ?? text);
  if (formulas > 0) onNotice(WORDING.finish.formulas(formulas));
  const nameOf = (index: number) => (files.length > 1 ? `submission-${index + 1}.tsv` : "submission.tsv");
  return Object.fromEntries(files.map((content, index) => [nameOf(index), content]));
}

async function report({ host, run, isFaulty }: Material): Promise<Product> {
  const page = await host.files.read(reportIn(run.folder));
  if (!page) throw new UsageError(WORDING.server.noSuchResult("report.html"));
  const unlessFaulty = (example: string, sentence: string) =>
    isFaulty(decodeHTML(sentence.replace(/<[^>]*>/g, ""))) ? "" : example;
  return { "report.html": decodeUtf8(page).replace(EXAMPLE, unlessFaulty) };
}

async function pullRequest({ text, run, sheets, figures }: Material): Promise<Product> {
  const score = await sheets.score();
  const words = WORDING.files.pullRequest;
  const names = text.files.map(({ path }) => inlineCode(nameOfPath(path))).join(", ");
  const content = paragraphs(
    `# ${words.title((await languageNameOf(text.language)).name, text.language)}`,
    words.summary(run.sentences, names, run.isCapped),
    figures.leftOut > 0 ? words.leftOut(figures.leftOut) : "",
    score ? reviewMarkdown({ ...score, flagged: [] }) : words.notReviewed,
  );
  return { "pull-request.md": `${content.trimEnd()}\n` };
}

export async function makeProduct(material: Material, request: ProductChoice): Promise<Product> {
  const { host, sheets, figures, text } = material;
  if (request.product === "report") return report(material);
  if (request.product === "pullRequest") return pullRequest(material);
  if (request.product === "review") return { "review.csv": (await host.files.read(sheets.path))! };
  if ((text.onlySeen ? figures.seen : figures.sentences) === 0)
    throw new UsageError(WORDING.server.nothingLeft);
  if (request.product === "selection") return selection(material, request);
  if (request.product === "submission") return submission(material, request.overrulesCopyright);
  return { "sentences.txt": linesOf(material.sentences) };
}
