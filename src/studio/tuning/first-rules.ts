import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { basename, dirname, join, relative } from "node:path";
import { UsageError } from "../../core/errors.js";
import { writeFileAtomic } from "../../node/output/atomic-file.js";
import { identityOf, lookAt } from "../../node/output/identity.js";
import { findFor, SHIPPED_RULES } from "../../node/rule-files/locate.js";
import { rulePaths } from "../../node/rule-files/paths.js";
import { saveDraft } from "../../node/learning/draft.js";
import type { WorkHooks } from "../background.js";
import { liesIn, type StudioFolder } from "../folder.js";
import type { TextSample } from "../texts/sample.js";
import { WORDING } from "../wording.js";

const isRuleFile = (path: string) => lookAt(path)?.isFile() ?? /\.toml$/i.test(path);
const isShipped = (folder: string) => identityOf(folder) === identityOf(SHIPPED_RULES);

/** Where commands look for rules. In a checkout of Sayable, `rules` holds the shipped ones, which are not edited. */
export function rulePlacesOf(folder: StudioFolder, named?: string): string[] {
  if (named === undefined) {
    const usual = folder.full("rules");
    return isShipped(usual) ? [folder.own("rules")] : [usual, folder.full(join("src", "rules"))];
  }
  const path = folder.full(named);
  const meansShipped = named === "shipped" && !existsSync(path);
  if (meansShipped || isShipped(isRuleFile(path) ? dirname(path) : path))
    throw new UsageError(WORDING.server.shippedFolder(named));
  return [path];
}

/** The rule file comes last, so that a copy that was cut short is made again. A user's own list stays. */
async function copyShipped(language: string, shipped: string, target: string): Promise<void> {
  for (const path of (await rulePaths(language, shipped)).reverse()) {
    const copy = path === shipped ? target : join(dirname(target), relative(SHIPPED_RULES, path));
    if (liesIn(SHIPPED_RULES, path) && !existsSync(copy)) await writeFileAtomic(copy, await readFile(path));
  }
}

/** The user's rule file. If there is none, it is copied from the shipped one, or drafted from the sample. */
export async function ensureRuleFile(
  { language, articles }: TextSample,
  places: string[],
  { signal, onNotice }: WorkHooks,
): Promise<string> {
  for (const place of places) {
    const own = isRuleFile(place) ? place : await findFor(language, place, "toml");
    if (own && existsSync(own)) return own;
  }
  const shipped = await findFor(language, SHIPPED_RULES, "toml");
  const [place] = places as [string];
  const path = isRuleFile(place) ? place : join(place, basename(shipped ?? `${language}.toml`));
  if (shipped) await copyShipped(language, shipped, path);
  else await saveDraft(path, { language, inputs: [articles], threads: 1, signal, onNotice });
  return path;
}
