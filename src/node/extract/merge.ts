import { checkOptions } from "../../core/base/options.js";
import { UsageError } from "../../core/errors.js";
import { candidatesOfParts } from "../../tasks/extract/merge.js";
import { digest } from "../../core/rules/digest.js";
import { openPartSet } from "../state/part-set.js";
import type { OpenSource, PickOptions } from "../state/session.js";
import { Extraction } from "./extraction.js";
import type { SideFileOptions } from "./side-files.js";

export interface MergeOptions extends PickOptions, Pick<SideFileOptions, "card" | "command"> {
  /** The parts' files, or their folder. */
  parts: string[];
}

export async function openMergedParts(options: MergeOptions): Promise<OpenSource> {
  const source = await candidatesOfParts(await openPartSet(options.parts, options.onNotice), options.signal);
  return {
    ...source,
    stamp: () => digest(source.fingerprint().input, source.ends),
    close: () => Promise.resolve(),
  };
}

/** Joins the parts that shards wrote: no sentence twice, and the cap kept for an article that two of them met. */
export function merge(options: MergeOptions): Extraction {
  // What the shards dropped as repeats is gone, so `distinct` cannot be turned off here.
  const settings = options?.distinct === false ? { ...options, distinct: undefined } : options;
  return new Extraction(() => {
    checkOptions(options, "parts");
    const { report, rejected } = options as SideFileOptions;
    if (report || rejected)
      throw new UsageError(
        "Parts hold only good sentences. Ask each shard for its report or its rejected ones.",
      );
    return openMergedParts(options);
  }, settings);
}
