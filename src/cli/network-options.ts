import { type Command, Option } from "commander";

export function addContactOption(command: Command): Command {
  const about = "your e-mail address or user page, which Wikimedia asks of everyone who downloads";
  return command.addOption(new Option("--contact <address>", about).env("SAYABLE_CONTACT"));
}

/** Adds `contact` and `dumpsUrl`. */
export function addNetworkOptions(command: Command): Command {
  return addContactOption(command).addOption(
    new Option("--dumps-url <url>", "a mirror to use instead of dumps.wikimedia.org").env(
      "SAYABLE_DUMPS_URL",
    ),
  );
}
