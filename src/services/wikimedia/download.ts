import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
import { readdir, rename, rm, statfs } from "node:fs/promises";
import { join } from "node:path";
import { fileError, SayableError } from "../../core/errors.js";
import { ChecksumError, Verifier } from "../../node/http/checksum.js";
import type { HttpClient } from "../../node/http/client.js";
import { FileChangedError, readRemote, type RemoteFile, statRemote } from "../../node/http/remote-file.js";
import { redactUrl } from "../../node/http/url.js";
import { GrowingFile } from "../../node/output/growing-file.js";
import { claim, sizeOnDisk } from "./disk.js";
import type { Dump, DumpFile } from "./dumps.js";

export interface DownloadOptions {
  onProgress?: (progress: { bytes: number; totalBytes?: number; note: string }) => void;
  onNotice?: (message: string) => void;
  headers?: RemoteFile["headers"];
}

interface Download {
  file: DumpFile;
  remote: RemoteFile;
  folder: string;
  /** Told how many of this file's bytes are in hand. */
  report: (bytes: number) => void;
}

/**
 * Downloads a dump into a folder and yields the path of each verified file.
 * Files that are there already are checked and kept, and unfinished ones are continued.
 */
export async function* downloadDump(
  client: HttpClient,
  dump: Pick<Dump, "database" | "files">,
  folder: string,
  { onProgress, onNotice, headers }: DownloadOptions = {},
): AsyncGenerator<string> {
  const remotes: RemoteFile[] = [];
  for (const { url } of dump.files) remotes.push(await statRemote(client, url, headers));
  const sizes = dump.files.map((file, index) => remotes[index]!.size ?? file.size ?? NaN);
  const totalBytes = sizes.reduce((sum, size) => sum + size, 0) || undefined;

  const release = await claim(join(folder, `.${dump.database}`));
  try {
    await checkRoom(folder, dump.files, totalBytes ?? 0);
    let before = 0;
    for (const [index, file] of dump.files.entries()) {
      const note = `file ${index + 1} of ${dump.files.length}`;
      const report = (bytes: number) => onProgress?.({ bytes: before + bytes, totalBytes, note });
      const path = join(folder, file.name);
      await obtain(client, { file, remote: remotes[index]!, folder, report }, onNotice).catch((error) =>
        Promise.reject(fileError(path, error)),
      );
      await refuseWebPage(path, file);
      before += (await sizeOnDisk(path)) ?? 0;
      yield path;
    }
  } finally {
    await release();
  }
}

async function obtain(client: HttpClient, download: Download, onNotice: DownloadOptions["onNotice"]) {
  const { file } = download;
  if (await isInPlace(download)) return;
  const wasStarted = (await sizeOnDisk(partPath(download))) !== undefined;
  try {
    await transfer(client, download);
  } catch (error) {
    const hasChanged = error instanceof FileChangedError;
    if (!hasChanged && !(wasStarted && error instanceof ChecksumError)) throw error;
    onNotice?.(`${file.name} ${hasChanged ? "changed on the server" : "is damaged"}; starting it again.`);
    await transfer(client, {
      ...download,
      remote: await statRemote(client, file.url, download.remote.headers),
    });
  }
}

/** The sign-in page of a public network answers every address, and not every dump has a checksum. */
async function refuseWebPage(path: string, { url }: DumpFile): Promise<void> {
  const head = (await createReadStream(path, { end: 511, encoding: "latin1" }).toArray()).join("");
  if (!/^(\xef\xbb\xbf)?\s*(<\?xml[^>]*>\s*)?<(!doctype html|html|head|body|meta|script|!--)/i.test(head))
    return;
  await rm(path);
  throw new SayableError(
    `${redactUrl(url)}: a web page came in place of the dump. If your network wants you to sign in, do that and try again.`,
  );
}

async function isInPlace({ file, remote, folder, report }: Download): Promise<boolean> {
  const path = join(folder, file.name);
  const size = await sizeOnDisk(path);
  if (size === undefined || size !== (remote.size ?? size)) return false;
  if (!file.checksum) return remote.size !== undefined;
  const verifier = new Verifier(file.url, file.checksum);
  await feed(verifier, path, report);
  return verifier.matches();
}

async function transfer(client: HttpClient, download: Download): Promise<void> {
  const { file, remote, folder, report } = download;
  const path = partPath(download);
  const canContinue = file.checksum ?? remote.validator;
  const size = (await sizeOnDisk(path)) ?? 0;
  const part = await GrowingFile.open(path, canContinue && size <= (remote.size ?? size) ? size : 0);
  try {
    const verifier = file.checksum && new Verifier(file.url, file.checksum);
    if (verifier) await feed(verifier, path, report);
    for await (const chunk of readRemote(client, remote, { start: part.size })) {
      verifier?.update(chunk);
      await part.append(chunk);
      report(part.size);
    }
    verifier?.finish();
    await part.sync();
  } catch (error) {
    if (error instanceof ChecksumError || error instanceof FileChangedError) await rm(path);
    throw error;
  } finally {
    await part.close();
  }
  await rename(path, join(folder, file.name));
  for (const name of await readdir(folder)) if (isPartOf(file, name)) await rm(join(folder, name));
}

async function feed(verifier: Verifier, path: string, report: Download["report"]): Promise<void> {
  let bytes = 0;
  for await (const chunk of createReadStream(path, { highWaterMark: 2 ** 20 }) as AsyncIterable<Buffer>) {
    verifier.update(chunk);
    report((bytes += chunk.length));
  }
}

/** The name says which content the part belongs to, so that it is never continued with another's bytes. */
function partPath({ file, remote, folder }: Download): string {
  const content = file.checksum?.hex ?? `${remote.size} ${remote.validator}`;
  return join(
    folder,
    `${file.name}.${createHash("sha256").update(content).digest("hex").slice(0, 8)}.partial`,
  );
}

const isPartOf = (file: DumpFile, name: string) =>
  name.replace(/\.[\da-f]{8}\.partial$/, "/") === `${file.name}/`;

async function checkRoom(folder: string, files: DumpFile[], totalBytes: number): Promise<void> {
  let needed = totalBytes;
  for (const name of await readdir(folder)) {
    const isOurs = files.some((file) => file.name === name || isPartOf(file, name));
    if (isOurs) needed -= (await sizeOnDisk(join(folder, name))) ?? 0;
  }
  // Some network drives give no figures, or zeros.
  const disk = await statfs(folder).catch(() => undefined);
  if (!disk?.blocks || disk.bavail * disk.bsize >= needed) return;
  const [want, have] = [needed, disk.bavail * disk.bsize].map((bytes) => (bytes / 1e9).toFixed(1));
  throw new SayableError(
    `${folder}: the download needs ${want} GB more, and the disk has ${have} GB free. ` +
      "Make room, or use `sayable extract --wikipedia`, which keeps no dump on disk.",
  );
}
