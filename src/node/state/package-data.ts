import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { PACKAGE_VERSION } from "../version.js";
import { lookAt, realPath } from "../output/identity.js";

const ROOT = fileURLToPath(new URL("../../..", import.meta.url));
const DATA_FOLDERS = ["rules", "languages"].map((name) => join(ROOT, name));

/** The one dependency that rules can name as a file. */
const SHIPPED_DICTIONARY = join(sep, "node_modules", "dictionary-en", sep);

let stamp: string | undefined;

/** The version, and a digest of the shipped rules, lists and language data: `0.2.0+5d490c1a`. */
export function packageStamp(): string {
  if (stamp) return stamp;
  const hash = createHash("sha256");
  for (const folder of DATA_FOLDERS.filter((path) => existsSync(path))) {
    const names = readdirSync(folder, { recursive: true, encoding: "utf8" });
    for (const name of names.map((found) => found.replaceAll(sep, "/")).sort()) {
      const path = join(folder, name);
      if (lookAt(path)?.isFile()) hash.update(`${name}\0`).update(readFileSync(path));
    }
  }
  return (stamp = `${PACKAGE_VERSION}+${hash.digest("hex").slice(0, 8)}`);
}

/** Whether a file came with Sayable. */
export function isShipped(path: string): boolean {
  const real = realPath(path);
  return (
    real.includes(SHIPPED_DICTIONARY) ||
    DATA_FOLDERS.some((folder) => real.startsWith(realPath(folder) + sep))
  );
}
