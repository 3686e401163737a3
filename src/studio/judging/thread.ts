import { Piscina } from "piscina";
import { messageOf, UsageError } from "../../core/errors.js";
import { Turns } from "../turns.js";
import { WORDING } from "../wording.js";
import type { JudgingSetup, RuleSource, SampleJudge } from "./sample-judge.js";
import type { JudgingCall } from "./worker.js";

type Method = keyof SampleJudge;
type Answer<Name extends Method> = Promise<Awaited<ReturnType<SampleJudge[Name]>>>;

/** A `SampleJudge` on a thread of its own: the page stays alive, and a pattern that never ends can be stopped. */
export class JudgingThread {
  /** The seconds after which rules count as too slow: dozens of times what the sample takes. */
  patience = 30;
  private readonly pool: Piscina;
  private readonly turns = new Turns();
  private lastGood?: RuleSource;

  constructor(setup: JudgingSetup) {
    const filename = new URL("./worker.js", import.meta.url).href;
    // With atomics the thread never idles, and only then does it free the patterns of earlier rules.
    this.pool = new Piscina({
      filename,
      workerData: setup,
      minThreads: 1,
      maxThreads: 1,
      atomics: "disabled",
    });
  }

  call<Name extends Method>(method: Name, argument: Parameters<SampleJudge[Name]>[0]): Answer<Name> {
    return this.turns.take(() => this.run({ method, argument })) as Answer<Name>;
  }

  close(): Promise<void> {
    return this.pool.destroy();
  }

  private async run(call: JudgingCall): Promise<unknown> {
    const signal = AbortSignal.timeout(this.patience * 1000);
    try {
      const answer: unknown = await this.pool.run(call, { signal });
      if (call.method === "use") this.lastGood = call.argument as RuleSource;
      return answer;
    } catch (error) {
      if (!signal.aborted) throw new UsageError(messageOf(error), { cause: error });
      // The thread was ended, and the new one has no verdicts yet.
      if (this.lastGood) await this.pool.run({ method: "use", argument: this.lastGood });
      throw new UsageError(WORDING.server.tooSlow(this.patience));
    }
  }
}
