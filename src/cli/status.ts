export const STATUS = { done: 0, failed: 1, wrongUsage: 2, skippedInput: 3 };

const SIGNAL_STATUS = { SIGINT: 130, SIGTERM: 143 };
const CLEAN_UP_MILLISECONDS = 5000;

/** Ends a run early: at Ctrl-C, or when its output is closed. */
class Interruption {
  status?: number;
  private controller?: AbortController;

  /** For a command that has something to put in order first. Any other ends at once. */
  get signal(): AbortSignal {
    if (!this.controller) {
      this.controller = new AbortController();
      for (const [name, status] of Object.entries(SIGNAL_STATUS))
        process.on(name, () => this.stop(status, true));
    }
    return this.controller.signal;
  }

  stop(status: number, insist = false): void {
    if (!this.controller || (insist && this.status !== undefined)) process.exit(status);
    this.status ??= status;
    this.controller.abort();
    setTimeout(() => process.exit(this.status), CLEAN_UP_MILLISECONDS).unref();
  }
}

export const interruption = new Interruption();
