import { once } from "node:events";
import type { Command } from "commander";
import { addNetworkOptions } from "./network-options.js";
import { type GlobalFlags, wholeNumber, withExample } from "./options.js";
import { columnOption, encodingOption } from "./reading.js";
import { print, say } from "./terminal.js";

interface Flags extends GlobalFlags {
  port?: number;
  open: boolean;
  rules?: string;
  speech?: boolean;
  from?: string;
  encoding?: string;
  column?: string;
  contact?: string;
  dumpsUrl?: string;
}

async function run(
  named: string[],
  { open, quiet, plugin, dir = [], directory = [], ...flags }: Flags,
): Promise<void> {
  const { startStudio } = await import("../studio/node/index.js");
  const stopped = Promise.race([once(process, "SIGINT"), once(process, "SIGTERM")]);
  const studio = await startStudio({ ...flags, plugins: plugin, inputs: [...dir, ...directory, ...named] });
  await print(`${studio.url}\n`);
  if (!quiet) say("The studio is at this address. Ctrl-C ends it; your work is saved as you go.");
  if (open) {
    const { default: openInBrowser } = await import("open");
    await openInBrowser(studio.url).catch(() =>
      say("No browser could be started. Copy the address into one."),
    );
  }
  await stopped;
  await studio.close();
}

export function register(program: Command): void {
  const command = program
    .command("studio")
    .description("tune a language in the browser, by pointing at sentences")
    .argument("[input...]", "files or folders (default: those of the last time, or the page asks)")
    .option("--port <number>", "default: a free one", wholeNumber(0))
    .option("--no-open", "only print the address")
    .option("--rules <path>", "the rule folder or file to work on (default: ./rules)")
    .option("--speech", "in books, take direct speech out of its quotes, whatever the rules say")
    .option("--from <format>", "the inputs' format (default: found from their content)")
    .addOption(encodingOption())
    .addOption(columnOption());
  withExample(addNetworkOptions(command), "sayable studio", "sayable studio -l fur furwiki.xml.bz2").action(
    (named: string[]) => run(named, command.optsWithGlobals<Flags>()),
  );
}
