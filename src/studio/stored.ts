import { readFile } from "node:fs/promises";
import { UsageError } from "../core/errors.js";
import { writeFileAtomic } from "../node/output/atomic-file.js";
import { ifPresent } from "../services/wikimedia/disk.js";
import { WORDING } from "./wording.js";

const HEADER = { format: "sayable studio", version: 1 };

function parsed<Content>(json: string): (typeof HEADER & { content?: Content }) | undefined {
  try {
    return JSON.parse(json.trim()) as typeof HEADER;
  } catch {
    return undefined;
  }
}

/** One of the studio's own small files. Undefined if it is not there. */
export async function readStored<Content>(path: string): Promise<Content | undefined> {
  const json = await ifPresent(path, readFile(path, "utf8"));
  if (json === undefined) return undefined;
  const stored = parsed<Content>(json);
  if (stored?.format !== HEADER.format || !stored.content) throw new UsageError(WORDING.server.damaged(path));
  if (stored.version !== HEADER.version) throw new UsageError(WORDING.server.otherVersion(path));
  return stored.content;
}

export function writeStored<Content>(path: string, content: Content): Promise<void> {
  return writeFileAtomic(path, `${JSON.stringify({ ...HEADER, content }, null, 2)}\n`);
}
