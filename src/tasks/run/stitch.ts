import { copyOf } from "../../core/base/bytes.js";
import type { Bzip2Block } from "../../formats/packing/bzip2/read/blocks.js";
import { isFileLoader, isStreamLoader } from "../../formats/loader.js";
import { TOO_LARGE } from "./task-handler.js";
import type { TaskRunner } from "./task-runner.js";
import type { Task, TaskResult } from "./task.js";
import type { Position } from "./options.js";
import type { Piece } from "./pieces.js";
import type { SourcePlan } from "./plan.js";
import { Seam } from "./seam.js";

/** A piece whose task is under way. */
export interface RunningPiece {
  piece: Piece;
  taskResult?: Promise<TaskResult>;
}

/** One source's results in input order. A result may still be under way. */
export interface OrderedResult {
  taskResult?: TaskResult | Promise<TaskResult>;
  damage?: string;
  position?: Omit<Position, "source" | "member" | "format" | "records">;
  bytesRead?: number;
}

type Finished = { piece: Piece; taskResult: TaskResult } | { offset: number; damage: string };

/** How a plan's tasks are to be read. */
function readingOf({
  name,
  publicName,
  loader,
  context,
  thinning,
  isOneOfMany,
}: SourcePlan): Omit<Task, "input"> {
  return { loader: loader?.name, context, thinning, name, publicName, isOneOfMany };
}

/** A piece of the next shard is only decoded. */
export function startPiece(piece: Piece, plan: SourcePlan, runner: TaskRunner): RunningPiece {
  const { input, opens, closes, endsInput, skipBytes } = piece;
  if (!input) return { piece };
  const reading = { ...readingOf(plan), opens, closes, endsInput, skipBytes };
  return { piece, taskResult: runner.run(piece.offset < plan.end ? { input, ...reading } : { input }) };
}

async function* finish(pieces: AsyncIterable<RunningPiece>): AsyncGenerator<Finished> {
  for await (const { piece, taskResult } of pieces) {
    yield taskResult
      ? { piece, taskResult: await taskResult }
      : { offset: piece.offset, damage: piece.damage! };
  }
}

async function* finishBlocks(
  pieces: AsyncIterable<RunningPiece>,
  plan: SourcePlan,
  runner: TaskRunner,
): AsyncGenerator<Finished> {
  const { checkBlocks } = await import("../../formats/packing/bzip2/read/recover.js");
  const attempt = async ({ piece, taskResult: running }: RunningPiece) => {
    const taskResult = await running;
    const good = taskResult && taskResult.block !== "corrupt";
    return { result: good ? { piece, taskResult } : undefined, exact: taskResult?.block !== "inexact" };
  };
  let resumed: Piece | undefined;
  async function* attempts() {
    for await (const entry of pieces) {
      if (entry.piece.opens) resumed = entry.piece;
      yield { marker: entry.piece.marker!, ...(await attempt(entry)) };
    }
  }
  const retry = (block: Bzip2Block) => {
    const piece = { offset: block.position, bytesRead: block.position / 8 };
    const base = resumed?.offset === block.position ? resumed : piece;
    return attempt(startPiece({ ...base, input: { kind: "block", block } }, plan, runner));
  };
  for await (const entry of checkBlocks(attempts(), retry, plan.bzip2!)) {
    yield "damage" in entry ? { offset: entry.position, damage: entry.damage } : entry.result;
  }
}

/** Puts the records that span pieces back together, and has them read in their place. */
export async function* stitch(
  plan: SourcePlan,
  pieces: AsyncIterable<RunningPiece>,
  runner: TaskRunner,
): AsyncGenerator<OrderedResult> {
  const { loader, context } = plan;
  const finished = plan.bzip2 ? finishBlocks(pieces, plan, runner) : finish(pieces);
  if (!loader || !isStreamLoader(loader)) {
    for await (const entry of finished) {
      if ("damage" in entry) yield { damage: entry.damage };
      else
        yield {
          ...entry,
          position: loader && isFileLoader(loader) ? undefined : { offset: entry.piece.offset + 1, skip: 0 },
          bytesRead: entry.piece.bytesRead,
        };
    }
    return;
  }

  const seam = new Seam(loader, context, plan.startsInRecord ?? false);
  function* read(bytes: Uint8Array, flags: Pick<Task, "besideGap" | "endsInput">): Generator<OrderedResult> {
    if (bytes.length === 0) return;
    const input = { kind: "bytes", bytes: copyOf(bytes) } as const;
    yield {
      taskResult: runner.run({ input, ...readingOf(plan), opens: true, closes: true, ...flags }),
    };
  }
  const closeSeam = (endsInput = false) => {
    const besideGap = seam.afterGap;
    return read(seam.take(), { besideGap, endsInput });
  };

  let overrun = 0;
  for await (const entry of finished) {
    if ("damage" in entry) {
      const bytes = seam.take();
      if (!loader.lacksEndMarks) yield* read(bytes, { besideGap: true });
      if (entry.offset >= plan.end) return;
      yield { damage: entry.damage };
      seam.afterGap = true;
      seam.dropping = loader.lacksEndMarks ?? false;
      continue;
    }
    const { piece, taskResult } = entry;
    if (piece.offset >= plan.end) {
      if (seam.addUntilRecord(taskResult.head!, overrun)) {
        yield* closeSeam();
        return;
      }
      overrun += taskResult.head!.length;
    } else {
      if (taskResult.head) seam.add(taskResult.head);
      if (taskResult.tail) {
        yield* closeSeam();
        yield {
          taskResult,
          position: { offset: piece.offset, skip: taskResult.tailOffset! },
          bytesRead: piece.bytesRead,
        };
        seam.add(taskResult.tail);
      }
    }
    if (!seam.isTooLarge) continue;
    const besideGap = seam.afterGap;
    yield* read(seam.takeWholeRecords(), { besideGap });
    const lost = seam.shrink();
    if (lost) yield { taskResult: { records: 1, problems: [{ record: 0, reason: TOO_LARGE, ...lost }] } };
  }
  yield* closeSeam(true);
}
