import { standardEncoding } from "../../formats/bytes/encoding.js";
import { checkOptions } from "../../core/base/options.js";
import { existsSync } from "node:fs";
import { realpath } from "node:fs/promises";
import { sep } from "node:path";
import { UsageError } from "../../core/errors.js";
import type { Source } from "../../formats/bytes/source.js";
import { type Inputs, isUrl, type ListedInput, requireWhole } from "../../tasks/run/inputs.js";
import type { Articles, Batch, RunOptions } from "../../tasks/run/options.js";
import { checkRunOptions, inputsOf } from "../../tasks/run/run.js";
import type { Job } from "../../tasks/run/task.js";
import { TitleList } from "../../tasks/run/title-list.js";
import type { HttpClient, HttpOptions } from "../http/client.js";
import type { OwnLoader, Plugin } from "../threads/additions.js";
import { nodeHost } from "../threads/host.js";
import type { CategoryOptions } from "./categories.js";
import { localSources } from "./files.js";
import { readTitleList } from "./lists.js";
import type { RemoteInput } from "./remote.js";

/** What one input says in place of the run's options. For a folder it holds for each file. */
type OwnSettings = Pick<RunOptions, "column" | "encoding">;

/** A file, a folder, a URL, `-` for standard input, or a program's own articles. */
export type Input = string | (({ path: string } | RemoteInput) & OwnSettings) | Articles;

export interface ReadOptions extends RunOptions, CategoryOptions {
  inputs: Input[];
  loaders?: OwnLoader[];
  /** They add loaders and checks. Each is the path or URL of a module, or an object, which keeps a run on one thread. */
  plugins?: (Plugin | URL | string)[];
  /** Only these titles: a list, or the path of a file with one a line. */
  titles?: string[] | string;
  /** The operator's address, for servers. */
  contact?: HttpOptions["contact"];
}

/** An output in an input folder is passed over, so that the same command can run twice. */
async function withoutOutput(sources: Source[], input: string, output: string): Promise<Source[]> {
  if (!existsSync(output)) return sources;
  const target = await realpath(output);
  const isWithin = (path = "") => (path + sep).startsWith(target + sep);
  // Inputs that the user named inside an output folder are meant to be read.
  if (sources[0]?.inFolder && isWithin(await realpath(input))) return sources;
  const others: Source[] = [];
  for (const source of sources) {
    const path = source.path && (await realpath(source.path));
    if (path === target && !source.inFolder)
      throw new UsageError(`${source.name}: this is also the output. Give the output another name.`);
    if (!source.inFolder || !isWithin(path)) others.push(source);
  }
  return others;
}

/** SQL dumps hold no articles. Among the inputs they serve the category options, as those of `sql` do. */
async function applyCategories(sources: ListedInput[], options: ReadOptions) {
  const { categories = [], excludeCategories = [], categoryDepth, sql = [], onNotice } = options;
  const choosing = categories.length + excludeCategories.length > 0;
  const cure = "Choose with --category NAME or --exclude-category NAME.";
  requireWhole("categoryDepth", categoryDepth, 0);
  if (!choosing && (sql.length > 0 || categoryDepth))
    throw new UsageError(`--sql and --category-depth need a category. ${cure}`);
  const suspects = sources.filter(
    (source): source is Source =>
      "read" in source && (/\.sql(\.\w+)?$/i.test(source.name) || (choosing && !source.inFolder)),
  );
  if (!choosing && suspects.length === 0) return { others: sources };
  const { isSqlDump, loadCategories } = await import("./categories.js");
  const dumps: Source[] = [];
  for (const source of suspects) if (await isSqlDump(source)) dumps.push(source);
  const others = sources.filter((source) => !dumps.includes(source as Source));
  for (const { name, inFolder } of dumps) {
    const what = `${name}: this SQL dump holds no article text, but can choose articles of another input by category`;
    if (others.length === 0 || (!choosing && !inFolder))
      throw new UsageError(`${what}. ${choosing ? "Name that input too." : cure}`);
    if (!choosing) onNotice?.(`${what}. It is passed over.`);
  }
  return { others, members: await loadCategories(options, dumps) };
}

async function titleListOf({ titles, onInfo }: ReadOptions): Promise<TitleList | undefined> {
  const list =
    typeof titles === "string"
      ? new TitleList(await readTitleList(titles), titles)
      : titles && new TitleList(titles, "the list");
  if (list) onInfo?.(list.summary);
  return list;
}

/** Finds and checks a run's inputs before any is read. Its results are passed over in an input folder. */
export async function openInputs(
  options: ReadOptions & { card?: unknown; report?: unknown; rejected?: unknown },
  output?: string,
): Promise<Inputs & { close: () => Promise<void> }> {
  const { inputs, contact, onNotice, signal } = options;
  if (!Array.isArray(inputs) || inputs.length === 0)
    throw new UsageError("There is no input. Name a file, a folder or a URL, or - for standard input.");
  checkRunOptions(options);
  const titleList = await titleListOf(options);
  let client: HttpClient | undefined;
  const close = async () => client?.close();

  async function filesOf(input: string): Promise<Source[]> {
    let sources = await localSources(input);
    for (const result of [output, options.card, options.report, options.rejected])
      if (typeof result === "string") sources = await withoutOutput(sources, input, result);
    return sources;
  }

  async function locate(place: { path: string } | RemoteInput): Promise<Source[]> {
    if ("path" in place) return isUrl(place.path) ? locate({ url: place.path }) : filesOf(place.path);
    client ??= new (await import("../http/client.js")).HttpClient({ contact, onNotice, signal });
    return [await (await import("./remote.js")).remoteSource(client, place)];
  }

  async function sourcesOf(input: Input): Promise<ListedInput[]> {
    if (typeof input === "string") return locate({ path: input });
    if (!("url" in input || "path" in input)) return [{ name: "articles", articles: input }];
    const { column, encoding } = input;
    checkOptions({ column, encoding });
    standardEncoding(encoding);
    return (await locate(input)).map((source) => ({ ...source, column, encoding }));
  }

  try {
    const sources: ListedInput[][] = [];
    for (const input of inputs) sources.push(await sourcesOf(input));
    const { others, members } = await applyCategories(sources.flat(), options);
    return {
      ...inputsOf(
        others,
        { ...options, titleList, members },
        await nodeHost(options.loaders, options.plugins),
      ),
      close,
    };
  } catch (error) {
    await close();
    throw error;
  }
}

/** Opens the inputs for as long as `use` takes. `output` is passed over in an input folder. */
export async function withInputs<T>(
  options: ReadOptions & { output?: string },
  use: (inputs: Inputs) => Promise<T>,
): Promise<T> {
  const inputs = await openInputs(options, options.output);
  try {
    return await use(inputs);
  } finally {
    await inputs.close();
  }
}

/** One pass over inputs of any kind. */
export async function* runOverInputs<Result>(job: Job, options: ReadOptions): AsyncGenerator<Batch<Result>> {
  const inputs = await openInputs(options);
  try {
    yield* inputs.run<Result>(job);
  } finally {
    await inputs.close();
  }
}
