import { localSources } from "../input/files.js";
import { readLines } from "../input/lines.js";
import { loadRules, type RulesOption } from "../rules/load.js";
import { createSegmenter, type Segmenter } from "../segment/index.js";

/** A language's segmenter, with what its rule file sets. Any language code works. */
export async function createSplitter(language: string, rules?: RulesOption): Promise<Segmenter> {
  return createSegmenter(
    language,
    (await loadRules(language, rules, { optional: true, settingsOnly: true })).settings,
  );
}

/** The lines of these files, or of standard input, in groups as they arrive. */
export async function* linesOfFiles(paths: string[]): AsyncGenerator<string[]> {
  for (const path of paths.length > 0 ? paths : ["-"]) {
    for (const source of await localSources(path)) yield* readLines(source);
  }
}
