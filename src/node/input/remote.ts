import type { HttpClient } from "../http/client.js";
import { type Checksum, readRemote, statRemote } from "../http/remote-file.js";
import { redactUrl } from "../http/url.js";
import { type Source, streamSource } from "../../formats/bytes/source.js";

/** A file on a server. A checksum is verified when the file is read whole. */
export interface RemoteInput {
  url: string;
  checksum?: Checksum;
}

export async function remoteSource(client: HttpClient, { url, checksum }: RemoteInput): Promise<Source> {
  const file = await statRemote(client, url);
  const read = (start?: number, end?: number) => readRemote(client, file, { start, end, checksum });
  const name = redactUrl(url);
  return file.size === undefined
    ? streamSource(name, read)
    : { name, size: file.size, stamp: file.validator, read };
}
