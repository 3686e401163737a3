import type { Readable } from "node:stream";
import { promisify } from "node:util";
import { gunzip } from "node:zlib";
import { SayableError } from "../../core/errors.js";
import { connectionFailure, TransientError } from "./failures.js";
import { redactUrl } from "./url.js";

const MAX_TEXT_BYTES = 256 * 2 ** 20;

/** A reply whose body is still to come. Read it or discard it: until then it holds a connection. */
export class HttpResponse {
  readonly #body: Readable;

  constructor(
    /** The address that answered, after redirects. */
    readonly url: URL,
    readonly status: number,
    /** By lower-case name. */
    readonly headers: Record<string, string | undefined>,
    body: Readable,
  ) {
    // A failure surfaces when the body is read.
    this.#body = body.on("error", () => {});
  }

  /** The body as it arrives. A broken connection throws a TransientError. */
  async *bytes(): AsyncGenerator<Uint8Array> {
    try {
      yield* this.#body as AsyncIterable<Uint8Array>;
    } catch (error) {
      // A failed stream's iterator withholds what had already arrived.
      const rest = this.#body.read() as Uint8Array | null;
      if (rest) yield rest;
      throw connectionFailure(this.url, error);
    }
  }

  async text(): Promise<string> {
    const chunks: Uint8Array[] = [];
    let length = 0;
    for await (const chunk of this.bytes()) {
      length += chunk.length;
      if (length > MAX_TEXT_BYTES) {
        throw new SayableError(`${redactUrl(this.url)}: the reply is far too large. Check the address.`);
      }
      chunks.push(chunk);
    }
    const bytes = Buffer.concat(chunks);
    const isPacked = this.headers["content-encoding"] === "gzip" && length > 0;
    return new TextDecoder().decode(isPacked ? await this.#unpack(bytes) : bytes);
  }

  /** The parsed body; undefined if there is none. */
  async json<T>(): Promise<T> {
    const text = await this.text();
    try {
      return (text.trim() ? JSON.parse(text) : undefined) as T;
    } catch {
      const problem = `${redactUrl(this.url)}: the reply is not JSON`;
      // What starts as JSON was cut short; anything else is another kind of page.
      throw /^\s*[[{]/.test(text)
        ? new TransientError(problem)
        : new SayableError(`${problem}. Check the address, and whether your network wants you to log in.`);
    }
  }

  discard(): void {
    this.#body.destroy();
  }

  async #unpack(bytes: Uint8Array): Promise<Uint8Array> {
    try {
      return await promisify(gunzip)(bytes, { maxOutputLength: MAX_TEXT_BYTES });
    } catch {
      throw new TransientError(`${redactUrl(this.url)}: the reply is damaged`);
    }
  }
}
