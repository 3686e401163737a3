import { keyOf } from "../../core/base/hash.js";
import type { RunFacts } from "../extract/facts.js";
import { shellWord } from "../../core/base/file-name.js";
import { codeBlock, inlineCode, markdownTable, paragraphs } from "../../formats/output/markdown.js";
import type { Coverage } from "../select/coverage.js";
import type { LengthCounts, SentenceFigures } from "./figures.js";
import { cardHeader, cardTitle } from "./header.js";

const MISSING_SHOWN = 30;

export type TextOrigin = "wikipedia" | "other" | "unknown";

export interface CardRun {
  facts: RunFacts;
  /** The words after `sayable`, fit to be published. None for a program's run. */
  command?: string[];
  /** Completes "The sentences were …". */
  method: string;
  counts: [name: string, count: number][];
  coverage?: Coverage[];
}

const number = (value: number) => value.toLocaleString("en", { maximumFractionDigits: 1 });
const percent = (part: number, whole: number) => `${number(Math.floor((1000 * part) / (whole || 1)) / 10)}%`;

const WIKIPEDIA_TERMS =
  "written by its contributors and published under CC BY-SA. It is not in the public domain, " +
  "and only Mozilla may import it into Common Voice.";

const ORIGINS: Record<TextOrigin, string | undefined> = {
  wikipedia: `**The text is from Wikipedia**, ${WIKIPEDIA_TERMS}`,
  unknown: `The inputs do not say where their text is from. Any that is from Wikipedia was ${WIKIPEDIA_TERMS}`,
  other: undefined,
};

function inputsSection({ inputs, moreInputs }: RunFacts): string {
  const rows = inputs.map(({ name, bytes, date }) => [
    inlineCode(name),
    bytes === undefined ? "" : number(bytes),
    date ?? "unknown",
  ]);
  return paragraphs(
    "## Inputs",
    markdownTable(["Input", "Bytes", "Date"], rows),
    moreInputs > 0 && `And ${number(moreInputs)} more files.`,
    "The date is that of the dump, or else of the file's last change.",
  );
}

function methodSection({ facts, command }: CardRun): string {
  const { version, rules, lexicon, seed } = facts;
  const ruleFiles = rules?.files.map(inlineCode).join(", ") || "no named file";
  const rows = [
    ["Sayable's version", inlineCode(version)],
    [
      "Rules",
      rules ? `${ruleFiles} (digest ${inlineCode(rules.digest)})` : "those of the inputs' extraction",
    ],
    ["Lexicon", lexicon ? `digest ${inlineCode(lexicon)}` : "none"],
    ["Seed", String(Number(seed))],
  ];
  return paragraphs(
    "## How to repeat the run",
    markdownTable(["Setting", "Value"], rows),
    command && codeBlock(["sayable", ...command.map(shellWord)].join(" "), "sh"),
  );
}

const spread = (lengths: LengthCounts) =>
  `median ${lengths.at(0.5)}, from ${lengths.at(0)} to ${lengths.at(1)}`;

function contentSection({ counts }: CardRun, figures: SentenceFigures): string {
  const rows = [
    ...counts.map(([name, count]) => [name, number(count)]),
    ["Sentences", number(figures.sentences)],
    ["Words", number(figures.words)],
    ["Vocabulary (distinct words)", number(figures.vocabulary.size)],
    ["Length in words", spread(figures.lengthInWords)],
    ["Length in characters", spread(figures.lengthInCharacters)],
    ["Questions", percent(figures.questions, figures.sentences)],
    ["Speaking time, estimated from the spelling", `${number(figures.seconds / 60)} minutes`],
  ];
  return paragraphs("## Content", markdownTable(["Figure", "Value"], rows));
}

function missingCell(missing: string[]): string {
  if (missing.length === 0) return "none";
  const more = missing.length > MISSING_SHOWN ? ` and ${number(missing.length - MISSING_SHOWN)} more` : "";
  return inlineCode(missing.slice(0, MISSING_SHOWN).join(" ")) + more;
}

function coverageSection({ coverage = [] }: CardRun, figures: SentenceFigures): string {
  const { found, alphabet, missing } = figures.letters();
  const rows = coverage.map(({ unit, total, covered, coveredAtRandom, missing }) => [
    `${number(total)} ${unit}`,
    percent(covered, total),
    percent(coveredAtRandom, total),
    missingCell(missing),
  ]);
  return paragraphs(
    "## Coverage",
    `The sentences hold ${number(found)} distinct letters.` +
      (alphabet > 0
        ? ` They cover ${percent(alphabet - missing.length, alphabet)} of the language's alphabet, as Unicode's ` +
          `locale data gives it. Missing: ${missingCell(missing)}.`
        : ""),
    rows.length > 0 && markdownTable(["In the pool", "Covered", "By a random choice", "Missing"], rows),
  );
}

export function cardPage(run: CardRun, figures: SentenceFigures, origin: TextOrigin): string {
  const { facts, method } = run;
  const page = paragraphs(
    cardHeader(facts.language, figures.sentences, origin === "wikipedia"),
    `# ${cardTitle(facts.language)}`,
    `The sentences were ${method}, by the program Sayable.`,
    "## Licence",
    "_To be filled in by the publisher, here and at the top of this file._",
    ORIGINS[origin],
    inputsSection(facts),
    methodSection(run),
    contentSection(run, figures),
    coverageSection(run, figures),
  );
  return sealed(`${page}\n\n`);
}

/** A last line, which no page shows, tells a card as it was written from one that somebody has filled in. */
const sealed = (page: string) => `${page}<!-- Sayable's checksum: ${keyOf(page)} -->\n`;

export const isUntouchedCard = (text: string) => sealed(text.replace(/[^\n]*\n$/, "")) === text;
