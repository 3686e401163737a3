import { Command, Help, Option } from "commander";
import { PACKAGE_VERSION } from "../node/version.js";
import { collect } from "./options.js";
import { guardCommand } from "./paths.js";

type Registration = () => Promise<{ register: (program: Command) => void }>;

/** By what a user wants to do, then by the start of the command's name. Only the one that is asked for is loaded. */
const COMMANDS: Record<string, Record<string, Registration>> = {
  "Get sentences:": {
    extract: () => import("./extract.js"),
    select: () => import("./select.js"),
  },
  "Tune a language:": {
    studio: () => import("./studio.js"),
    learn: () => import("./learn.js"),
    rules: () => import("./rules.js"),
    explain: () => import("./explain.js"),
    split: () => import("./split.js"),
    blocklist: () => import("./blocklist.js"),
    review: () => import("./review.js"),
  },
  "Get whole articles and data from a wiki:": {
    fetch: () => import("./fetch.js"),
    text: () => import("./text.js"),
    serve: () => import("./serve.js"),
    sql: () => import("./sql.js"),
  },
  "Work on many machines:": {
    merge: () => import("./merge.js"),
    worker: () => import("./worker.js"),
  },
};

async function addCommands(program: Command, asked: string): Promise<void> {
  const isKnown = Object.values(COMMANDS).some((group) => Object.hasOwn(group, asked));
  for (const [heading, group] of Object.entries(COMMANDS)) {
    program.commandsGroup(heading);
    for (const [name, load] of Object.entries(group))
      if (!isKnown || name === asked) (await load()).register(program);
  }
  program.commandsGroup("Help:").helpCommand(true);
}

/** After a command's own hooks, which may settle what it writes. */
function guardActions(command: Command): void {
  if (command.commands.length === 0) command.hook("preAction", guardCommand);
  command.commands.forEach(guardActions);
}

const NEEDS_LANGUAGE = /^(extract|select|explain|split|learn|blocklist)/;

/** Where -l is needed it stands first, and not among the global options at the end. */
const firstOptions = (command: Command) =>
  NEEDS_LANGUAGE.test(command.name()) ? command.parent!.options.filter(({ short }) => short === "-l") : [];

const PLAIN_HELP = new Help();
PLAIN_HELP.showGlobalOptions = true;

const HELP: Partial<Help> = {
  showGlobalOptions: true,
  visibleOptions: (command) => [...firstOptions(command), ...PLAIN_HELP.visibleOptions(command)],
  visibleGlobalOptions: (command) =>
    PLAIN_HELP.visibleGlobalOptions(command).filter((option) => !firstOptions(command).includes(option)),
};

export async function createProgram(args: string[]): Promise<Command> {
  const program = new Command("sayable")
    .description("Turns Wikipedia and other text into short, clean sentences that people can read aloud.")
    .version(PACKAGE_VERSION)
    .option("-l, --language <code>", "the language, such as en or sv-SE")
    .option("-d, --dir <path>", "an input file or folder", collect)
    .option("-n, --no-check", "give every sentence: unchecked, uncapped, repeats kept")
    .addOption(new Option("--no_check").hideHelp())
    .addOption(new Option("--directory <path>").argParser(collect).hideHelp())
    .option("--plugin <module>", "add the loaders and checks of this JavaScript module; repeatable", collect)
    .option("-q, --quiet", "no progress and no summary; warnings and errors still show")
    .option("--verbose", "name every file of the rules")
    .configureHelp(HELP)
    .showHelpAfterError("(add --help to see the options and an example)")
    .addHelpText("after", "\nExample:\n  sayable extract -l en my-texts -o sentences.txt\n  sayable studio")
    .exitOverride();
  await addCommands(program, args[0]?.split("-")[0] ?? "");
  guardActions(program);
  return program;
}
