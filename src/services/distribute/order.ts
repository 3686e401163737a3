import { resolve } from "node:path";
import { UsageError } from "../../core/errors.js";
import type { ExtractOptions } from "../../node/extract/extract.js";
import { ownRulesDigest, type TracedRules } from "../../node/state/rules-digest.js";
import { readTitleList } from "../../node/input/lists.js";
import { isUrl } from "../../tasks/run/inputs.js";
import type { Input } from "../../node/input/inputs.js";
import type { TemplateOptions } from "../../node/templates/open.js";
import { fromJson, toJson } from "./typed-json.js";

const VERSION = 2;

/** The options that travel. A worker takes no others: above all, no loader's code. */
const TRAVELLING = [
  "language",
  "inputs",
  "from",
  "encoding",
  "column",
  "speech",
  "distinct",
  "templates",
  "namespaces",
  "wikisource",
  "titles",
  "categories",
  "excludeCategories",
  "categoryDepth",
  "sql",
  "seed",
  "maxPerArticle",
  "limit",
  "articleTimeout",
  "contact",
];

/** All that a worker needs for any shard of a run. */
export interface Order {
  lines: boolean;
  options: Omit<ExtractOptions, "rules"> & { rules: TracedRules };
}

interface PackedOrder extends Order {
  version: number;
  rules: TracedRules;
}

const travelling = (options: object) =>
  Object.fromEntries(
    Object.entries(options).filter(([key]) => TRAVELLING.includes(key)),
  ) as unknown as ExtractOptions;

function forWorkers(input: Input): Input {
  if (typeof input === "string" && input !== "-") return isUrl(input) ? input : resolve(input);
  if (typeof input === "object" && "url" in input) return input;
  throw new UsageError(
    "Workers can read only URLs and paths that they share. Save the input to a file first.",
  );
}

/** The options as a worker needs them: whole paths, and lists in place of their files. */
export async function travellingOptions(options: ExtractOptions & TemplateOptions): Promise<ExtractOptions> {
  const { inputs, titles, sql, templates } = options;
  return travelling({
    ...options,
    inputs: inputs.map(forWorkers),
    sql: sql?.map(forWorkers),
    templates: templates && resolve(templates),
    titles: typeof titles === "string" ? await readTitleList(titles) : titles,
  });
}

export function packOrder({ lines, options }: Order): string {
  const rules: TracedRules = {
    ...options.rules,
    files: [],
    warnings: [],
    ownDigest: ownRulesDigest(options.rules),
  };
  return toJson({ version: VERSION, lines, options: travelling(options), rules });
}

export function unpackOrder(text: string): Order {
  const { version, lines, options, rules } = fromJson(text) as PackedOrder;
  if (version !== VERSION) {
    const where = version > VERSION ? "on the worker" : "where the job was started";
    throw new UsageError(`This job is from another version of Sayable. Update Sayable ${where}.`);
  }
  return { lines, options: { ...travelling(options), rules } };
}
