import { openMergedParts } from "../../node/extract/merge.js";
import type { OpenSource } from "../../node/state/session.js";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { UsageError } from "../../core/errors.js";
import { type ExtractOptions, openExtraction } from "../../node/extract/extract.js";
import { UsedKeys } from "../../tasks/extract/picker.js";
import { CAP } from "../../tasks/cap.js";
import { Extraction } from "../../node/extract/extraction.js";
import { digest, sortedEntries } from "../../core/rules/digest.js";
import { filterDigest, inputSamples, inputStamps, rulesFingerprint } from "../../node/state/fingerprint.js";
import { consultLedger } from "../../node/state/ledger.js";
import { type Inputs, requireSize, requireWhole } from "../../tasks/run/inputs.js";
import { gatherParts } from "./gather.js";
import { packOrder, travellingOptions } from "./order.js";
import { resumableFolder } from "./part-folder.js";
import type { RedisOptions } from "./redis.js";

const SHARD_BYTES = 200_000_000;
const FEWEST_SHARDS = 8;

export interface QueueOptions extends ExtractOptions, RedisOptions {
  /** Default: one for each 200 MB of input, and at least 8. */
  shards?: number;
  /** Keep finished parts beside the output, and queue only the missing ones. */
  resume?: boolean;
}

/** How many shards there are, and what their parts will say of the job. */
async function planShards(inputs: Inputs, lines: boolean, options: QueueOptions) {
  const { language, seed = 0, maxPerArticle = CAP, limit } = options;
  const totalBytes = inputs.sources.reduce((sum, source) => sum + requireSize(source, "--redis"), 0);
  const job = {
    language,
    seed,
    limit,
    cap: lines ? undefined : maxPerArticle,
    "choice of articles": filterDigest(inputs.filter),
    input: await inputSamples(inputs.sources),
  };
  const count = options.shards ?? Math.max(FEWEST_SHARDS, Math.ceil(totalBytes / SHARD_BYTES));
  return { totalBytes, count, job, stamps: inputStamps(inputs.sources) };
}

async function openSource(options: QueueOptions, output?: string): Promise<OpenSource> {
  const { resume, ledger, onNotice } = options;
  requireWhole("shards", options.shards, 1);
  if (options.shard || options.check === false || options.report || options.loaders?.length) {
    throw new UsageError(
      "--redis deals out its own shards, and cannot go with --shard, --no-check, --report or own loaders.",
    );
  }
  // A damaged ledger is better heard of before the workers start.
  if (ledger) await consultLedger(ledger, new UsedKeys());
  // The lexicon and the templates are made here if need be, so that the workers only read them.
  const { kind, rules, inputs, templates } = await openExtraction(options, output);
  const lines = kind === "lines";
  const { totalBytes, count, job, stamps } = await planShards(inputs, lines, options).finally(inputs.close);
  const travelling = await travellingOptions(options);
  const order = packOrder({ lines, options: { ...travelling, rules } });

  const root = resume && output ? `${output}.parts` : undefined;
  const given = sortedEntries(travelling).filter(([, value]) => value !== undefined && value !== false);
  const name = digest(lines, given, stamps, templates?.digest).slice(0, 16);
  const folder = root
    ? await resumableFolder(root, name, count, { ...job, ...rulesFingerprint(rules) })
    : await mkdtemp(join(tmpdir(), "sayable-parts-"));
  const remove = () => rm(root ?? folder, { recursive: true, force: true });
  try {
    onNotice?.(`Dealing out ${count} shards.`);
    await gatherParts({ order, count, folder, totalBytes }, options);
    const source = await openMergedParts({ ...options, parts: [folder] });
    return { ...source, close: async (finished) => (finished || !root ? remove() : undefined) };
  } catch (error) {
    if (!root) await remove();
    throw error;
  }
}

/** An extraction whose shards are done by `sayable worker` processes. The ledger applies when they are merged. */
export function extractByQueue(options: QueueOptions): Extraction {
  return new Extraction((_, output) => openSource(options, output), options);
}
