// One tab runs the engine, and the others send their requests to it, as they do to `sayable studio`.
// When that tab closes, the next takes over.
import { isNotLoaded } from "../../core/errors.js";
import { randomName } from "../engine/stored/json-file.js";
import { WORDING } from "../wording.js";
import type { EngineReply, EngineRequest, EngineSetup } from "./engine-worker.js";
import { type HelperRequest, Helpers } from "./helpers.js";
import type { Unstored } from "./storage.js";
import { startWebWorker } from "./workers.js";

/** A tab that takes no request for so long is asleep, or has another version of the site. */
const PATIENCE_MILLISECONDS = 5000;

type TabMessage =
  | { id: string; request: EngineRequest; version: string }
  | { taken: string }
  | EngineReply
  | { unstored: Unstored }
  /** A tab has started the engine, or has just been opened. */
  | "leading"
  | "joined";

interface Waiting {
  request: EngineRequest;
  isTaken: boolean;
  settle(reply: EngineReply): void;
}

interface Options extends Omit<EngineSetup, "unstored"> {
  engineWorker: string;
  version: string;
  /** Settles when workers may be started. */
  ready: Promise<unknown>;
  onUnstored(unstored: Unstored): void;
  onProblem(message: string): void;
}

export class SharedEngine {
  private readonly waiting = new Map<string, Waiting>();
  /** The ids of all tabs' requests that this tab's engine is at. */
  private readonly underWay = new Set<string>();
  private unstored: Unstored = { files: new Map() };
  private channel?: BroadcastChannel;
  private queueing = new AbortController();
  private worker?: Promise<Worker>;
  isLeading = false;

  constructor(private readonly options: Options) {
    this.join().catch(() => this.lead());
  }

  /** Those that have no answer yet, in order. */
  get unanswered(): EngineRequest[] {
    return [...this.waiting.values()].map(({ request }) => request);
  }

  async ask(request: EngineRequest): Promise<unknown> {
    const id = randomName();
    const reply = await new Promise<EngineReply>((settle) => {
      this.waiting.set(id, { request, isTaken: false, settle });
      this.send(id);
    });
    if ("refusal" in reply) throw new Error(reply.refusal);
    return reply.answer;
  }

  /** It rejects where the browser allows no locks. Then the storage still lets only one engine write. */
  private async join(): Promise<void> {
    this.channel = new BroadcastChannel(this.options.storageName);
    this.channel.onmessage = ({ data }: MessageEvent<TabMessage>) => this.hear(data);
    this.tell("joined");
    await this.takeLock({ signal: this.queueing.signal });
  }

  private async takeLock(how: LockOptions): Promise<void> {
    let wasHeld = false;
    const hold = () => new Promise(() => ((wasHeld = true), this.lead()));
    try {
      await navigator.locks.request(this.options.storageName, how, hold);
    } catch (error) {
      if (!wasHeld && !how.signal?.aborted) throw error;
      // Another tab took it. What only this tab holds stays until the user has saved it.
      if (wasHeld && this.unstored.files.size === 0) location.reload();
    }
  }

  private lead(): void {
    this.isLeading = true;
    this.tell("leading");
    this.sendAgain();
  }

  private send(id: string): void {
    const waiting = this.waiting.get(id)!;
    if (this.isLeading) return void this.giveToWorker(id, waiting.request);
    waiting.isTaken = false;
    this.tell({ id, request: waiting.request, version: this.options.version });
    const takeOver = () => {
      if (waiting.isTaken || this.isLeading || this.queueing.signal.aborted) return;
      if (document.hidden) return void setTimeout(takeOver, PATIENCE_MILLISECONDS);
      this.queueing.abort();
      this.takeLock({ steal: true }).catch(() => this.lead());
    };
    setTimeout(takeOver, PATIENCE_MILLISECONDS);
  }

  /** A second undo would take back another step. */
  private sendAgain(): void {
    for (const [id, { request, isTaken }] of this.waiting) {
      if (isTaken && "call" in request && request.call === "undo") this.settle({ id, answer: null });
      else this.send(id);
    }
  }

  private hear(message: TabMessage): void {
    if (this.isLeading) {
      if (message === "joined") this.tell({ unstored: this.unstored });
      if (typeof message === "string" || !("request" in message)) return;
      if (message.version !== this.options.version) return;
      this.tell({ taken: message.id });
      void this.giveToWorker(message.id, message.request);
    } else if (message === "leading") this.sendAgain();
    else if (message === "joined" || "request" in message) return;
    else if ("taken" in message) Object.assign(this.waiting.get(message.taken) ?? {}, { isTaken: true });
    else if ("unstored" in message) this.options.onUnstored((this.unstored = message.unstored));
    else this.settle(message);
  }

  private tell(message: TabMessage): void {
    this.channel?.postMessage(message);
  }

  private settle(reply: EngineReply): void {
    const waiting = this.waiting.get(reply.id);
    this.waiting.delete(reply.id);
    this.underWay.delete(reply.id);
    if (waiting) Object.assign(waiting, { isTaken: true }).settle(reply);
    else if (this.isLeading) this.tell(reply);
  }

  private async giveToWorker(id: string, request: EngineRequest): Promise<void> {
    if (this.underWay.has(id)) return;
    this.underWay.add(id);
    (await (this.worker ??= this.startWorker())).postMessage({ id, request });
  }

  /** After one that has ended, the next request starts another, from what is stored and what this tab holds. */
  private async startWorker(): Promise<Worker> {
    const { options } = this;
    const { engineWorker, storageName, taskWorker, judgingWorker } = options;
    await options.ready;
    const worker = startWebWorker(engineWorker);
    const helpers = new Helpers();
    worker.onmessage = ({ data }: MessageEvent<EngineReply | HelperRequest | { unstored: Unstored }>) => {
      if ("helperUrl" in data) return helpers.start(data);
      if ("id" in data) return this.settle(data);
      options.onUnstored((this.unstored = data.unstored));
      this.tell(data);
    };
    worker.onerror = ({ message }) => {
      const refusal = isNotLoaded(message) ? WORDING.site.notLoaded : WORDING.site.engineEnded;
      worker.onerror = null;
      worker.terminate();
      helpers.stopAll();
      this.worker = undefined;
      options.onProblem(refusal);
      for (const id of this.underWay) this.settle({ id, refusal });
    };
    worker.postMessage({
      storageName,
      taskWorker,
      judgingWorker,
      unstored: this.unstored,
    } satisfies EngineSetup);
    return worker;
  }
}
