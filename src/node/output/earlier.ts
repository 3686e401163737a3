import { createHash } from "node:crypto";
import { constants, createReadStream, existsSync } from "node:fs";
import { copyFile } from "node:fs/promises";
import { fileError } from "../../core/errors.js";
import { lookAt } from "./identity.js";

async function checksum(path: string): Promise<string> {
  const hash = createHash("sha256");
  for await (const chunk of createReadStream(path)) hash.update(chunk as Buffer);
  return hash.digest("hex");
}

const isSameContent = async (first: string, second: string) =>
  lookAt(first)?.size === lookAt(second)?.size && (await checksum(first)) === (await checksum(second));

/** Copies a file that is about to be replaced to `NAME.earlier-N`. Returns that name, unless nothing new had to be kept. */
export async function keepEarlier(path: string): Promise<string | undefined> {
  const found = lookAt(path);
  if (!found?.isFile() || found.size === 0n) return undefined;
  for (let number = 1; ; number++) {
    const copy = `${path}.earlier-${number}`;
    try {
      if (!existsSync(copy)) {
        await copyFile(path, copy, constants.COPYFILE_FICLONE | constants.COPYFILE_EXCL);
        return copy;
      }
      if (await isSameContent(path, copy)) return undefined;
    } catch (error) {
      throw fileError(copy, error);
    }
  }
}
