import { UsageError } from "../../errors.js";
import type { Bzip2Block } from "../../input/bzip2/blocks.js";
import type { Source } from "../../input/source.js";
import type { Loader } from "../../loaders/loader.js";
import { abandon, ahead, mapAhead } from "../../streams.js";
import type { Runner } from "../pool/runner.js";
import { type Identified, identify } from "./identify.js";
import type { Share } from "./inputs.js";
import type { InputKind, Position } from "./options.js";
import { type Piece, type Plan, planArticles, planSource } from "./pieces.js";
import { start, type Started, stitch, type Stitched } from "./stitch.js";

export interface Dealing {
  runner: Runner;
  loaders: Loader[];
  kind: InputKind;
  from?: string;
  resumed?: Position;
  /** Told of each plan, so that it can be cleaned up however the run ends. */
  onPlan: (plan: Plan) => void;
}

/** A stitched result with its source. The last of a source has `done`. */
export type Dealt = Stitched & { plan: Plan; done?: boolean };

async function* plans(shares: Share[], dealing: Dealing): AsyncGenerator<Plan> {
  const { runner, resumed } = dealing;
  const decodeBlock = async (block: Bzip2Block) => {
    const outcome = await runner.run({ payload: { kind: "block", block } });
    return outcome.head && { bytes: outcome.head, exact: outcome.block === "exact" };
  };
  // Looking into the next files early keeps the threads fed from a folder of small ones; a server is spared that.
  const width = shares.every(({ source }) => "path" in source) ? runner.width : 1;
  const identified = mapAhead(shares, width, async (share) => ({
    share,
    format:
      "articles" in share.source ? undefined : await identify(share.source, { ...dealing, decodeBlock }),
  }));
  /** Stray files in a folder, held back until it is clear that the folder is the right one. */
  let strays: { share: Share; reason: string }[] = [];
  let anyReadable = resumed !== undefined || shares[0]?.index !== 0;
  for await (const { share, format } of identified) {
    const { source, index } = share;
    if (format && "unreadable" in format) {
      if (!(source as Source).inFolder) throw new UsageError(`${source.name}: ${format.unreadable}.`);
      if (share.start === 0) strays.push({ share, reason: format.unreadable });
      if (!anyReadable) continue;
    }
    anyReadable = true;
    for (const stray of strays) yield strayPlan(stray.share, stray.reason);
    strays = [];
    if ("articles" in source) {
      yield planArticles(source.name, index, source.articles);
    } else if (!("unreadable" in format!)) {
      const unwrapping = { name: source.name, decodeBlock, width: runner.width };
      const from = resumed?.source === index && resumed.offset + resumed.skip > 0 ? resumed : undefined;
      const plan = await planSource({ ...share, source }, format as Identified, unwrapping, from);
      if (plan) yield plan;
    }
  }
  if (strays[0]) throw new UsageError(`${strays[0].share.source.name}: ${strays[0].reason}.`);
}

function strayPlan({ source, index }: Share, reason: string): Plan {
  const pieces = [{ offset: 0, damage: `the whole file is left out: ${reason}`, bytesRead: 0 }].values();
  return { name: source.name, index, end: Infinity, pieces: { next: () => Promise.resolve(pieces.next()) } };
}

/** A source's own pieces follow its plan. `beyond` ends them, with the first piece of the next shard if any. */
type Event = { plan: Plan } | Started | { beyond: Piece | undefined };

async function* startAll(shares: Share[], dealing: Dealing): AsyncGenerator<Event> {
  for await (const plan of plans(shares, dealing)) {
    dealing.onPlan(plan);
    yield { plan };
    let next = await plan.pieces.next();
    for (; !next.done && next.value.offset < plan.end; next = await plan.pieces.next()) {
      yield start(next.value, plan, dealing.runner);
    }
    yield { beyond: next.done ? undefined : next.value };
  }
}

/** Keeps the threads supplied across all sources, and gives what comes back in input order. */
export async function* deal(shares: Share[], dealing: Dealing): AsyncGenerator<Dealt> {
  const { runner } = dealing;
  // A small file is three events for one task.
  const events = ahead(startAll(shares, dealing), 2 * runner.width);
  async function* startedOf(plan: Plan): AsyncGenerator<Started> {
    let event = (await events.next()).value as Event;
    for (; "piece" in event; event = (await events.next()).value as Event) yield event;
    for (let piece = (event as { beyond?: Piece }).beyond; piece;) {
      yield start(piece, plan, runner);
      piece = (await plan.pieces.next()).value as Piece | undefined;
    }
  }
  for await (const event of events) {
    const { plan } = event as { plan: Plan };
    for await (const stitched of stitch(plan, startedOf(plan), runner)) yield { ...stitched, plan };
    abandon(plan.pieces);
    yield { plan, done: true };
  }
}
