import CRC32 from "crc-32";
import { type Reader, unzipRaw, type ZipEntry } from "unzipit";
import { concatBytes, decodeUtf8, isUtf8 } from "../../core/base/bytes.js";
import { decodeText, requireNoZeros } from "../bytes/encoding.js";
import { MAX_RECORD_BYTES, overLimit } from "../bytes/limits.js";
import type { Source } from "../bytes/source.js";

/** Each method throws, with the reason, if the member is damaged or has a password. */
export interface Zip {
  /** The paths of its files, without folders. */
  members: string[];
  /** A member's text, or nothing if there is none of that name. */
  member(name: string): Promise<string | undefined>;
  memberBytes(name: string): Promise<Uint8Array | undefined>;
  /** A member as it is unpacked, outside the limit. It never outgrows its share of `size`, and is checked at its end. */
  memberChunks(name: string): AsyncGenerator<Uint8Array>;
  /** Of all members unpacked, in bytes. */
  size: number;
}

/** What unzipit reads from the directory, but neither checks nor declares. */
interface DirectoryRecord {
  crc32: number;
  extraFields: { id: number; data: Uint8Array }[];
}

const recordOf = (entry: ZipEntry) => (entry as unknown as { _rawEntry: DirectoryRecord })._rawEntry;

const UNICODE_PATH = 0x7075;
/** The upper half of the format's own code page, which TextDecoder lacks. */
const CP437 =
  "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\xa0";

/** Many programs write UTF-8 without setting its flag, and Windows may write backslashes. */
function nameOf(entry: ZipEntry): string {
  const unicode = recordOf(entry).extraFields.find(({ id }) => id === UNICODE_PATH);
  const bytes = unicode?.data.subarray(5) ?? entry.nameBytes;
  const name = isUtf8(bytes)
    ? decodeUtf8(bytes)
    : Array.from(bytes, (byte) => CP437[byte - 128] ?? String.fromCharCode(byte)).join("");
  return name.replaceAll("\\", "/");
}

/** Office files name their parts in any letter case, and a Mac stores accents apart from their letters. */
const looseName = (name: string) => name.normalize().toLowerCase();

const damaged = (what: string, cause?: unknown) =>
  new Error(`${what} is damaged or cut short. Get the file again`, { cause });

async function* unpack(entry: ZipEntry, name: string): AsyncGenerator<Uint8Array> {
  if (entry.encrypted) throw new Error("it has a password. Save it without one");
  if (![0, 8].includes(entry.compressionMethod))
    throw new Error(`${name} is packed by an unusual method. Unpack the file with another program`);
  let checksum = 0;
  try {
    const reader = (await entry.stream()).getReader();
    try {
      for (let next = await reader.read(); !next.done; next = await reader.read()) {
        checksum = CRC32.buf(next.value, checksum);
        yield next.value;
      }
    } finally {
      await reader.cancel();
    }
  } catch (error) {
    throw damaged(name, error);
  }
  if (checksum >>> 0 !== recordOf(entry).crc32) throw damaged(name);
}

function textOf(content: Uint8Array, name: string): string {
  try {
    const text = decodeText(content, { name });
    requireNoZeros(text);
    return text;
  } catch (error) {
    throw new Error(`its part ${name} is damaged, or is not in the encoding that it declares`, {
      cause: error,
    });
  }
}

const readerOf = (source: Source): Reader => ({
  getLength: () => Promise.resolve(source.size!),
  async read(start, length) {
    const chunks: Uint8Array[] = [];
    for await (const chunk of source.read(start, start + length)) chunks.push(chunk);
    return concatBytes(chunks) as Uint8Array<ArrayBuffer>;
  },
});

/** All members that are read whole count against `limit` together. It throws if the archive is damaged. */
export async function openZip(file: Uint8Array | Source, limit = MAX_RECORD_BYTES): Promise<Zip> {
  const { entries } = await unzipRaw(file instanceof Uint8Array ? file : readerOf(file)).catch(
    (error: unknown) => {
      throw damaged("this zip file (EPUB, DOCX, ODT or XLSX)", error);
    },
  );
  const files = entries
    .map((entry) => [nameOf(entry), entry] as const)
    .filter(([name]) => !name.endsWith("/"));
  const byName = new Map(files);
  const byLooseName = new Map(files.map(([name, entry]) => [looseName(name), entry]));
  const find = (name: string) => byName.get(name) ?? byLooseName.get(looseName(name));
  let unpacked = 0;

  async function memberBytes(name: string): Promise<Uint8Array | undefined> {
    const entry = find(name);
    if (!entry) return undefined;
    unpacked += entry.size;
    if (unpacked > limit) throw new Error(`unpacked, it is ${overLimit(limit)}. Save it in parts`);
    const chunks: Uint8Array[] = [];
    for await (const chunk of unpack(entry, name)) chunks.push(chunk);
    return concatBytes(chunks);
  }

  return {
    members: [...byName.keys()],
    memberBytes,
    async member(name) {
      const content = await memberBytes(name);
      return content && textOf(content, name);
    },
    async *memberChunks(name) {
      const entry = find(name);
      if (!entry) throw new Error(`its part ${name} is missing`);
      yield* unpack(entry, name);
    },
    size: files.reduce((sum, [, entry]) => sum + entry.size, 0),
  };
}
