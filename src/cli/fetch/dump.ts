import type { Command } from "commander";
import { addNetworkOptions } from "../network-options.js";
import { counted, print } from "../terminal.js";
import { inSession, LANGUAGE_ARGUMENT, wikiOf, wikisourceOption } from "./common.js";

interface Flags {
  output?: string;
  date?: string;
  list?: boolean;
  dumpsUrl?: string;
}

const EXAMPLES = `
Prints the path of each file once it is verified. Run it again to continue an interrupted download.

Examples:
  sayable fetch dump sv -o dumps/sv --contact you@example.org
  sayable fetch dump de --wikisource --date 2026-11-01 --list`;

export function registerDump(fetch: Command): void {
  const command = fetch
    .command("dump")
    .description("download a wiki's newest complete dump")
    .argument(...LANGUAGE_ARGUMENT)
    .option("-o, --output <folder>", "where the files go (default: a folder such as euwiki-2026-11-01)")
    .option("--date <date>", "the dump of this day instead of the newest")
    .option("--list", "print the files' addresses and download nothing")
    .addOption(wikisourceOption());
  addNetworkOptions(command).addHelpText("after", EXAMPLES).action(run);
}

async function run(language: string | undefined, flags: Flags, command: Command): Promise<void> {
  const wiki = wikiOf(command, language);
  const { findDump } = await import("../../services/wikimedia/dumps.js");
  const { downloadDump } = await import("../../services/wikimedia/download.js");
  const { redactUrl } = await import("../../node/http/url.js");
  await inSession(command, async ({ client, progress, tell }) => {
    const dump = await findDump(client, { ...wiki, dumpsUrl: flags.dumpsUrl, date: flags.date });
    tell(`Found ${dump.database} (${dump.date}): ${counted(dump.files.length, "file")}.`);
    if (flags.list) return print(dump.files.map(({ url }) => `${redactUrl(url)}\n`).join(""));

    const folder = flags.output ?? `${dump.database}-${dump.date}`;
    const paths = downloadDump(client, dump, folder, {
      onProgress: (state) => progress.update(state),
      onNotice: tell,
    });
    for await (const path of paths) {
      progress.close();
      await print(`${path}\n`);
    }
    const isVerified = dump.files.every(({ checksum }) => checksum);
    tell(
      `The dump is in ${folder}; ${isVerified ? "its checksums match" : "the server gave no checksum for it"}.`,
    );
  });
}
