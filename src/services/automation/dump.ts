import { SayableError } from "../../core/errors.js";
import { statRemote } from "../../node/http/remote-file.js";
import { redactUrl } from "../../node/http/url.js";
import { type Dump, findDump } from "../wikimedia/dumps.js";
import type { Wiki } from "../wikimedia/wiki.js";
import type { WorkflowRun } from "./workflow-run.js";

export function newestDump(run: WorkflowRun, wiki: Wiki): Promise<Dump> {
  return findDump(run.client, { ...wiki, dumpsUrl: run.optional("SAYABLE_DUMPS_URL") });
}

export async function sizeOfFiles(run: WorkflowRun, files: Dump["files"]): Promise<number> {
  let total = 0;
  for (const file of files) {
    const size = file.size ?? (await statRemote(run.client, file.url)).size;
    if (size === undefined)
      throw new SayableError(
        `${redactUrl(file.url)}: the server does not tell its size. Use another mirror.`,
      );
    total += size;
  }
  return total;
}
