import { openInputs, type ReadOptions } from "../input/inputs.js";
import { randomUUID } from "node:crypto";
import { existsSync } from "node:fs";
import { rename, rm } from "node:fs/promises";
import { UsageError } from "../../core/errors.js";
import { prepareTarget, systemErrorAt, writeFileDurably } from "../output/atomic-file.js";
import { collectTemplates, type TemplateTally } from "./collect.js";
import { templateFileOf } from "./file.js";
import { noteInputs } from "./origin.js";

async function requireRereadable(path: string, options: ReadOptions): Promise<void> {
  const inputs = await openInputs(options);
  await inputs.close();
  const once = inputs.sources.find(
    (source) => source.size === undefined && !("articles" in source && Array.isArray(source.articles)),
  );
  if (!once) return;
  throw new UsageError(
    `${path}: this template file is not there yet, and cannot be made from ${once.name}, which can be read ` +
      "only once. Make it by one run on the dump as a file; after that it serves pipes too.",
  );
}

/** Makes the template file from the inputs, unless it is there. */
export async function ensureTemplateFile(path: string, options: ReadOptions): Promise<void> {
  if (path.trim() === "" || path === "-") throw new UsageError("After --templates, name a file.");
  if (existsSync(path)) return;
  const { inputs, encoding, contact, signal } = options;
  await requireRereadable(path, { inputs, encoding, contact, signal });
  const noted = await noteInputs(path, options);
  const target = await prepareTarget(path);
  // Shards that start together each make the same bytes, so none need wait for a lock.
  const partial = `${target}.${randomUUID().slice(0, 8)}.partial`;
  const tally: TemplateTally = { count: 0, skipped: 0 };
  try {
    await writeFileDurably(partial, templateFileOf(collectTemplates(options, tally), tally, noted));
    if (!existsSync(target)) await rename(partial, target);
  } catch (error) {
    throw systemErrorAt(path, error);
  } finally {
    await rm(partial, { force: true });
  }
  options.onInfo?.(`${path}: made from the input.`);
  if (tally.skipped > 0) {
    options.onNotice?.(
      `Warning: the input is damaged, so ${path} may lack some. Delete it once the input is mended.`,
    );
  }
}
