import type { Command } from "commander";
import { addBlocklistOptions, deliverMergedWords } from "./blocklist.js";
import { cardOption, commandForCard } from "./card.js";
import { addDeliveryOptions, addOutputOptions, deliver, type DeliveryFlags } from "./delivery.js";
import { type GlobalFlags, withExample } from "./options.js";
import { interruption } from "./status.js";
import { Progress, say } from "./terminal.js";

type Flags = GlobalFlags & DeliveryFlags & { card?: string };

async function run(named: string[], command: Command): Promise<void> {
  const flags = command.optsWithGlobals<Flags>();
  const { limit, ledger, exclude, verdicts, onlySeen, distinct, card, quiet } = flags;
  const parts = [...(flags.dir ?? []), ...named];
  const { openPartSet } = await import("../node/state/part-set.js");
  const { kind } = (await openPartSet(parts))[0]!;
  if (kind === "words") return deliverMergedWords(await openPartSet(parts, say), flags);

  const extraction = (await import("../node/extract/merge.js")).merge({
    ...{ parts, limit, ledger, exclude, verdicts, onlySeen, distinct, card },
    command: commandForCard(command),
    signal: interruption.signal,
    onNotice: say,
    onInfo: quiet ? undefined : say,
  });
  await deliver(extraction, flags, new Progress(quiet));
}

export function register(program: Command): void {
  const command = program
    .command("merge")
    .description("join the parts that `extract --shard` or `blocklist --shard` wrote")
    .argument("[part...]", "the parts, or their folder");
  addBlocklistOptions(
    addDeliveryOptions(addOutputOptions(command))
      .addOption(cardOption())
      .optionsGroup("For parts of a blocklist:"),
  );
  withExample(command, "sayable merge parts -o sentences.txt").action((named: string[]) =>
    run(named, command),
  );
}
