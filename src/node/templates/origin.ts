// Which dump a template file was made from. A wiki's templates change, and the file is never made again by itself.
import { statSync } from "node:fs";
import { basename } from "node:path";
import type { Source } from "../../formats/bytes/source.js";
import { openInputs, type ReadOptions } from "../input/inputs.js";
import { realPath } from "../output/identity.js";
import { inputSamples } from "../state/fingerprint.js";
import type { NotedInput } from "./file.js";

/** More than the largest wiki's dump has parts. */
const MOST_NOTED = 200;

/** The inputs that are files, the largest first: a dump's folder may also hold notes and results. */
async function withFiles<Result>(
  templates: string,
  { inputs: named, encoding, contact, signal }: ReadOptions,
  use: (files: Source[]) => Promise<Result>,
): Promise<Result> {
  const inputs = await openInputs({ inputs: named, encoding, contact, signal });
  try {
    const files = inputs.sources
      .filter((source): source is Source => source.size !== undefined)
      .filter(({ path }) => !path || realPath(path) !== realPath(templates));
    return await use(files.sort((one, other) => other.size! - one.size!));
  } finally {
    await inputs.close();
  }
}

/** A URL is told by its size alone, which needs no download. */
const noteOf = async (source: Source): Promise<NotedInput> => ({
  name: basename(source.name.replace(/\?.*/, "")),
  size: source.size!,
  sample: source.path && (await inputSamples([source])).slice(0, 16),
});

export const noteInputs = (templates: string, options: ReadOptions) =>
  withFiles(templates, options, async (files) => {
    const notes: NotedInput[] = [];
    for (const file of files.slice(0, MOST_NOTED)) notes.push(await noteOf(file));
    return notes;
  });

/** A warning, unless the file was made from these inputs, or that cannot be told. */
export const warningOfOtherDump = (
  templates: string,
  noted: NotedInput[] | undefined,
  options: ReadOptions,
) =>
  withFiles(templates, options, async ([largest]) => {
    if (!largest) return undefined;
    const cure = "Templates change: if it is out of date, delete it, and the next run makes it again.";
    // Release 0.2.0 noted nothing, but a file cannot be older than the dump that it was made from.
    if (!noted?.[0]) {
      const isOlder = largest.path && statSync(templates).mtimeMs < statSync(largest.path).mtimeMs;
      return isOlder
        ? `Warning: ${templates} is older than ${largest.name}, so it may be from another dump. ${cure}`
        : undefined;
    }
    const { size, sample } = await noteOf(largest);
    if (noted.some((note) => note.size === size && (!note.sample || !sample || note.sample === sample)))
      return undefined;
    const { name, size: bytes } = noted[0];
    return `Warning: ${templates} was made from another dump (${name}, ${bytes.toLocaleString("en")} bytes), not from ${largest.name}. ${cure}`;
  });
