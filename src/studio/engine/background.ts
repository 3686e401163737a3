import { messageOf, UsageError } from "../../core/errors.js";
import type { ReadProgress } from "../../tasks/run/options.js";
import type { WorkState, WorkStep } from "../protocol.js";
import { WORDING } from "../wording.js";

/** A damaged dump can give thousands. */
const MOST_NOTICES = 20;

/** What a job passes on to the library. */
export interface WorkHooks {
  signal: AbortSignal;
  onProgress: (progress: ReadProgress & { sentences?: number }) => void;
  onNotice: (message: string) => void;
  /** A download's connection has failed, and is tried again. */
  onRetry: () => void;
}

/** Names the step that begins. */
export type BeginStep = (step: WorkStep) => WorkHooks;

/** The one long job that runs beside the page's requests, with its progress and its outcome. */
export class BackgroundWork {
  state?: WorkState;
  problem?: string;
  readonly notices = new Set<string>();
  private running?: { controller: AbortController; ended: Promise<void> };

  start(first: WorkStep, job: (begin: BeginStep) => Promise<void>): void {
    if (this.running) throw new UsageError(WORDING.server.busy);
    const controller = new AbortController();
    const begin: BeginStep = (step) => this.begin(step, controller.signal);
    this.dismiss();
    begin(first);
    const ended = job(begin)
      .catch((error: unknown) => {
        if (!controller.signal.aborted) this.problem = messageOf(error);
      })
      .finally(() => {
        this.running = undefined;
        this.state = undefined;
      });
    this.running = { controller, ended };
  }

  async cancel(): Promise<void> {
    this.running?.controller.abort();
    await this.running?.ended;
  }

  dismiss(): void {
    this.problem = undefined;
    this.notices.clear();
  }

  private begin(step: WorkStep, signal: AbortSignal): WorkHooks {
    signal.throwIfAborted();
    const state: WorkState = (this.state = { step });
    return {
      signal,
      onProgress: ({ bytes, totalBytes, sentences }) => {
        const share = totalBytes ? Math.min(1, bytes / totalBytes) : undefined;
        Object.assign(state, { sentences, share }, step === "download" && { bytes, totalBytes });
      },
      onRetry: () => (state.retries = (state.retries ?? 0) + 1),
      onNotice: (message) => {
        if (this.notices.size < MOST_NOTICES) this.notices.add(message);
      },
    };
  }
}
