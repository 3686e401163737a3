import type { Command } from "commander";
import {
  formatOption,
  type GlobalFlags,
  lexiconOption,
  requireLanguage,
  rulesOption,
  setOption,
  withExample,
} from "./options.js";
import { print } from "./terminal.js";

interface Flags extends GlobalFlags {
  rules?: string;
  set?: string[];
  lexicon?: string;
  format: "txt" | "jsonl";
}

export function register(program: Command): void {
  const command = program
    .command("split")
    .description("split paragraphs into sentences, without checking them")
    .argument("[file...]", "one paragraph a line (default: standard input)")
    .addOption(rulesOption())
    .addOption(setOption())
    .addOption(lexiconOption())
    .addOption(formatOption(["txt", "jsonl"]));
  withExample(command, "sayable split -l en paragraphs.txt").action(async (files: string[]) => {
    const flags = command.optsWithGlobals<Flags>();
    const { createSplitter } = await import("../node/rule-files/splitter.js");
    const { linesOfFiles } = await import("../node/input/lists.js");
    const split = await createSplitter(requireLanguage(flags), flags.rules, {
      lexicon: flags.lexicon,
      set: flags.set,
      plugins: flags.plugin,
    });
    const show = (sentences: string[]) =>
      flags.format === "jsonl"
        ? `${JSON.stringify(sentences)}\n`
        : sentences.map((text) => `${text}\n`).join("");
    for await (const lines of linesOfFiles([...(flags.dir ?? []), ...files])) {
      await print(lines.map((line) => show(split(line))).join(""));
    }
  });
}
