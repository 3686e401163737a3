// The entry point of the workflows in .github: `node dist/cli/automation.js JOB`.
import { runJob } from "../services/automation/jobs.js";
import { SayableError, UsageError } from "../core/errors.js";
import { STATUS } from "./status.js";
import { say } from "./terminal.js";

/** The runner obeys a line that starts with `::` or holds `##[`, and messages quote strangers' text. */
const log = (message: string) => say(message.replaceAll("##[", "## [").replace(/^/gm, "sayable: "));

try {
  await runJob(process.argv[2] ?? "", process.env, log);
} catch (error) {
  log(error instanceof SayableError ? error.message : ((error as Error)?.stack ?? String(error)));
  process.exitCode = error instanceof UsageError ? STATUS.wrongUsage : STATUS.failed;
}
