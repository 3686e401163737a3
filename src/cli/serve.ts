import { once } from "node:events";
import type { Command } from "commander";
import { apiUrlOption, wikisourceOption } from "./fetch/common.js";
import { addContactOption } from "./network-options.js";
import { type GlobalFlags, wholeNumber, withExample } from "./options.js";
import { print, say } from "./terminal.js";

interface Flags extends GlobalFlags {
  port: number;
  host: string;
  html?: boolean;
  wikisource?: boolean;
  apiUrl?: string;
  contact?: string;
}

export function register(program: Command): void {
  const command = program
    .command("serve")
    .description("serve Wikipedia's articles as clean text, at /LANG/TITLE.txt, .md and .json")
    .option("--port <number>", "0 takes a free one", wholeNumber(0), 8310)
    .option("--host <address>", "0.0.0.0 lets other machines in", "127.0.0.1")
    .option("--html", "start from rendered HTML: more faithful, but two requests an article")
    .addOption(wikisourceOption())
    .addOption(apiUrlOption());
  addContactOption(command);
  withExample(command, "sayable serve --contact you@example.org", "curl http://127.0.0.1:8310/en/Chess.txt");
  command.action(async () => {
    const { quiet, wikisource, ...flags } = command.optsWithGlobals<Flags>();
    const { serveArticles } = await import("../services/serve/server.js");
    const stopped = Promise.race([once(process, "SIGINT"), once(process, "SIGTERM")]);
    const server = await serveArticles({
      ...flags,
      project: wikisource ? "wikisource" : "wikipedia",
      onNotice: quiet ? undefined : say,
      onWarning: say,
    });
    await print(`${server.url}\n`);
    if (!quiet) say("Ask for /LANG/TITLE.txt, .md or .json. Ctrl-C ends it.");
    await stopped;
    await server.close();
  });
}
