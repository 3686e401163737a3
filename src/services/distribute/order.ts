import { basename, resolve } from "node:path";
import { UsageError } from "../../core/errors.js";
import type { LoadedPlugin } from "../../core/plugins.js";
import type { ExtractOptions } from "../../node/extract/extract.js";
import { ownRulesDigest, type TracedRules } from "../../node/state/rules-digest.js";
import { readTitleList } from "../../node/input/lists.js";
import { isUrl } from "../../tasks/run/inputs.js";
import type { Input } from "../../node/input/inputs.js";
import type { TemplateOptions } from "../../node/templates/open.js";
import { fromJson, toJson } from "./typed-json.js";

/** A job with plugins has a version of its own, so that a worker that knows of none refuses it. */
const VERSION = 3;
const VERSION_WITHOUT_PLUGINS = 2;

/** The options that travel. A worker takes no others: above all, nothing that names code. */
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
  plugins?: Pick<LoadedPlugin, "name" | "digest">[];
}

const travelling = (options: object) =>
  Object.fromEntries(
    Object.entries(options).filter(([key]) => TRAVELLING.includes(key)),
  ) as unknown as ExtractOptions;

function forWorkers(input: Input): Input {
  if (typeof input === "string" && input !== "-") return isUrl(input) ? input : resolve(input);
  if (typeof input === "object" && "url" in input) return input;
  if (typeof input === "object" && "path" in input)
    return { ...input, path: forWorkers(input.path) as string };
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
    plugins: undefined,
    ownDigest: ownRulesDigest(options.rules),
  };
  const plugins = options.rules.plugins?.map(({ name, digest }) => ({ name: basename(name), digest }));
  const version = plugins ? VERSION : VERSION_WITHOUT_PLUGINS;
  return toJson({ version, lines, options: travelling(options), rules, plugins });
}

/** A job only says which of the worker's `own` plugins it needs. */
export function unpackOrder(text: string, own: LoadedPlugin[] = []): Order {
  const { version, lines, options, rules, plugins: needed } = fromJson(text) as PackedOrder;
  if (version !== VERSION && version !== VERSION_WITHOUT_PLUGINS) {
    const where = version > VERSION ? "on the worker" : "where the job was started";
    throw new UsageError(`This job is from another version of Sayable. Update Sayable ${where}.`);
  }
  const plugins = needed?.map(({ name, digest }) => {
    const plugin = own.find((one) => one.digest === digest);
    if (plugin) return plugin;
    throw new UsageError(
      `This job needs the plugin ${name}, which this worker lacks, or has in another version. ` +
        "Start every worker with --plugin and the same file.",
    );
  });
  const sources = plugins?.map(({ source }) => source as string);
  return { lines, options: { ...travelling(options), plugins: sources, rules: { ...rules, plugins } } };
}
