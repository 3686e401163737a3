// How many of the model-labelled defects stand in the most doubtful third of their language's sentences.
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { sample } from "./inputs.js";
import { fromRoot, runOnce, sayable } from "./measure.js";

/** What each labelled language is learnt from. */
const TEXTS = {
  bn: "dumps/bnwiki.xml.bz2",
  de: "dumps/dewiki.xml",
  fr: "wikis/frwiki.xml.bz2",
  it: "dumps/itwiki.xml.gz",
  ja: "dumps/jawiki.xml.bz2",
  tr: "wikiextractor/tr-doc",
  uk: "dumps/ukwiki.xml.bz2",
};
const DEFECTS = { "all defects": /[FMRAHLPT]/, "hard words": /H/, "the others": /^[^H]*[FMRALPT][^H]*$/ };

interface Built {
  decodeLexicon: (bytes: Uint8Array, name: string) => object;
  createDoubtRater: (sentences: string[], known: object) => (sentence: string) => { score: number };
}

const built = (path: string) => import(pathToFileURL(fromRoot(`dist/${path}`)).href) as Promise<Built>;

/** The labels of a language's sentences, the most doubtful first. */
async function rankedLabels(language: string, lexicon?: object): Promise<string[]> {
  const { createDoubtRater } = await built("tasks/verdicts/doubt.js");
  const [, ...lines] = readFileSync(sample(`labelled/${language}.tsv`), "utf8")
    .trim()
    .split("\n");
  const rows = lines.map((line) => line.split("\t") as [label: string, text: string]);
  const doubtOf = createDoubtRater(
    rows.map(([, text]) => text),
    { language, lexicon },
  );
  return rows.sort(([, a], [, b]) => doubtOf(b).score - doubtOf(a).score).map(([label]) => label);
}

function shareInFirstThird(rankings: string[][], defect: RegExp): string {
  const count = (labels: string[]) => labels.filter((label) => defect.test(label)).length;
  const found = count(rankings.flatMap((labels) => labels.slice(0, Math.round(labels.length / 3))));
  const all = count(rankings.flat());
  return `${found} of ${all} (${Math.round((100 * found) / all)}%)`;
}

export async function measureDoubt(lexiconPath: string): Promise<void> {
  const { decodeLexicon } = await built("core/lexicon/file.js");
  const [learnt, unlearnt]: [string[][], string[][]] = [[], []];
  for (const [language, text] of Object.entries(TEXTS)) {
    runOnce(sayable("learn", "-l", language, sample(text), "-o", lexiconPath, "--force"));
    learnt.push(await rankedLabels(language, decodeLexicon(readFileSync(lexiconPath), lexiconPath)));
    unlearnt.push(await rankedLabels(language));
  }
  console.log("\n| in the most doubtful third | with a lexicon | without |\n| --- | --- | --- |");
  for (const [name, defect] of Object.entries(DEFECTS))
    console.log(
      `| ${name} | ${shareInFirstThird(learnt, defect)} | ${shareInFirstThird(unlearnt, defect)} |`,
    );
}
