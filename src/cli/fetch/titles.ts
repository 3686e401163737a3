import type { Command } from "commander";
import { addContactOption } from "../network-options.js";
import { counted, print } from "../terminal.js";
import { apiUrlOption, fileOf, inSession, LANGUAGE_ARGUMENT, wikiOf, wikisourceOption } from "./common.js";

interface Flags {
  since: string;
  until?: string;
  output?: string;
  apiUrl?: string;
}

const EXAMPLES = `
Example:
  sayable fetch titles sv --since 2026-01-01 -o new.txt --contact you@example.org
  sayable extract -l sv -t new.txt dumps/sv`;

export function registerTitles(fetch: Command): void {
  const command = fetch
    .command("titles")
    .description("list the articles created since a date, for extract -t")
    .argument(...LANGUAGE_ARGUMENT)
    .requiredOption("--since <date>", "such as 2026-01-01 or 2026-01-01T12:00:00Z")
    .option("--until <date>", "leave out articles created after this moment")
    .option("-o, --output <file>", "write to this file instead of stdout")
    .addOption(wikisourceOption())
    .addOption(apiUrlOption());
  addContactOption(command).addHelpText("after", EXAMPLES).action(run);
}

async function run(language: string | undefined, flags: Flags, command: Command): Promise<void> {
  const { since, until, apiUrl } = flags;
  const query = { ...wikiOf(command, language), since, until, apiUrl };
  const { newTitles } = await import("../../services/wikimedia/titles.js");
  const { writeFileAtomic } = await import("../../node/output/atomic-file.js");
  await inSession(command, async ({ client, progress, tell }) => {
    let count = 0;
    let bytes = 0;
    async function* lines() {
      for await (const title of newTitles(client, query)) {
        progress.update({ bytes: (bytes += title.length), note: counted(++count, "title") });
        yield `${title}\n`;
      }
    }
    const file = fileOf(flags.output);
    if (file) await writeFileAtomic(file, lines());
    else for await (const line of lines()) await print(line);
    tell(`${counted(count, "article")} created since ${since}.`);
  });
}
