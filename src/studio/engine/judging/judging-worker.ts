import { messageOf, UsageError } from "../../../core/errors.js";
import type { Rules } from "../../../core/rules/rules.js";
import { Pool, type StartWorker, WorkerLost } from "../../../tasks/run/pool.js";
import { WORDING } from "../../wording.js";
import { Turns } from "../turns.js";
import type { JudgingCall, SampleJudge } from "./sample-judge.js";
import { type JudgingSetup } from "./overview.js";

type Method = keyof SampleJudge;
type Answer<Name extends Method> = Promise<Awaited<ReturnType<SampleJudge[Name]>>>;

/** The seconds after which rules count as too slow: dozens of times what the sample takes. */
const PATIENCE = 30;

/** A `SampleJudge` in a worker of its own: the page stays alive, and a pattern that never ends can be stopped. */
export class JudgingWorker {
  private readonly pool: Pool<JudgingCall, unknown>;
  private readonly turns = new Turns();
  private lastGood?: Rules;
  /** A worker that takes the place of a lost one has no verdicts yet. */
  private isNew = false;

  constructor(
    start: StartWorker,
    setup: JudgingSetup,
    private readonly patience = PATIENCE,
  ) {
    const watched: StartWorker = (onMessage, onEnd) =>
      start(onMessage, (error) => {
        this.isNew = true;
        onEnd(error);
      });
    this.pool = new Pool({ start: watched, setup, size: 1, timeoutSeconds: patience });
  }

  call<Name extends Method>(method: Name, argument: Parameters<SampleJudge[Name]>[0]): Answer<Name> {
    return this.turns.take(() => this.run({ method, argument })) as Answer<Name>;
  }

  close(): Promise<void> {
    return this.pool.close();
  }

  private async run(call: JudgingCall): Promise<unknown> {
    try {
      if (this.isNew && this.lastGood) await this.pool.run({ method: "use", argument: this.lastGood });
      this.isNew = false;
      const answer = await this.pool.run(call);
      if (call.method === "use") this.lastGood = call.argument as Rules;
      return answer;
    } catch (error) {
      const { tooSlow, workerLost } = WORDING.server;
      const loss =
        error instanceof WorkerLost && (error.hung ? tooSlow(this.patience) : workerLost(error.message));
      throw new UsageError(loss || messageOf(error), { cause: error });
    }
  }
}
