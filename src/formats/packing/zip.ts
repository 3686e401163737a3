import { buffer } from "node:stream/consumers";
import { promisify } from "node:util";
import { crc32 } from "node:zlib";
import yauzl, { type Entry, type Options, type ZipFile } from "yauzl";
import { decodeText, requireNoZeros } from "../bytes/encoding.js";
import { MAX_RECORD_BYTES, overLimit } from "../bytes/limits.js";

export interface Zip {
  members: string[];
  /** An entry's text. All that is read counts against the record limit together. It throws if that is damaged. */
  member(name: string): Promise<string | undefined>;
}

const open = promisify<Buffer, Options, ZipFile>(yauzl.fromBuffer);

function listEntries(zip: ZipFile): Promise<Map<string, Entry>> {
  const entries = new Map<string, Entry>();
  return new Promise((resolve, reject) => {
    zip.on("entry", (entry: Entry) => entries.set(entry.fileName, entry));
    zip.on("end", () => resolve(entries));
    zip.on("error", reject);
  });
}

function damaged(what: string, cause?: unknown): never {
  throw new Error(`${what} is damaged or cut short. Get the file again`, { cause });
}

function textOf(content: Buffer, name: string): string {
  try {
    const text = decodeText(content, { name });
    requireNoZeros(text);
    return text;
  } catch (error) {
    throw new Error(`its part ${name} is damaged, or is not Unicode text`, { cause: error });
  }
}

/** It throws, with the reason, if the archive is damaged. */
export async function openZip(bytes: Buffer): Promise<Zip> {
  const refuse = (error: unknown) => damaged("this zip file (EPUB, DOCX, ODT or XLSX)", error);
  const zip = await open(bytes, {}).catch(refuse);
  const entries = await listEntries(zip).catch(refuse);
  const openEntry = promisify<Entry, NodeJS.ReadableStream>(zip.openReadStream.bind(zip));
  let unpacked = 0;
  return {
    members: [...entries.keys()],
    async member(name) {
      const entry = entries.get(name);
      if (!entry) return undefined;
      if (entry.isEncrypted()) throw new Error("it has a password. Save it without one");
      // yauzl stops an entry that grows beyond the size that it declares.
      unpacked += entry.uncompressedSize;
      if (unpacked > MAX_RECORD_BYTES) throw new Error(`unpacked, it is ${overLimit()}. Save it in parts`);
      const content = await openEntry(entry)
        .then(buffer)
        .catch((error: unknown) => damaged(name, error));
      if (crc32(content) !== entry.crc32) damaged(name);
      return textOf(content, name);
    },
  };
}
