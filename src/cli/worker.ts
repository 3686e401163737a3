import { type Command, Option } from "commander";
import { type GlobalFlags, wholeNumber, withExample } from "./options.js";
import { interruption } from "./status.js";
import { say } from "./terminal.js";

interface Flags extends GlobalFlags {
  redis: string;
  threads?: number;
}

export function register(program: Command): void {
  const command = program
    .command("worker")
    .description("work the shards that `extract --redis` deals out, until it is stopped")
    .addOption(new Option("--redis <url>", "the Redis server's address").makeOptionMandatory())
    .option("--threads <number>", "worker threads (default: the cores available)", wholeNumber(1));
  withExample(command, "sayable worker --redis redis://localhost:6379").action(async () => {
    const { redis, threads, plugin, quiet } = command.optsWithGlobals<Flags>();
    const { work } = await import("../services/distribute/worker.js");
    await work({
      redis,
      threads,
      plugins: plugin,
      signal: interruption.signal,
      onNotice: quiet ? undefined : say,
    });
  });
}
