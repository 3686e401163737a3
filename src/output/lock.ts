import { readFile, rm, stat, writeFile } from "node:fs/promises";
import { hostname } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { codeOf, fileError, SayableError } from "../errors.js";

interface Holder {
  pid: number;
  host: string;
  /** Tells a process from a later one with the same id, where the system says when it started. */
  started?: string;
}

async function linuxStatus(pid: number): Promise<{ zombie: boolean; started?: string } | undefined> {
  const status = await readFile(`/proc/${pid}/stat`, "latin1").catch(() => undefined);
  const fields = status?.slice(status.lastIndexOf(")") + 2).split(" ");
  return fields && { zombie: fields[0] === "Z", started: fields[19] };
}

async function isAlive(holder: Holder): Promise<boolean> {
  if (holder.host !== hostname()) return true;
  const status = await linuxStatus(holder.pid);
  if (status) return !status.zombie && status.started === holder.started;
  try {
    return process.kill(holder.pid, 0);
  } catch (error) {
    return codeOf(error) === "EPERM";
  }
}

async function readHolder(lock: string): Promise<Holder | undefined> {
  try {
    return JSON.parse(await readFile(lock, "utf8")) as Holder;
  } catch {
    return undefined;
  }
}

const inodeOf = async (path: string) => (await stat(path).catch(() => undefined))?.ino;

/** Claims `path` for this process through `path.lock`, and returns the release. A dead run's lock is taken over. */
export async function acquireLock(path: string): Promise<() => Promise<void>> {
  const lock = `${path}.lock`;
  const self = { pid: process.pid, host: hostname(), started: (await linuxStatus(process.pid))?.started };
  for (;;) {
    try {
      await writeFile(lock, JSON.stringify(self), { flag: "wx" });
      return () => rm(lock, { force: true });
    } catch (error) {
      if (codeOf(error) !== "EEXIST") throw fileError(path, error);
    }
    const inode = await inodeOf(lock);
    // An empty lock is either being written this instant or was left by a killed run.
    const holder = (await readHolder(lock)) ?? (await sleep(200).then(() => readHolder(lock)));
    if (holder && (await isAlive(holder))) {
      throw new SayableError(
        `${path}: another run is using it (process ${holder.pid} on ${holder.host}). ` +
          `Wait for that run to end; if it is gone, delete ${lock}.`,
      );
    }
    if (inode === (await inodeOf(lock))) await rm(lock, { force: true });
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
