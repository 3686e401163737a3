import { decodeUtf8 } from "../../../core/base/bytes.js";
import { UsageError } from "../../../core/errors.js";
import { WORDING } from "../../wording.js";
import type { StudioFiles } from "../host.js";

const FORMAT = "sayable studio";

/** The folder of the studio's own files. */
export const OWN_FOLDER = "sayable-studio";

export const ownPath = (...names: string[]) => [OWN_FOLDER, ...names].join("/");

export const nameOfPath = (path: string) => path.split(/[\\/]/).findLast(Boolean) ?? path;

/** A page without HTTPS has no `randomUUID`. */
export const randomName = () => crypto.getRandomValues(new Uint32Array(1))[0]!.toString(16).padStart(8, "0");

export interface StoredJson {
  version: number;
  content: unknown;
}

function parsed(bytes: Uint8Array): (StoredJson & { format?: string }) | undefined {
  try {
    return JSON.parse(decodeUtf8(bytes).trim()) as StoredJson;
  } catch {
    return undefined;
  }
}

/** One of the studio's own small files, of a version up to `newest`. Undefined if it is not there. */
export async function readStored(
  files: StudioFiles,
  path: string,
  newest = 1,
): Promise<StoredJson | undefined> {
  const bytes = await files.read(path);
  if (bytes === undefined) return undefined;
  const stored = parsed(bytes);
  if (stored?.format !== FORMAT || !stored.content) throw new UsageError(WORDING.server.damaged(path));
  if (!(stored.version <= newest)) throw new UsageError(WORDING.server.otherVersion(path));
  return stored;
}

export const storedTextOf = (content: unknown, version: number) =>
  `${JSON.stringify({ format: FORMAT, version, content }, null, 2)}\n`;

export function writeStored(files: StudioFiles, path: string, content: unknown, version = 1): Promise<void> {
  return files.write(path, storedTextOf(content, version));
}
