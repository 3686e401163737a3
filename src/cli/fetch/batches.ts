import { type Command, Option } from "commander";
import { addContactOption } from "../network-options.js";
import { counted, print } from "../terminal.js";
import { inSession, LANGUAGE_ARGUMENT, wikiOf, wikisourceOption } from "./common.js";

interface Flags {
  since?: string;
  until?: string;
  output?: string;
  enterpriseUrl?: string;
}

const EXAMPLES = `
Needs a Wikimedia Enterprise access token in SAYABLE_ENTERPRISE_TOKEN. Prints the path of each file.
Run it again to continue an interrupted download, or to add the newer hours.

Example:
  sayable fetch batches sv -o changes --contact you@example.org
  sayable extract -l sv changes --ledger sv.ledger`;

export function registerBatches(fetch: Command): void {
  const command = fetch
    .command("batches")
    .description("download Wikimedia Enterprise's hourly files of a wiki's changed articles")
    .argument(...LANGUAGE_ARGUMENT)
    .option("--since <date>", "the first hour, such as 2026-03-01T09:00 (default: 24 hours back)")
    .option("--until <date>", "no hour that begins at this moment or later (default: now)")
    .option("-o, --output <folder>", "where the files go (default: a folder such as svwiki-batches)")
    .addOption(wikisourceOption())
    .addOption(
      new Option("--enterprise-url <url>", "the address of another server").env("SAYABLE_ENTERPRISE_URL"),
    );
  addContactOption(command).addHelpText("after", EXAMPLES).action(run);
}

async function run(
  language: string | undefined,
  { output, ...flags }: Flags,
  command: Command,
): Promise<void> {
  const query = { ...flags, ...wikiOf(command, language) };
  const { fetchBatches } = await import("../../services/wikimedia/batches.js");
  const { wikiDatabase } = await import("../../services/wikimedia/wiki.js");
  const folder = output ?? `${wikiDatabase(query)}-batches`;
  await inSession(command, async ({ client, progress, tell }) => {
    const paths = fetchBatches(client, query, folder, {
      onProgress: (state) => progress.update(state),
      onNotice: tell,
    });
    let count = 0;
    for await (const path of paths) {
      count++;
      progress.close();
      await print(`${path}\n`);
    }
    tell(`The changes of ${counted(count, "hour")} are in ${folder}.`);
  });
}
