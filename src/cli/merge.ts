import type { Command } from "commander";
import { addBlocklistOptions, deliverMergedWords } from "./blocklist.js";
import { cardOption, commandForCard } from "./card.js";
import { addDeliveryOptions, deliver, type DeliveryFlags } from "./delivery.js";
import { type GlobalFlags, withExample } from "./options.js";
import { interruption } from "./status.js";
import { Progress, say } from "./terminal.js";

type Flags = GlobalFlags & DeliveryFlags & { card?: string };

async function run(named: string[], command: Command): Promise<void> {
  const flags = command.optsWithGlobals<Flags>();
  const { limit, ledger, exclude, distinct, resume, quiet } = flags;
  const parts = [...(flags.dir ?? []), ...named];
  const { openPartSet } = await import("../services/distribute/part-set.js");
  const { kind, job } = (await openPartSet(parts))[0]!;
  if (kind === "words") return deliverMergedWords(await openPartSet(parts, say), flags);

  const { ExtractionCard, factsOfOldJob } = await import("../node/results/card.js");
  const card = flags.card
    ? new ExtractionCard(flags.card, String(job.language), {
        command: commandForCard(command),
        resume,
        onNotice: say,
      })
    : undefined;
  const extraction = (await import("../services/distribute/merge.js")).merge({
    ...{ parts, limit, ledger, exclude, distinct },
    signal: interruption.signal,
    onNotice: say,
    onInfo: quiet ? undefined : say,
    onPicks: (_, taken) => card?.add(taken),
  });
  const files = await deliver(extraction, flags, new Progress(quiet));
  await card?.write(extraction.facts ?? factsOfOldJob(job), extraction.stats, files);
}

export function register(program: Command): void {
  const command = program
    .command("merge")
    .description("join the parts that `extract --shard` or `blocklist --shard` wrote")
    .argument("[part...]", "the parts, or their folder");
  addBlocklistOptions(
    addDeliveryOptions(command).addOption(cardOption()).optionsGroup("For parts of a blocklist:"),
  );
  withExample(command, "sayable merge parts -o sentences.txt").action((named: string[]) =>
    run(named, command),
  );
}
