import { mkdir, readdir, rename } from "node:fs/promises";
import { join } from "node:path";
import { fileError, UsageError } from "../../core/errors.js";
import type { Fingerprint } from "../../tasks/extract/facts.js";
import { openParts } from "../../node/state/part-set.js";
import { differences } from "../../node/state/upgrade.js";

/** Release 0.1.0 named the folder by a digest that included the shipped rules, so only its parts can tell. */
const FIRST_RELEASE_NAME = /^[\da-f]{16}$/;

export const partPath = (folder: string, index: number) => join(folder, `${index}.part`);

const namesIn = (folder: string) => readdir(folder).catch((): string[] => []);

/** What differs between the first finished part in a folder and these fields of a job. */
async function changeSince(folder: string, count: number, job: Fingerprint): Promise<string> {
  const name = (await namesIn(folder)).find((found) => found.endsWith(".part"));
  if (!name) return "";
  const [part] = await openParts([join(folder, name)]);
  return part!.shard.count === count ? differences(part!.job, { ...part!.job, ...job }) : "number of shards";
}

/** The folder in `root` that keeps a run's finished parts. `name` is a digest of its options and input. */
export async function resumableFolder(
  root: string,
  name: string,
  count: number,
  job: Fingerprint,
): Promise<string> {
  const folder = join(root, `job-${name}`);
  const earlier = (await namesIn(root)).filter((found) => !found.startsWith("."));
  for (const found of earlier) {
    const mayFit = join(root, found) === folder || FIRST_RELEASE_NAME.test(found);
    const changed = mayFit ? await changeSince(join(root, found), count, job) : "options or the input";
    if (changed)
      throw new UsageError(
        `${root}: cannot resume, because the ${changed} changed. Undo that, or delete this folder.`,
      );
  }
  try {
    if (earlier[0]) await rename(join(root, earlier[0]), folder);
    await mkdir(folder, { recursive: true });
    return folder;
  } catch (error) {
    throw fileError(root, error);
  }
}
