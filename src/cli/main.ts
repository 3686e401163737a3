#!/usr/bin/env node
import { createRequire } from "node:module";
import { Command, CommanderError, Option } from "commander";
import { codeOf, fileError, SayableError, UsageError } from "../errors.js";
import { tuneEngineForThreads } from "./engine.js";
import { preventHangAtExit } from "./exit.js";
import { collect } from "./options.js";
import { interruption, STATUS } from "./status.js";
import { say } from "./terminal.js";

type Registration = () => Promise<{ register: (program: Command) => void }>;

/** By the start of the command's name. Only the one that is asked for is loaded. */
const COMMANDS: Record<string, Registration> = {
  extract: () => import("./extract.js"),
  explain: () => import("./explain.js"),
  split: () => import("./split.js"),
  text: () => import("./text.js"),
  merge: () => import("./merge.js"),
  worker: () => import("./worker.js"),
  blocklist: () => import("./blocklist.js"),
  rules: () => import("./rules.js"),
  review: () => import("./review.js"),
  fetch: () => import("./fetch.js"),
};

async function createProgram(args: string[]): Promise<Command> {
  const { version } = createRequire(import.meta.url)("../../package.json") as { version: string };
  const program = new Command("sayable")
    .description("Turns Wikipedia and other text into short, clean sentences that people can read aloud.")
    .version(version)
    .option("-l, --language <code>", "the language, such as en or sv-SE")
    .option("-d, --dir <path>", "an input file or folder", collect)
    .option("-n, --no-check", "give every sentence: unchecked, uncapped, repeats kept")
    .addOption(new Option("--no_check").hideHelp())
    .addOption(new Option("--directory <path>").argParser(collect).hideHelp())
    .option("-q, --quiet", "no progress and no summary; warnings and errors still show")
    .configureHelp({ showGlobalOptions: true })
    .showHelpAfterError("(add --help to see the options and an example)")
    .addHelpText("after", "\nExample:\n  sayable extract -l en enwiki.xml.bz2 -o sentences.txt")
    .exitOverride();
  const first = args[0]?.split("-")[0] ?? "";
  const wanted = Object.hasOwn(COMMANDS, first) ? [first] : Object.keys(COMMANDS);
  for (const { register } of await Promise.all(wanted.map((name) => COMMANDS[name]!()))) register(program);
  return program;
}

function statusOf(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? STATUS.done : STATUS.wrongUsage;
  if (interruption.status !== undefined) return interruption.status;
  if (error instanceof SayableError) {
    say(`sayable: ${error.message}`);
    return error instanceof UsageError ? STATUS.wrongUsage : STATUS.failed;
  }
  say(
    `sayable: an unexpected error. Please report it with this text:\n${(error as Error)?.stack ?? String(error)}`,
  );
  return STATUS.failed;
}

process.stdout.on("error", (error) => {
  const closed = codeOf(error) === "EPIPE";
  if (!closed) say(`sayable: ${fileError("standard output", error).message}`);
  interruption.stop(closed ? STATUS.done : STATUS.failed);
});
process.stderr.on("error", () => undefined);

tuneEngineForThreads();
preventHangAtExit();

try {
  // WikiExtractor's short flag has two letters, which commander cannot declare.
  const args = process.argv.slice(2).map((arg) => (arg === "-ns" ? "--namespaces" : arg));
  await (await createProgram(args)).parseAsync(args, { from: "user" });
} catch (error) {
  process.exitCode = statusOf(error);
}
// Standard input or a connection may still be open, and would keep the process alive.
await Promise.all(
  [process.stdout, process.stderr].map((stream) => new Promise((done) => stream.write("", done))),
);
process.exit(interruption.status ?? process.exitCode);
