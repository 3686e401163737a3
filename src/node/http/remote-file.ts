import { SayableError } from "../../core/errors.js";
import { type Checksum, Verifier } from "./checksum.js";
import type { HttpClient } from "./client.js";
import { HttpError, TransientError } from "./failures.js";
import type { HttpResponse } from "./response.js";
import { redactUrl } from "./url.js";

export type { Checksum };

export interface RemoteFile {
  url: string;
  size?: number;
  /** A strong ETag, or else Last-Modified: it tells whether the file is still the same. */
  validator?: string;
  /** For each request, such as a token. */
  headers?: Record<string, string>;
}

export interface RemoteReadOptions {
  start?: number;
  /** Exclusive. */
  end?: number;
  /** Verified when the file is read whole. */
  checksum?: Checksum;
}

export class FileChangedError extends SayableError {
  override name = "FileChangedError";

  constructor(url: string) {
    super(`${redactUrl(url)}: the file changed on the server while it was being read. Start again.`);
  }
}

/** Offsets must count the file's own bytes, not those of a compressed transfer. */
const AS_STORED = { "accept-encoding": "identity" };
const PARTIAL = 206;
const BEYOND_END = 416;

const isDate = (validator: string) => /\d\d:\d\d:\d\d/.test(validator) && !validator.startsWith('"');

function validatorOf({ headers }: HttpResponse): string | undefined {
  return headers.etag && !headers.etag.startsWith("W/") ? headers.etag : headers["last-modified"];
}

function sizeOf({ status, headers }: HttpResponse): number | undefined {
  const isRanged = status === PARTIAL || status === BEYOND_END;
  const digits = isRanged ? /\/(\d+)$/.exec(headers["content-range"] ?? "")?.[1] : headers["content-length"];
  return digits === undefined ? undefined : Number(digits);
}

function hasChanged({ size, validator }: RemoteFile, response: HttpResponse): boolean {
  if (size !== undefined && (sizeOf(response) ?? size) !== size) return true;
  if (validator === undefined) return false;
  return (response.headers[isDate(validator) ? "last-modified" : "etag"] ?? validator) !== validator;
}

export async function statRemote(
  client: HttpClient,
  url: string,
  headers?: RemoteFile["headers"],
): Promise<RemoteFile> {
  const asked = { ...headers, ...AS_STORED };
  const response = await client.request(url, { method: "HEAD", headers: asked }).catch((error) => {
    if (!(error instanceof HttpError)) throw error;
    return client.request(url, { headers: { ...asked, range: "bytes=0-0" }, allow: [BEYOND_END] });
  });
  response.discard();
  return { url, size: sizeOf(response), validator: validatorOf(response), ...(headers && { headers }) };
}

/** A file's bytes, each once and in order, over as many connections as it takes. */
export async function* readRemote(
  client: HttpClient,
  file: RemoteFile,
  { start = 0, end = Infinity, checksum }: RemoteReadOptions = {},
): AsyncGenerator<Uint8Array> {
  const known = { ...file };
  const isWhole = start === 0 && end >= (file.size ?? Infinity);
  const verifier = checksum && isWhole ? new Verifier(file.url, checksum) : undefined;
  const backoff = client.backoff();
  let position = start;
  for (let done = false; !done;) {
    try {
      for await (const chunk of readOnce(client, known, position, end)) {
        position += chunk.length;
        verifier?.update(chunk);
        backoff.reset();
        yield chunk;
      }
      done = true;
    } catch (error) {
      await backoff.after(error);
    }
  }
  verifier?.finish();
}

/** What one connection gives. It adds to `file` what the reply tells, for the next one to compare. */
async function* readOnce(client: HttpClient, file: RemoteFile, start: number, end: number) {
  if (start >= Math.min(end, file.size ?? Infinity)) return;
  const headers: Record<string, string> = { ...file.headers, ...AS_STORED };
  if (start > 0 || end < (file.size ?? Infinity)) {
    headers.range = `bytes=${start}-${end === Infinity ? "" : end - 1}`;
    if (file.validator) headers["if-range"] = file.validator;
  }
  const response = await client.request(file.url, { headers, allow: [BEYOND_END] });
  try {
    if (hasChanged(file, response)) throw new FileChangedError(file.url);
    file.size ??= sizeOf(response);
    file.validator ??= validatorOf(response);
    if (response.status === BEYOND_END && start >= (file.size ?? 0)) return;
    // A server that ignores Range starts from the first byte.
    let offset = response.status === PARTIAL ? firstOffset(response) : 0;
    if (response.status === BEYOND_END || !(offset <= start)) {
      throw new SayableError(`${redactUrl(file.url)}: the server sent the wrong part. Use another mirror.`);
    }
    for await (const chunk of response.bytes()) {
      const wanted = chunk.subarray(Math.max(0, start - offset), Math.min(chunk.length, end - offset));
      offset += chunk.length;
      if (wanted.length > 0) yield wanted;
      if (offset >= end) return;
    }
    if (offset < (file.size ?? 0)) throw new TransientError(`${redactUrl(file.url)}: the reply ended early`);
  } finally {
    response.discard();
  }
}

function firstOffset({ headers }: HttpResponse): number {
  return Number(/^bytes (\d+)-/.exec(headers["content-range"] ?? "")?.[1]);
}
