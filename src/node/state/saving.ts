import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { FormatOptions } from "../../formats/output/formats.js";
import { UnnamedWorkError } from "../output/move.js";
import { type OutputLayout, textOfPicks } from "../../tasks/extract/layout.js";
import type { LedgerSession } from "./session.js";
import { addStats, rankedStats } from "../../tasks/extract/stats.js";
import { readCheckpoint } from "./checkpoint.js";
import { digest } from "../../core/rules/digest.js";
import type { Fingerprint } from "../../tasks/extract/facts.js";
import { canContinue, PartialOutput, partialPaths } from "./partial-output.js";
import { decisiveFields, upgradeBetween } from "./upgrade.js";

/** Of the templates that cost sentences, a checkpoint keeps this many. */
const STORED_TEMPLATES = 2000;

export interface SaveOptions extends FormatOptions {
  /** Keep checkpoints, and go on from the last one if there is one. */
  resume?: boolean;
  /** Seconds between checkpoints. Default: 1. */
  checkpointInterval?: number;
}

function formatDigest({ format = "txt", source, rationale, domain, variant }: FormatOptions): string {
  return digest(format, source, rationale, ...(domain || variant ? [domain, variant] : []));
}

/** Goes on from the checkpoint if there is a fingerprint to compare it with, or starts the output. */
async function openDraft(session: LedgerSession, target: string, fingerprint: Fingerprint | undefined) {
  const { stats } = session;
  const { onNotice } = session.options;
  const path = partialPaths(target).checkpoint;
  const checkpoint = fingerprint && (await readCheckpoint(path, fingerprint));
  if (checkpoint && canContinue(target, checkpoint)) {
    addStats(stats, checkpoint.stats);
    session.source.observer?.restore(checkpoint.observer);
    onNotice?.(`Resuming ${target} after ${stats.articles} articles and ${stats.emitted} sentences.`);
    const upgrade = upgradeBetween(checkpoint.fingerprint, fingerprint);
    if (upgrade)
      onNotice?.(`${target} was begun by ${upgrade}. The cap still holds, and nothing is repeated.`);
    return {
      draft: await PartialOutput.continue(target, checkpoint, session.used),
      from: checkpoint.position,
    };
  }
  const wasBegun = existsSync(path);
  const draft = await PartialOutput.start(target, Boolean(fingerprint ?? session.ledger));
  const why = checkpoint ? "the unfinished output is gone" : "--resume is not given";
  if (wasBegun) onNotice?.(`${target}: starting again, as ${why}.`);
  return { draft };
}

/** Writes a run's picks to a file that the caller has locked. Undefined if an earlier run had finished it. */
export async function savePicks(
  session: LedgerSession,
  layout: OutputLayout,
  target: string,
  options: SaveOptions,
): Promise<string[] | undefined> {
  const { resume = false, checkpointInterval = 1 } = options;
  const { ledger, stats } = session;
  const { onNotice } = session.options;
  const settings: Fingerprint = resume
    ? { ...session.fingerprint(), input: session.source.stamp(), format: formatDigest(options) }
    : {};
  const run = resume ? digest(decisiveFields(settings), resolve(target)) : "";
  if (resume && ledger?.header?.run === run && existsSync(target)) {
    onNotice?.(`${target} is already finished, and the ledger has its sentences.`);
    return undefined;
  }
  const fingerprint = { ...settings, ledger: session.ledgerDigest };
  const { draft, from } = await openDraft(session, target, resume ? fingerprint : undefined);
  try {
    if (!from) await draft.append(layout.header);
    let checkpointAt = -Infinity;
    for await (const { taken, entries, position } of session.picks(layout.fits, from)) {
      await draft.append(textOfPicks(taken, layout), entries);
      if (!resume || !position || performance.now() - checkpointAt < checkpointInterval * 1000) continue;
      checkpointAt = performance.now();
      const observer = session.source.observer?.save();
      await draft.checkpoint({
        fingerprint,
        position,
        stats: rankedStats(stats, STORED_TEMPLATES),
        observer,
      });
    }
    await draft.append(layout.footer(stats));
    return await draft.publish(layout, ledger && { ledger, run }, onNotice);
  } catch (error) {
    await draft.close();
    const isNeeded = resume || ledger?.committing || error instanceof UnnamedWorkError;
    if (!isNeeded) await draft.discard();
    throw error;
  }
}
