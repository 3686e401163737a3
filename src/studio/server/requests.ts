// Turns what a request holds into the protocol's types, or refuses it.
import { UsageError } from "../../core/errors.js";
import {
  type Fix,
  MOST_SHOWN,
  type OpenRequest,
  type ProductRequest,
  type ReviewAnswer,
  type RuleText,
  SENTENCE_VIEWS,
  type SentenceQuery,
  SLIDER_KEYS,
  TEXT_FIXES,
} from "../protocol.js";
import { WORDING } from "../wording.js";

export type RequestFields = Record<string, unknown>;

const LONGEST_FIX = 500;

function refuseField(name: string): never {
  throw new UsageError(WORDING.server.badRequest(name));
}

export function textField(fields: RequestFields, name: string, longest = Infinity): string {
  const value = fields[name];
  return typeof value === "string" && value.length <= longest ? value : refuseField(name);
}

function amountField(fields: RequestFields, name: string): number {
  const value = fields[name];
  return typeof value === "number" && value >= 0 ? value : refuseField(name);
}

export function countField(fields: RequestFields, name: string): number {
  const value = amountField(fields, name);
  return Number.isSafeInteger(value) ? value : refuseField(name);
}

const optionalText = (fields: RequestFields, name: string) =>
  fields[name] === undefined ? undefined : textField(fields, name).trim() || undefined;

function oneOf<const Choice extends string>(fields: RequestFields, name: string, choices: readonly Choice[]) {
  return choices.find((choice) => choice === fields[name]) ?? refuseField(name);
}

export const asOpenRequest = (fields: RequestFields): OpenRequest => ({
  language: textField(fields, "language", 40),
  speech: fields.speech === true,
  encoding: optionalText(fields, "encoding"),
  column: optionalText(fields, "column"),
  wikipedia: fields.wikipedia
    ? { contact: textField(fields.wikipedia as RequestFields, "contact") }
    : undefined,
});

export function asFix(fields: RequestFields): Fix {
  const kind = oneOf(fields, "kind", [...TEXT_FIXES, "set"]);
  if (kind === "set")
    return { kind, key: oneOf(fields, "key", SLIDER_KEYS), value: amountField(fields, "value") };
  const text = textField(fields, "text", LONGEST_FIX);
  const fits = kind.endsWith("Character") ? [...text].length === 1 : text.trim() !== "";
  return fits ? { kind, text } : refuseField("text");
}

export const asSentenceQuery = (fields: RequestFields): SentenceQuery => ({
  view: oneOf(fields, "view", SENTENCE_VIEWS),
  rule: optionalText(fields, "rule"),
  search: optionalText(fields, "search"),
  count: Math.min(countField(fields, "count"), MOST_SHOWN),
});

export const asRuleText = (fields: RequestFields): RuleText => ({
  text: textField(fields, "text").replace(/\r\n?/g, "\n"),
  base: textField(fields, "base"),
});

export const asReviewAnswer = (fields: RequestFields): ReviewAnswer => ({
  reviewer: countField(fields, "reviewer"),
  text: textField(fields, "text"),
  verdict: fields.verdict === undefined ? undefined : oneOf(fields, "verdict", ["ok", "error"]),
  kind: fields.kind === undefined ? undefined : oneOf(fields, "kind", Object.keys(WORDING.review.kinds)),
});

export function asProductRequest(fields: RequestFields): ProductRequest {
  const products = ["sentences", "report", "review", "pullRequest", "selection", "submission"] as const;
  const product = oneOf(fields, "product", products);
  if (product === "selection") return { product, size: countField(fields, "size") };
  if (product !== "submission") return { product };
  const columns = ["source", "rationale", "domain", "variant"].map((name) => [
    name,
    optionalText(fields, name),
  ]);
  return { product, ...(Object.fromEntries(columns) as Record<string, string | undefined>) };
}
