import { BAD, CROSS, GOOD, KINDS, NO, plain, SKIP, YES } from "./vocabulary.js";

export type ReviewerVerdict = "ok" | "error";

/** What a column's heading makes of a bare answer. Where it says nothing, the answer is unclear. */
export interface Question {
  /** What "yes" means, if the heading asks. */
  yes?: ReviewerVerdict;
  /** An x is a tick to some and a cross to others. */
  x?: ReviewerVerdict;
}

export interface Answer {
  verdict: ReviewerVerdict | "skip";
  /** What follows the verdict, as in "no: spelling". */
  remark: string;
}

const CLAUSE_END = /\s*[,:;(/]\s*|\s+[-–—]\s+|[.!]\s+/;
const opposite = (verdict: ReviewerVerdict): ReviewerVerdict => (verdict === "ok" ? "error" : "ok");

function meaningOf(text: string, { yes, x }: Question): Answer["verdict"] | undefined {
  const word = text.replace(/^'|[.!)]+$/g, "");
  if (GOOD.has(word)) return "ok";
  if (BAD.has(word) || CROSS.has(word)) return "error";
  if (SKIP.has(word)) return "skip";
  if (YES.has(word)) return yes ?? "ok";
  if (NO.has(word)) return opposite(yes ?? "ok");
  if (/^1([.,]0+)?$/.test(word)) return yes;
  if (/^0([.,]0+)?$/.test(word)) return yes && opposite(yes);
  return word === "x" ? x : undefined;
}

const knownKind = (text: string) => Object.keys(KINDS).find((kind) => KINDS[kind]!.test(text));

/** "Spelling" or "grammar error" condemns a sentence. "Grammar is fine" does not. */
function namesKind(text: string): boolean {
  const name = text.replace(/^(bad|wrong) (?!language)| (error|mistake|problem|word|name)s?$/g, "");
  return Object.values(KINDS).some((kind) => new RegExp(`^(?:${kind.source})[a-z]*$`).test(name));
}

/** Nothing if the cell is unclear. */
export function readAnswer(cell: string, question: Question): Answer | undefined {
  const text = plain(cell);
  const whole = meaningOf(text, question);
  if (whole) return { verdict: whole, remark: "" };
  const [first = "", second = ""] = text.split(CLAUSE_END);
  if (namesKind(first) && !text.includes("?") && meaningOf(second, question) !== "ok") {
    return { verdict: "error", remark: cell };
  }
  const verdict = /^\d/.test(first) ? undefined : meaningOf(first, question);
  if (!verdict || text.endsWith("?") || (meaningOf(second, question) ?? verdict) !== verdict)
    return undefined;
  return { verdict, remark: text.slice(first.length).replace(CLAUSE_END, "").replace(/\)$/, "") };
}

const WORDS_IN_OWN_KIND = 2;

/** A known kind that the comment names, else the reviewers' own if its first clause is short enough to be one. */
export function errorKindOf(comment: string): string {
  const text = plain(comment);
  const first = text.split(CLAUSE_END)[0]!.replace(/[.!]+$/, "");
  if (text === "") return "not given";
  return (
    knownKind(first) ??
    knownKind(text) ??
    (first && first.split(" ").length <= WORDS_IN_OWN_KIND ? first : "other")
  );
}
