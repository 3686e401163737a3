import { createHash } from "node:crypto";
import { open, rm } from "node:fs/promises";
import { fileError, SayableError, UsageError } from "../../core/errors.js";
import { LEDGER_MARK } from "../output/claims.js";
import type { UsedKeys } from "../../tasks/extract/picker.js";
import { entryBytes, ENTRY_BYTES, readEntries } from "./key-log.js";

const VERSION = 1;
/** Offsets in the header. Entries, as in a key log, follow it. */
const AT_VERSION = 16;
const AT_ARTICLES = 24;
const AT_SENTENCES = 32;
const AT_RUN = 40;
const AT_DIGEST = 72;
const HEADER_BYTES = 104;

export interface LedgerHeader {
  articleKeys: number;
  sentenceKeys: number;
  /** SHA-256 of the settings of the run that wrote it. */
  run: string;
  /** SHA-256 of the entries, then of the header before it. */
  digest: string;
}

const damaged = (path: string, how: string) =>
  new SayableError(
    `${path}: this ledger is damaged (${how}). Restore it from a copy: without it the cap cannot be kept.`,
  );

/** Adds a ledger's content to `used`, having checked all of it. */
export async function readLedgerFile(path: string, used: UsedKeys): Promise<LedgerHeader> {
  const file = await open(path).catch((error: unknown) => Promise.reject(fileError(path, error)));
  const [{ buffer: header }, { size }] = await Promise.all([
    file.read(Buffer.alloc(HEADER_BYTES), 0, HEADER_BYTES, 0),
    file.stat(),
  ]).finally(() => file.close());
  if (!LEDGER_MARK.startsWith(header.toString("latin1", 0, Math.min(size, LEDGER_MARK.length)))) {
    throw new UsageError(
      `${path}: this is not a ledger. After --ledger, name one that Sayable wrote, or a new file.`,
    );
  }
  if (size < HEADER_BYTES) throw damaged(path, "it is cut short");
  const version = header.readUInt32LE(AT_VERSION);
  if (version !== VERSION) {
    throw new SayableError(
      `${path}: this ledger has version ${version}, which only a newer Sayable reads. Update Sayable.`,
    );
  }
  const articleKeys = header.readUInt32LE(AT_ARTICLES);
  const sentenceKeys = header.readUInt32LE(AT_SENTENCES);
  if (size !== HEADER_BYTES + (articleKeys + sentenceKeys) * ENTRY_BYTES)
    throw damaged(path, "its size is wrong");

  used.articles.reserve(articleKeys);
  // Up to half of them are loose keys, which few runs need.
  used.sentences.reserve(sentenceKeys / 2);
  const hash = createHash("sha256");
  for await (const entries of readEntries(path, HEADER_BYTES)) {
    hash.update(entryBytes(entries));
    used.addEntries(entries);
  }
  const digest = hash.update(header.subarray(0, AT_DIGEST)).digest("hex");
  if (digest !== header.toString("hex", AT_DIGEST)) throw damaged(path, "its checksum is wrong");
  return { articleKeys, sentenceKeys, run: header.toString("hex", AT_RUN, AT_DIGEST), digest };
}

export const ledgerEntries = (path: string) => readEntries(path, HEADER_BYTES);

export async function writeLedgerFile(
  path: string,
  parts: AsyncIterable<Float64Array>[],
  run = "",
): Promise<LedgerHeader> {
  const file = await open(path, "w").catch((error: unknown) => Promise.reject(fileError(path, error)));
  try {
    const header = Buffer.alloc(HEADER_BYTES);
    await file.writeFile(header);
    const hash = createHash("sha256");
    let articleKeys = 0;
    let sentenceKeys = 0;
    for (const part of parts) {
      for await (const entries of part) {
        for (let at = 0; at < entries.length; at++) {
          if (entries[at]! < 0) articleKeys++;
          else sentenceKeys++;
        }
        hash.update(entryBytes(entries));
        await file.writeFile(entryBytes(entries));
      }
    }
    header.write(LEDGER_MARK, "latin1");
    header.writeUInt32LE(VERSION, AT_VERSION);
    header.writeUInt32LE(articleKeys, AT_ARTICLES);
    header.writeUInt32LE(sentenceKeys, AT_SENTENCES);
    header.write(run, AT_RUN, "hex");
    const digest = hash.update(header.subarray(0, AT_DIGEST)).digest("hex");
    header.write(digest, AT_DIGEST, "hex");
    await file.write(header, 0, HEADER_BYTES, 0);
    await file.datasync();
    return { articleKeys, sentenceKeys, run, digest };
  } catch (error) {
    await rm(path, { force: true });
    throw fileError(path, error);
  } finally {
    await file.close();
  }
}
