/** A failure that the user can cure. Its message names the file, the place and the cure. */
export class SayableError extends Error {
  override name = "SayableError";
}

/** Wrong options, rules or kind of input: trying again unchanged cannot help. */
export class UsageError extends SayableError {
  override name = "UsageError";
}

/** Packed or structured bytes that cannot be read on. */
export class BadData extends Error {
  override name = "BadData";

  constructor(
    cause: unknown,
    readonly isCutShort: boolean,
  ) {
    super(messageOf(cause), { cause });
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** How browsers say that they could not fetch a module: offline, or after a new version of a site. */
export const isNotLoaded = (error: unknown) =>
  /dynamically imported module|Importing a module script/.test(messageOf(error));

/** The system's code for an error, such as `ENOENT`. */
export function codeOf(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | undefined)?.code;
  return typeof code === "string" ? code : undefined;
}

const CURES: Record<string, string> = {
  ENOENT: "there is no such file or folder. Check the path.",
  ENOTDIR: "a part of this path is a file, not a folder. Check the path.",
  EISDIR: "this is a folder. Name a file.",
  EACCES: "permission denied. Check who may read and write it.",
  EPERM: "permission denied. Check who may read and write it.",
  EROFS: "the disk is read-only. Choose another place.",
  ENOSPC: "the disk is full. Free some space and run the command again.",
  EDQUOT: "the disk quota is used up. Free some space and run the command again.",
  ENAMETOOLONG: "this name is too long. Choose a shorter one.",
  ELOOP: "this link leads back to itself. Check the path.",
  EBUSY: "another program is using it. Close that program.",
  EFBIG: "the file has reached the size limit of this disk. Make room and run the command again.",
};

/** A file system error in the user's words. */
export function fileError(path: string, error: unknown): SayableError {
  if (error instanceof SayableError) return error;
  return new SayableError(`${path}: ${CURES[codeOf(error) ?? ""] ?? messageOf(error)}`, { cause: error });
}
