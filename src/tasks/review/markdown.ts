import type { Rate, ReviewScore } from "./score.js";

/** What Common Voice asks of a review. */
const AIM = { errorRate: 0.05, reviewers: 3, sentences: 100 };
/** A comment on GitHub holds 65,536 characters. */
const SHOWN = { rows: 40, characters: 250 };

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };
const WORD_JOINER = "&#8288;";

/** GitHub makes mentions, issue links, addresses and emoji even of escaped text, so those are broken invisibly. */
function asText(text: string): string {
  const cut = text.length > SHOWN.characters ? `${text.slice(0, SHOWN.characters)}…` : text;
  return cut
    .replace(/[\s\p{Cc}]+/gu, " ")
    .replace(/[&<>]/g, (character) => ENTITIES[character]!)
    .replace(/[@#:](?=\S)|www(?=\.)/gi, `$&${WORD_JOINER}`)
    .replace(/[\\`*_[\]|~$]/g, "\\$&");
}

const percent = (share: number) => `${(100 * share).toFixed(1)}%`;
const range = ({ interval }: Rate) => interval.map(percent).join(" to ");
const several = (amount: number, noun: string) => `${amount} ${noun}${amount === 1 ? "" : "s"}`;

function table(headings: string[], rows: (string | number)[][]): string {
  const lines = [headings, headings.map(() => "---"), ...rows.slice(0, SHOWN.rows)];
  const more = rows.length > SHOWN.rows ? `\n\n… and ${rows.length - SHOWN.rows} more.` : "";
  return lines.map((cells) => `| ${cells.join(" | ")} |`).join("\n") + more;
}

function conclusion({ errorRate, interval: [low, high], reviewers, sentences }: ReviewScore): string {
  const aim = `the aim of ${100 * AIM.errorRate}%`;
  const side = errorRate < AIM.errorRate ? "under" : "not under";
  const isClear = high < AIM.errorRate || low > AIM.errorRate;
  return [
    isClear
      ? `That is ${side} ${aim}.`
      : `That is ${side} ${aim}, but the interval reaches to both sides of it.`,
    reviewers.length < AIM.reviewers && `Common Voice asks for ${AIM.reviewers} reviewers.`,
    sentences < AIM.sentences && `Common Voice asks for at least ${AIM.sentences} sentences.`,
  ]
    .filter(Boolean)
    .join(" ");
}

function agreementText({ agreement }: ReviewScore): string {
  if (!agreement) return "No sentence was judged by two reviewers, so their agreement is unknown.";
  const { sentences, unanimous, alpha } = agreement;
  const beyondChance =
    alpha === null
      ? "Krippendorff's alpha is undefined, as all those verdicts are the same."
      : `Krippendorff's alpha is ${alpha.toFixed(2)} (1 is full agreement, 0 is no better than chance).`;
  return `The reviewers agree on ${percent(unanimous)} of the ${several(sentences, "sentence")} that two or more judged. ${beyondChance}`;
}

function errorSections({ kinds, flagged }: ReviewScore): string[] {
  if (flagged.length === 0) return [];
  return [
    "### Kinds of error",
    table(
      ["Kind", "Verdicts", "Part of the error rate"],
      kinds.map(({ kind, verdicts, errorRate }) => [asText(kind), verdicts, percent(errorRate)]),
    ),
    `<details><summary>${several(flagged.length, "sentence")} with an error</summary>`,
    table(
      ["Sentence", "Reviewers", "Comments"],
      flagged.map((each) => [
        asText(each.text),
        `${each.errors} of ${each.verdicts}`,
        asText(each.comments.join("; ")),
      ]),
    ),
    "</details>",
  ];
}

/** The summary for a pull request. */
export function reviewMarkdown(score: ReviewScore): string {
  const { errorRate, sentences, reviewers } = score;
  const blocks = [
    "## Sentence review",
    `**Error rate: ${percent(errorRate)}** (95% confidence interval: ${range(score)}), from ${several(sentences, "sentence")} and ${several(reviewers.length, "reviewer")}.`,
    conclusion(score),
    "### Reviewers",
    table(
      ["Reviewer", "Sentences", "Errors", "Error rate", "95% interval"],
      reviewers.map((each) => [
        asText(each.name),
        each.sentences,
        each.errors,
        percent(each.errorRate),
        range(each),
      ]),
    ),
    agreementText(score),
    ...errorSections(score),
  ];
  return `${blocks.join("\n\n")}\n`;
}
