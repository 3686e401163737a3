import { type ReadOptions, runOverInputs } from "../input/inputs.js";
import { UsageError } from "../../core/errors.js";
import { TEMPLATE_NAMESPACE } from "../../formats/wiki/namespaces.js";
import type { TemplateBatch } from "./step.js";

/** What is known once all templates are read. */
export interface TemplateTally {
  count: number;
  wiki?: string;
  /** Damaged records. */
  skipped: number;
}

/** The lines of all templates of the inputs, whichever articles or shard the run itself takes. */
export async function* collectTemplates(options: ReadOptions, tally: TemplateTally): AsyncGenerator<string> {
  const { inputs, from, encoding, loaders, plugins, threads, articleTimeout, contact, signal, onProgress } =
    options;
  const job = { step: "templates", config: undefined };
  const batches = runOverInputs<TemplateBatch>(job, {
    ...{ inputs, from, encoding, loaders, plugins, threads, articleTimeout, contact, signal, onProgress },
    namespaces: [TEMPLATE_NAMESPACE],
  });
  for await (const { result, skipped } of batches) {
    tally.skipped += skipped;
    if (!result?.count) continue;
    for (const wiki of result.wikis) {
      if ((tally.wiki ??= wiki) === wiki) continue;
      throw new UsageError(
        `--templates serves one wiki, but the inputs are from ${tally.wiki} and ${wiki}. Run each by itself.`,
      );
    }
    tally.count += result.count;
    yield result.lines;
  }
}
