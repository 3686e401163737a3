import { constants } from "node:fs";
import { type FileHandle, open, readFile, rm, writeFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { hostname } from "node:os";
import { codeOf, fileError, SayableError, UsageError } from "../../core/errors.js";
import { identityOf, lookAt } from "./identity.js";

type Release = () => Promise<void>;

/** The content of a lock file. */
interface Holder {
  pid: number;
  host: string;
  /** Its machine offers no lock, so the file itself is one. */
  byExistence?: true;
}

const ownClaim = (byExistence?: true) => JSON.stringify({ pid: process.pid, host: hostname(), byExistence });

function parseHolder(text: string): Holder | undefined {
  try {
    const holder = JSON.parse(text) as Holder;
    return Number.isInteger(holder.pid) ? holder : undefined;
  } catch {
    return undefined;
  }
}

async function inUse(path: string, isCertain: boolean): Promise<SayableError> {
  const holder = parseHolder(await readFile(`${path}.lock`, "utf8").catch(() => ""));
  const who = holder ? ` (process ${holder.pid} on ${holder.host})` : "";
  const ifGone = isCertain ? "" : `; if it is gone, delete ${path}.lock`;
  return new SayableError(`${path}: another run is using it${who}. Wait for that run to end${ifGone}.`);
}

/** Whether the system granted its lock. Undefined where the machine (Alpine) or the disk offers none. */
function askSystem(file: FileHandle): boolean | undefined {
  try {
    const locks = createRequire(import.meta.url)("fs-native-extensions") as { tryLock(fd: number): boolean };
    return locks.tryLock(file.fd);
  } catch (error) {
    // Windows's word for a lock that is held.
    return codeOf(error) === "EBUSY" ? false : undefined;
  }
}

/** Without the system's help a dead run cannot be told safely, so its lock is never taken over. */
async function lockByExistence(path: string, isOurFile: boolean): Promise<Release> {
  if (!isOurFile) throw await inUse(path, false);
  await writeFile(`${path}.lock`, ownClaim(true));
  return () => rm(`${path}.lock`, { force: true });
}

async function refuseEarlierClaim(path: string, file: FileHandle): Promise<void> {
  const text = await file.readFile("utf8");
  const holder = parseHolder(text);
  if (holder?.byExistence) throw await inUse(path, false);
  // A power cut can leave zeros.
  if (!holder && /[^\0]/.test(text) && !text.startsWith('{"pid"')) {
    throw new UsageError(
      `${path}.lock: Sayable needs this name for ${path}. Move it, or choose another name.`,
    );
  }
}

/** Undefined if the lock file was removed meanwhile by a run that ended. */
async function tryLock(path: string): Promise<Release | undefined> {
  const lock = `${path}.lock`;
  const created = await open(lock, "wx+").catch(() => undefined);
  const file = created ?? (await open(lock, constants.O_RDWR | constants.O_CREAT));
  let release: Release | undefined;
  try {
    const granted = askSystem(file);
    if (granted === undefined) return await lockByExistence(path, created !== undefined);
    if (!granted) throw await inUse(path, true);
    if (!lookAt(lock) || (lookAt(file.fd)?.ino && identityOf(file.fd) !== identityOf(lock))) return undefined;
    await refuseEarlierClaim(path, file);
    // Removed while it is still held, so that nobody locks a file that is about to go.
    let released: Promise<void> | undefined;
    release = () =>
      (released ??= rm(lock, { force: true })
        .catch(() => undefined)
        .finally(() => file.close()));
    await file.truncate();
    await file.write(ownClaim(), 0);
    return release;
  } catch (error) {
    await release?.();
    throw error;
  } finally {
    if (!release) await file.close();
  }
}

/** Claims `path` through `path.lock`, and returns the release. The system frees the lock of a run that dies. */
export async function acquireLock(path: string): Promise<Release> {
  for (;;) {
    const release = await tryLock(path).catch((error: unknown) => Promise.reject(fileError(path, error)));
    if (release) return release;
  }
}

export async function whileLocked<T>(path: string, work: () => Promise<T>): Promise<T> {
  const release = await acquireLock(path);
  try {
    return await work();
  } finally {
    await release();
  }
}
