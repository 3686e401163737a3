// Rules come in layers: the files that a rule file extends, the file itself, and what `--set` says.
import { parseToml } from "#host/package";
import { UsageError } from "../../errors.js";
import type { Keys } from "../keys.js";
import { type RuleFiles, SHIPPED_RULES } from "./files.js";
import { exists, findFor } from "./locate.js";
import { parseRuleText, type RuleFile } from "./toml.js";

export interface RuleLayer extends RuleFile {
  /** None for an object, or for `--set`. Their paths start at the working folder. */
  path?: string;
}

/** Links can make a circle whose paths never repeat. */
const MOST_LAYERS = 16;

export const folderOf = ({ paths }: RuleFiles, { path }: RuleLayer) => (path ? paths.dirname(path) : ".");

/** A key may be written in any letter case, and the last of its spellings counts. */
export const valueInFile = ({ values }: RuleFile, key: string): unknown =>
  Object.entries(values).findLast(([written]) => written.toLowerCase() === key)?.[1];

export const readLayer = async (files: RuleFiles, path: string, text?: string): Promise<RuleLayer> => ({
  ...parseRuleText(text ?? (await files.text(path)), path),
  path,
});

async function findBase(files: RuleFiles, language: string, layer: RuleLayer, name: string): Promise<string> {
  const place = layer.place("extends");
  if (name === "shipped") {
    const shipped = await findFor(files, language, SHIPPED_RULES, "toml");
    if (shipped) return shipped;
    throw new UsageError(
      `${place}: Sayable ships no rules for the language "${language}", so there are none to extend. ` +
        `Draft a whole file with \`sayable rules init ${language} YOUR-TEXT\`, or change one key with --set.`,
    );
  }
  const path = files.paths.resolve(folderOf(files, layer), name);
  const found = (await files.list(path)) ? await findFor(files, language, path, "toml") : path;
  if (found && (await exists(files, found))) return found;
  throw new UsageError(
    `${place}: extends names "${name}", but there is no rule file at ${path}. ` +
      `Give "shipped", or a path from ${layer.path ? "this file's" : "the working"} folder.`,
  );
}

/** A layer, then each file that it extends, in turn. */
export async function* withBases(
  files: RuleFiles,
  language: string,
  top: RuleLayer,
): AsyncGenerator<RuleLayer> {
  const seen = top.path ? [files.paths.resolve(".", top.path)] : [];
  for (let layer = top; ;) {
    yield layer;
    const name = valueInFile(layer, "extends");
    // A value of another type is refused with the other keys.
    if (!name || typeof name !== "string") return;
    const path = await findBase(files, language, layer, name);
    if (seen.includes(path) || seen.push(path) > MOST_LAYERS) {
      throw new UsageError(
        `${layer.place("extends")}: extends leads in a circle, back to ${path}. ` +
          (name === "shipped"
            ? "This is the shipped file: save yours elsewhere."
            : 'Name another file, or "shipped".'),
      );
    }
    layer = await readLayer(files, path);
  }
}

function valueOfFlag(key: string, written: string, keys: Keys): unknown {
  let value: unknown;
  try {
    value = parseToml(`value = ${written}`).value;
  } catch {
    // What is no TOML is text, or is refused for its type.
  }
  // A shell takes the quotes off, so a key that wants text needs none.
  const wantsText = ["text", "pattern", "choice"].includes(keys[key]?.type ?? "");
  return value === undefined || (wantsText && typeof value !== "string" && typeof value !== "boolean")
    ? written
    : value;
}

/** The layer of some `KEY=VALUE`. */
export function layerOfFlags(flags: string[], keys: Keys): RuleLayer {
  const entries = flags.map((flag) => {
    const [, key, written] = /^\s*([\w-]+)\s*=\s*(.*?)\s*$/s.exec(flag) ?? [];
    if (!key)
      throw new UsageError(`--set ${flag}: write a key, = and its value, as in --set max_word_count=10.`);
    const name = key.toLowerCase().replaceAll("-", "_");
    if (name === "extends")
      throw new UsageError("--set: extends belongs in a rule file. Name the rules with --rules.");
    return [name, valueOfFlag(name, written!, keys)];
  });
  return { values: Object.fromEntries(entries) as object, place: () => "--set" };
}
