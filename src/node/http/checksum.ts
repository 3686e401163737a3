import { createHash, type Hash } from "node:crypto";
import { SayableError } from "../../core/errors.js";
import { redactUrl } from "./url.js";

export interface Checksum {
  algorithm: "sha256" | "sha1" | "md5";
  hex: string;
}

export class ChecksumError extends SayableError {
  override name = "ChecksumError";
}

/** Checks a file's bytes, given in order, against its published checksum. */
export class Verifier {
  readonly #hash: Hash;

  constructor(
    private readonly url: string,
    private readonly expected: Checksum,
  ) {
    this.#hash = createHash(expected.algorithm);
  }

  update(bytes: Uint8Array): void {
    this.#hash.update(bytes);
  }

  matches(): boolean {
    return this.#hash.copy().digest("hex") === this.expected.hex.toLowerCase();
  }

  finish(): void {
    if (this.matches()) return;
    throw new ChecksumError(
      `${redactUrl(this.url)}: the download is damaged: it does not match its ${this.expected.algorithm} ` +
        "checksum. Try again, or use another mirror.",
    );
  }
}
