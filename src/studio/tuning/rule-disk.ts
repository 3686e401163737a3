import { existsSync } from "node:fs";
import { readFile, stat } from "node:fs/promises";
import { digest } from "../../node/state/digest.js";
import { readTextFile } from "../../node/input/text-file.js";
import { writeFileAtomic } from "../../node/output/atomic-file.js";
import { rulePaths } from "../../node/rule-files/paths.js";

/** What the rule folder holds at one moment. */
export interface RuleSnapshot {
  /** None if the rule file is gone. */
  text: string | undefined;
  listsStamp: string;
  lexiconStamp: string;
}

/** Changes when one of the files does. */
export async function stampOfFiles(paths: string[]): Promise<string> {
  const found = await Promise.all(paths.map((path) => stat(path).catch(() => undefined)));
  return digest(found.map((file) => [file?.size, file?.mtimeMs]));
}

export async function snapshotOf(language: string, ruleFile: string): Promise<RuleSnapshot> {
  const [, ...others] = await rulePaths(language, ruleFile);
  const lexicons = others.filter((path) => path.endsWith(".lexicon"));
  return {
    text: existsSync(ruleFile) ? await readTextFile(ruleFile) : undefined,
    listsStamp: await stampOfFiles(others.filter((path) => !lexicons.includes(path))),
    lexiconStamp: await stampOfFiles(lexicons),
  };
}

/** In UTF-16 too. */
const CRLF = /\r\0?\n/;

/** A file with Windows's line ends keeps them. */
export async function writeRuleText(ruleFile: string, text: string): Promise<void> {
  const earlier = await readFile(ruleFile, "latin1").catch(() => "");
  await writeFileAtomic(ruleFile, CRLF.test(earlier) ? text.replaceAll("\n", "\r\n") : text);
}
