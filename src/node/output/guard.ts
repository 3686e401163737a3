import { readdir } from "node:fs/promises";
import { join } from "node:path";
import { UsageError } from "../../core/errors.js";
import { type Claim, claimsOf, LEDGER_MARK, type RunPath } from "./claims.js";
import { keepEarlier } from "./earlier.js";
import { foldersAround, identityOf, lookAt } from "./identity.js";
import { startOfFile } from "./working-file.js";
import { requireWritable } from "./writable.js";

const isFile = ({ path }: RunPath | Claim) => lookAt(path)?.isFile() ?? false;
const isFolder = ({ path }: RunPath | Claim) => lookAt(path)?.isDirectory() ?? false;

/** Nothing is lost in a pipe, a terminal or `/dev/null`. */
const canBeLost = (use: RunPath) =>
  isFile(use) || isFolder(use) || (typeof use.path === "string" && !lookAt(use.path));

const writerOf = ({ owner, isCompanion }: Claim) =>
  isCompanion ? `a name that ${owner.label} needs beside ${owner.path}` : owner.label;

function clash(other: Claim | RunPath, claim: Claim): UsageError {
  const name = [other.path, claim.path].find((path) => typeof path === "string") ?? "This file";
  const what = "owner" in other ? writerOf(other) : other.label;
  return new UsageError(
    `${name}: this is ${what}, and also ${writerOf(claim)}, so it would be lost. Give ${claim.owner.label} another name.`,
  );
}

function byIdentity(claims: Claim[]): Map<string, Claim> {
  const claimed = new Map<string, Claim>();
  for (const claim of claims) {
    const identity = identityOf(claim.path);
    const earlier = claimed.get(identity);
    if (earlier && earlier.owner !== claim.owner) throw clash(earlier, claim);
    claimed.set(identity, earlier ?? claim);
  }
  return claimed;
}

function refuseClashWithRead(read: RunPath, claimed: Map<string, Claim>): void {
  const claim = claimed.get(identityOf(read.path));
  // Two folders clash only through their files.
  if (claim && (claim.isCompanion || !isFolder(read))) throw clash(read, claim);
  if (typeof read.path === "number") return;
  // `FILE.parts` is removed with all that it holds.
  const around = foldersAround(read.path).map((folder) => claimed.get(identityOf(folder)));
  const working = around.find((found) => found?.isCompanion);
  if (working) throw clash(read, working);
}

async function refuseLedger({ path, owner }: Claim): Promise<void> {
  if (owner.role === "ledger" || typeof path === "number") return;
  if ((await startOfFile(path, LEDGER_MARK.length)) !== LEDGER_MARK) return;
  throw new UsageError(
    `${path}: this is a ledger, and without it the cap cannot be kept. Give ${owner.label} another name.`,
  );
}

/** The identities of a folder, and of all that the links in it lead to. */
async function reachOf(folder: string, reach = new Set<string>()): Promise<Set<string>> {
  if (reach.has(identityOf(folder))) return reach;
  reach.add(identityOf(folder));
  for (const entry of await readdir(folder, { withFileTypes: true }).catch(() => [])) {
    if (entry.isDirectory() || entry.isSymbolicLink()) await reachOf(join(folder, entry.name), reach);
  }
  return reach;
}

/** Of the files that would be replaced, those that lie in a folder that is read. */
async function replacedInFolders(folders: RunPath[], replaced: Claim[]): Promise<Set<string>> {
  const paths = new Set<string>();
  for (const folder of replaced.length > 0 ? folders : []) {
    const reach = await reachOf(String(folder.path));
    for (const claim of replaced) {
      const path = String(claim.path);
      if (![path, foldersAround(path)[0]!].some((place) => reach.has(identityOf(place)))) continue;
      if (claim.owner.role === "text folder" && isWithin(folder, claim.owner)) throw clash(folder, claim);
      paths.add(path);
    }
  }
  return paths;
}

function isWithin(inner: RunPath, outer: RunPath): boolean {
  const path = String(inner.path);
  return [path, ...foldersAround(path)].map(identityOf).includes(identityOf(outer.path));
}

async function keepInputs(paths: Set<string>, onNotice?: (message: string) => void): Promise<void> {
  const notices: string[] = [];
  for (const path of paths) {
    const copy = await keepEarlier(path);
    if (copy) notices.push(`${path} lies in an input folder and will be replaced, so it is kept as ${copy}.`);
  }
  const more = notices.length > 1 ? ` So are ${notices.length - 1} more files.` : "";
  if (notices.length > 0) onNotice?.(notices[0] + more);
}

const isReplaced = ({ path, owner, isCompanion }: Claim) =>
  typeof path === "string" && !isCompanion && owner.role !== "state" && owner.role !== "ledger";

/**
 * Call it with every path of a run, before any work. It refuses a run that would destroy what it reads,
 * what it writes under another name, or a ledger, and one whose results cannot be written. A file of an
 * input folder may be replaced, so it is kept under another name first.
 */
export async function guardPaths(paths: RunPath[], onNotice?: (message: string) => void): Promise<void> {
  const writes = paths.filter((use) => use.role !== "read" && canBeLost(use));
  if (writes.length === 0) return;
  const reads = paths.filter((use) => use.role === "read" && canBeLost(use));
  const claims = writes.flatMap(claimsOf);
  const claimed = byIdentity(claims);
  for (const read of reads) refuseClashWithRead(read, claimed);
  const present = claims.filter(isFile);
  for (const claim of present) await refuseLedger(claim);
  for (const { path, role } of writes) {
    if (typeof path === "string") await requireWritable(path, role.endsWith("folder") ? "folder" : "file");
  }
  await keepInputs(await replacedInFolders(reads.filter(isFolder), present.filter(isReplaced)), onNotice);
}
