import { type Command, Option } from "commander";
import { addContactOption } from "../network-options.js";
import { counted } from "../terminal.js";
import { fileOf, inSession, LANGUAGE_ARGUMENT, wikiOf, wikisourceOption } from "./common.js";
import { wholeNumber } from "../options.js";

interface Flags {
  since?: string;
  limit?: number;
  output?: string;
  state?: string;
  realtimeUrl?: string;
}

const EXAMPLES = `
Needs a Wikimedia Enterprise access token in SAYABLE_ENTERPRISE_TOKEN. Ctrl-C ends it; with -o or
--state, the same command goes on where it stopped.

Examples:
  sayable fetch events sv -o changes.ndjson
  sayable fetch events sv --state sv.state | sayable extract -l sv -`;

export function registerEvents(fetch: Command): void {
  const command = fetch
    .command("events")
    .description("follow a wiki's changed articles on Wikimedia Enterprise's realtime stream")
    .argument(...LANGUAGE_ARGUMENT)
    .option("--since <date>", "where a first run starts, up to 48 hours back (default: now)")
    .option("--limit <n>", "stop after this many articles", wholeNumber(1))
    .option("-o, --output <file>", "add to this file instead of printing")
    .option("--state <file>", "keep the position in this file (default with -o: FILE.state)")
    .addOption(wikisourceOption())
    .addOption(
      new Option("--realtime-url <url>", "the address of another stream").env("SAYABLE_REALTIME_URL"),
    );
  addContactOption(command).addHelpText("after", EXAMPLES).action(run);
}

/** The position may be stored only once the line has left this process, which `print` does not wait for. */
const printThrough = (line: string) =>
  new Promise<void>((resolve, reject) =>
    process.stdout.write(line, (error) => (error ? reject(error) : resolve())),
  );

async function run(language: string | undefined, flags: Flags, command: Command): Promise<void> {
  const { since, limit, realtimeUrl } = flags;
  const query = { ...wikiOf(command, language), since, limit, realtimeUrl };
  const { fetchEvents } = await import("../../services/wikimedia/events/fetch-events.js");
  const stop = new AbortController();
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => stop.abort());
  await inSession(
    command,
    async ({ client, progress, tell }) => {
      const { articles, damaged } = await fetchEvents(client, query, {
        output: fileOf(flags.output) ?? printThrough,
        stateFile: flags.state,
        onWarning: (message) => progress.say(message),
        onProgress: ({ articles, bytes }) => progress.update({ bytes, note: counted(articles, "article") }),
      });
      tell(`Fetched ${counted(articles, "article")}.`);
      if (damaged > 0) process.exitCode = 3;
    },
    stop.signal,
  );
}
