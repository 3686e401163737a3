import { localSources } from "../input/files.js";
import { openPart, type Part } from "../../tasks/extract/part.js";
import { UsageError } from "../../core/errors.js";
import { differences, upgradeBetween } from "./upgrade.js";

const NAMED_MISSING = 20;

const jobOf = ({ kind, shard, job }: Part) => ({
  "kind of part": kind,
  "number of shards": shard.count,
  ...job,
});

/** The part whose job most parts share, so that the odd one out is the one that is named. */
function typical(parts: Part[]): Part {
  const groups = new Map<string, Part[]>();
  for (const part of parts) {
    const job = JSON.stringify(jobOf(part));
    groups.set(job, [...(groups.get(job) ?? []), part]);
  }
  return [...groups.values()].sort((a, b) => b.length - a.length)[0]![0]!;
}

function requireSameJob(model: Part, part: Part): void {
  const differing = differences(jobOf(model), jobOf(part));
  if (!differing) return;
  throw new UsageError(
    `${part.source.name}: this part is from another job than ${model.source.name}: they differ in the ${differing}. ` +
      "Run its shard again like the others.",
  );
}

/** The parts in these files and folders, with only their headers read. */
export async function openParts(paths: string[]): Promise<Part[]> {
  const parts: Part[] = [];
  for (const path of paths) for (const source of await localSources(path)) parts.push(await openPart(source));
  return parts;
}

/** The parts of one whole job, in order. A missing, doubled or foreign one is refused by name. */
export async function openPartSet(paths: string[], onNotice?: (message: string) => void): Promise<Part[]> {
  if (paths.length === 0) throw new UsageError("There is nothing to merge. Name the parts, or their folder.");
  const parts = await openParts(paths);
  const model = typical(parts);
  const { count } = model.shard;
  const byIndex = new Map<number, Part>();
  for (const part of parts) {
    const { name } = part.source;
    // Across versions the comparison is lenient, so it is also made within each.
    requireSameJob(model, part);
    requireSameJob(
      parts.find(({ job }) => job.package === part.job.package)!,
      part,
    );
    const twin = byIndex.get(part.shard.index);
    if (twin) {
      throw new UsageError(
        `${name}: shard ${part.shard.index}/${count} is here twice, also as ${twin.source.name}. Leave one out.`,
      );
    }
    byIndex.set(part.shard.index, part);
  }
  const missing: string[] = [];
  for (let index = 1; index <= count && missing.length < NAMED_MISSING; index++) {
    if (!byIndex.has(index)) missing.push(`${index}/${count}`);
  }
  if (missing.length > 0) {
    throw new UsageError(
      `Of ${count} parts, these are missing: shard ${missing.join(", ")}. Run them, and name their parts too.`,
    );
  }
  const other = parts.find(({ job }) => job.package !== model.job.package);
  if (other) {
    onNotice?.(
      `Unlike ${model.source.name}, ${other.source.name} was made by ${upgradeBetween(other.job, model.job)}. ` +
        "They are merged all the same.",
    );
  }
  return parts.sort((a, b) => a.shard.index - b.shard.index);
}
