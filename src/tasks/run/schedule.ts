import { abandon, ahead } from "../../formats/bytes/streams.js";
import { planInputs, type PlanOptions } from "./input-plans.js";
import type { InputRange } from "./inputs.js";
import type { Piece } from "./pieces.js";
import type { SourcePlan } from "./plan.js";
import { startPiece, type RunningPiece, stitch, type OrderedResult } from "./stitch.js";

export interface ScheduleOptions extends PlanOptions {
  /** Told of each plan, so that it can be cleaned up however the run ends. */
  onPlan: (plan: SourcePlan) => void;
}

/** A stitched result with its source. The last of a source has `done`. */
export type ScheduledResult = OrderedResult & { plan: SourcePlan; done?: boolean };

/** A source's own pieces follow its plan. `beyond` ends them, with the first piece of the next shard if any. */
type Event = { plan: SourcePlan } | RunningPiece | { beyond: Piece | undefined };

async function* startAll(ranges: InputRange[], options: ScheduleOptions): AsyncGenerator<Event> {
  for await (const plan of planInputs(ranges, options)) {
    options.onPlan(plan);
    yield { plan };
    let next = await plan.pieces.next();
    for (; !next.done && next.value.offset < plan.end; next = await plan.pieces.next()) {
      yield startPiece(next.value, plan, options.runner);
    }
    yield { beyond: next.done ? undefined : next.value };
  }
}

/** Keeps the threads supplied across all sources, and gives what comes back in input order. */
export async function* schedule(
  ranges: InputRange[],
  options: ScheduleOptions,
): AsyncGenerator<ScheduledResult> {
  const { runner } = options;
  // A small file is three events for one task.
  const events = ahead(startAll(ranges, options), 2 * runner.width);
  async function* runningPieces(plan: SourcePlan): AsyncGenerator<RunningPiece> {
    let event = (await events.next()).value as Event;
    for (; "piece" in event; event = (await events.next()).value as Event) yield event;
    for (let piece = (event as { beyond?: Piece }).beyond; piece;) {
      yield startPiece(piece, plan, runner);
      piece = (await plan.pieces.next()).value as Piece | undefined;
    }
  }
  for await (const event of events) {
    const { plan } = event as { plan: SourcePlan };
    for await (const result of stitch(plan, runningPieces(plan), runner)) yield { ...result, plan };
    abandon(plan.pieces);
    yield { plan, done: true };
  }
}
