import { existsSync } from "node:fs";
import { chmod, rename } from "node:fs/promises";
import { extname } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { codeOf, fileError, SayableError } from "../../core/errors.js";
import { lookAt } from "./identity.js";

/** A sticky folder, or on Windows a file that a spreadsheet or a virus scanner holds open. */
const REFUSALS = ["EPERM", "EACCES", "EBUSY"];
const RETRY_MILLISECONDS = [50, 100, 200, 400, 800];

/** The work is complete, but could not take its name. */
export class UnnamedWorkError extends SayableError {
  constructor(
    target: string,
    readonly keptAs: string,
    cause: unknown,
  ) {
    const why = isRefusal(cause)
      ? `${target}: this file could not be replaced. It may be open in another program, or be another user's.`
      : fileError(target, cause).message;
    super(`${why} The finished work is kept as ${keptAs}.`, { cause });
  }
}

const isRefusal = (error: unknown) => REFUSALS.includes(codeOf(error) ?? "");

/** `a.tsv` with the mark `-2` is `a-2.tsv`. */
export function markedName(path: string, mark: string): string {
  const extension = extname(path);
  return path.slice(0, path.length - extension.length) + mark + extension;
}

/** Renames, keeping the mode of the file that is replaced. A refusal is tried again for a moment. */
export async function renameOver(from: string, to: string): Promise<void> {
  const replaced = lookAt(to);
  // Not every disk has modes.
  if (replaced?.isFile()) await chmod(from, Number(replaced.mode) & 0o777).catch(() => undefined);
  for (const pause of RETRY_MILLISECONDS) {
    try {
      return await rename(from, to);
    } catch (error) {
      if (!isRefusal(error)) throw error;
    }
    await sleep(pause);
  }
  await rename(from, to);
}

/** Gives finished work its name. If that is refused, it gets one that no later run writes over. */
export async function moveIntoPlace(from: string, to: string): Promise<void> {
  try {
    await renameOver(from, to);
  } catch (error) {
    if (!existsSync(from)) throw fileError(to, error);
    if (isRefusal(error)) {
      let number = 1;
      while (existsSync(markedName(to, `.finished-${number}`))) number++;
      await rename(from, markedName(to, `.finished-${number}`)).then(
        () => (from = markedName(to, `.finished-${number}`)),
        () => undefined,
      );
    }
    throw new UnnamedWorkError(to, from, error);
  }
}
