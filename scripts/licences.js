// @ts-check
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** @param {string} folder */
function noticeOf(folder) {
  const { name, version, license, author } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
  if (!licence && !license) throw new Error(`${name} names no licence, so it cannot be bundled.`);
  const notice = licence
    ? readFileSync(join(folder, licence), "utf8").trim()
    : `By ${author?.name ?? author ?? "its authors"}, under the ${license} licence.`;
  return `${name} ${version}\n\n${notice}\n`;
}

/** The licences of the packages that these files belong to. @param {string[]} paths */
export function noticesOf(paths) {
  const packages = paths.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []);
  return [...new Set(packages)].sort().map(noticeOf).join("\n----\n\n");
}
