import { createHash, type Hash } from "node:crypto";
import { SayableError } from "../errors.js";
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

  finish(): void {
    const { algorithm, hex } = this.expected;
    const actual = this.#hash.digest("hex");
    if (actual === hex.toLowerCase()) return;
    throw new ChecksumError(
      `${redactUrl(this.url)}: the download is damaged: its ${algorithm} checksum is ${actual}, not ${hex}. ` +
        "Try again, or use another mirror.",
    );
  }
}
