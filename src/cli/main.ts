#!/usr/bin/env node
import { CommanderError } from "commander";
import { codeOf, fileError, SayableError, UsageError } from "../core/errors.js";
import { tuneEngineForThreads } from "./engine.js";
import { preventHangAtExit } from "./exit.js";
import { createProgram } from "./program.js";
import { interruption, STATUS } from "./status.js";
import { say } from "./terminal.js";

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
