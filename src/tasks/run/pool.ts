// The one pool of workers. Its host only starts them: threads in Node, web workers in a browser.
import { messageOf, SayableError, UsageError } from "../../core/errors.js";
import { deferred } from "../../formats/bytes/streams.js";

/** The pool's end of a worker. */
export interface WorkerLink {
  post(message: unknown): void;
  /** `onEnd` must follow, after the last message. */
  stop(): unknown;
  /** Told whether the worker has work, so that an idle one need not keep a process alive. */
  setBusy?(isBusy: boolean): void;
  /** Shared memory, if the host has any, for the worker's record and its count of calls of `at`. Else it sends messages. */
  place?: Int32Array;
}

export type StartWorker = (
  onMessage: (message: unknown) => void,
  onEnd: (error: unknown) => void,
) => WorkerLink;

/** The worker's own end: a `MessagePort` in a browser, `parentPort` in Node. */
export interface WorkerPort {
  postMessage(message: unknown): void;
  addEventListener(type: "message", listener: (event: unknown) => void): void;
}

/** `at` takes the number, from 1, of the record that the work has reached, or 0 for none. Each call restarts the timeout, which runs only in a record. */
export type Handler<Request, Answer> = (
  request: Request,
  at: (record: number) => void,
) => Answer | Promise<Answer>;

type ToWorker = { setup: unknown; place?: Int32Array } | { request: unknown; traced: boolean };

/** An error's class does not survive the way between threads, so a user's error travels as data. */
type Reply = { answer: unknown } | { refusal: string; isUsage: boolean } | { failure: unknown };
type FromWorker = Reply | { at: number };

/** A worker crashed, or was ended as it hung. */
export class WorkerLost extends Error {
  constructor(
    cause: unknown,
    readonly hung: boolean,
    /** The record that it was at, or 0. Unknown without shared memory, unless the request was `traced`. */
    readonly record: number | undefined,
  ) {
    super(messageOf(cause), { cause });
  }
}

/** A message for each record would cost as much as the work on a short one. */
const MILLISECONDS_BETWEEN_PLACES = 100;

export const workersFail = (cause: unknown) =>
  new SayableError(`The worker threads keep failing: ${messageOf(cause)}`, { cause });

function failToStart(error: unknown): never {
  throw error instanceof SayableError ? error : workersFail(error);
}

/** The main function of a worker. It answers requests one at a time, in order. */
export function servePool<Setup, Request, Answer>(
  port: WorkerPort,
  createHandler: (setup: Setup) => Handler<Request, Answer> | Promise<Handler<Request, Answer>>,
): void {
  let handler: Promise<Handler<Request, Answer>>;
  let place: Int32Array | undefined;
  let last = Promise.resolve();

  async function answer(request: Request, traced: boolean): Promise<void> {
    let saidAt = -Infinity;
    function at(record: number): void {
      if (place) {
        place[0] = record;
        place[1]!++;
      } else if (traced || record === 0 || performance.now() - saidAt > MILLISECONDS_BETWEEN_PLACES) {
        saidAt = performance.now();
        port.postMessage({ at: record });
      }
    }
    try {
      port.postMessage({ answer: await (await handler)(request, at) });
    } catch (error) {
      port.postMessage(
        error instanceof SayableError
          ? { refusal: error.message, isUsage: error instanceof UsageError }
          : { failure: error instanceof Error ? error : String(error) },
      );
    }
    if (place) place[0] = 0;
  }

  port.addEventListener("message", (event) => {
    const message = (event as { data: ToWorker }).data;
    if ("request" in message) {
      last = last.then(() => answer(message.request as Request, message.traced));
      return;
    }
    place = message.place;
    // If this fails, the first request reports it.
    handler = deferred(
      Promise.resolve(message.setup as Setup)
        .then(createHandler)
        .catch(failToStart),
    );
  });
}

/** What the pool uses of a browser's `Worker`. */
interface WebWorker {
  postMessage(message: unknown): void;
  terminate(): void;
  addEventListener(type: "message" | "error", listener: (event: unknown) => void): void;
}

/** For a browser. */
export function webWorkers(create: () => WebWorker): StartWorker {
  return (onMessage, onEnd) => {
    const worker = create();
    let hasEnded = false;
    function end(error: unknown): void {
      if (hasEnded) return;
      hasEnded = true;
      worker.terminate();
      queueMicrotask(() => onEnd(error));
    }
    worker.addEventListener("message", (event) => hasEnded || onMessage((event as { data: unknown }).data));
    worker.addEventListener("error", (event) => end((event as Partial<Error>).message ?? "it did not start"));
    return { post: (message) => worker.postMessage(message), stop: () => end("it ended") };
  };
}

/** A stall is counted in ticks, not by the clock, so that a laptop's sleep is no hang. */
const TICKS_A_TIMEOUT = 10;
/** A worker holds its next request already, so that it never waits for the pool. */
const REQUESTS_A_WORKER = 2;

interface Order {
  request: unknown;
  traced: boolean;
  settle: (outcome: Reply) => void;
}

/** One worker, with its orders. It is at the first. */
class Member {
  readonly orders: Order[] = [];
  private readonly link: WorkerLink;
  private saidRecord = 0;
  private messages = 0;
  private stall = { order: undefined as Order | undefined, record: 0, calls: 0, ticks: 0 };
  private isStopping = false;

  constructor({ start, setup }: PoolOptions, onReply: () => void, onEnd: (loss: WorkerLost) => void) {
    const onMessage = (message: FromWorker) => {
      this.saidRecord = "at" in message ? message.at : 0;
      this.messages++;
      if ("at" in message) return;
      this.orders.shift()?.settle(message);
      if (this.orders.length === 0 && !this.isStopping) this.link.setBusy?.(false);
      onReply();
    };
    this.link = start(onMessage as (message: unknown) => void, (error) => onEnd(this.lossBy(error)));
    this.link.setBusy?.(false);
    this.link.post({ setup, place: this.link.place } satisfies ToWorker);
  }

  give(order: Order): void {
    try {
      this.link.post({ request: order.request, traced: order.traced } satisfies ToWorker);
    } catch (failure) {
      return order.settle({ failure });
    }
    this.orders.push(order);
    this.link.setBusy?.(true);
  }

  /** Ends the worker if it has been at one record for `TICKS_A_TIMEOUT` calls. */
  tick(): void {
    if (this.isHung) return;
    const { record, stall } = this;
    const order = this.orders[0];
    const calls = this.link.place?.[1] ?? this.messages;
    const isStalled = record > 0 && calls === stall.calls && order === stall.order;
    this.stall = { order, record, calls, ticks: isStalled ? stall.ticks + 1 : 0 };
    if (this.isHung) this.stop();
  }

  stop(): unknown {
    this.isStopping = true;
    return this.link.stop();
  }

  private get record(): number {
    return this.link.place?.[0] ?? this.saidRecord;
  }

  private get isHung(): boolean {
    return this.stall.ticks >= TICKS_A_TIMEOUT;
  }

  private lossBy(error: unknown): WorkerLost {
    const { isHung, stall } = this;
    const order = this.orders[0];
    // One that hung may have got on at the last moment.
    if (isHung && stall.order !== order) return new WorkerLost(error, false, 0);
    const isExact = this.link.place !== undefined || order?.traced;
    return new WorkerLost(error, isHung, isExact ? (isHung ? stall.record : this.record) : undefined);
  }
}

export interface PoolOptions {
  start: StartWorker;
  /** The most workers. They are started as they are needed. */
  size: number;
  /** Plain data for each worker's `createHandler`. */
  setup?: unknown;
  /** After so long at one record a worker is ended. Default: never. */
  timeoutSeconds?: number;
}

/** A worker that is lost costs only the request that it was at, which fails with `WorkerLost`. */
export class Pool<Request, Answer> {
  private readonly members = new Set<Member>();
  private readonly waiting: Order[] = [];
  private watchdog?: ReturnType<typeof setInterval>;
  private isClosed = false;

  constructor(private readonly options: PoolOptions) {}

  /** Starts all workers now, for a caller that knows of much work. */
  fill(): void {
    while (this.members.size < this.options.size) this.addMember();
  }

  /** With `traced`, the worker tells of each record that it begins. */
  async run(request: Request, traced = false): Promise<Answer> {
    const reply = await new Promise<Reply>((settle) => {
      this.waiting.push({ request, traced, settle });
      this.dispatch();
    });
    if ("answer" in reply) return reply.answer as Answer;
    if ("refusal" in reply) throw new (reply.isUsage ? UsageError : SayableError)(reply.refusal);
    throw reply.failure;
  }

  async close(): Promise<void> {
    this.isClosed = true;
    this.dispatch();
    await Promise.all([...this.members].map((member) => member.stop()));
  }

  private addMember(): void {
    const member: Member = new Member(
      this.options,
      () => this.dispatch(),
      (loss) => {
        this.members.delete(member);
        if (!this.isClosed) member.orders.shift()?.settle({ failure: loss });
        this.waiting.unshift(...member.orders);
        this.dispatch();
      },
    );
    this.members.add(member);
  }

  private dispatch(): void {
    const { members, waiting } = this;
    if (this.isClosed)
      for (const { settle } of waiting.splice(0)) settle({ failure: new Error("the run has ended") });
    const countBusy = () => [...members].filter(({ orders }) => orders.length > 0).length;
    const needed = waiting.length && Math.min(this.options.size, countBusy() + waiting.length);
    while (members.size < needed) this.addMember();
    for (let load = 0; load < REQUESTS_A_WORKER; load++) {
      for (const member of members)
        while (member.orders.length === load && waiting.length > 0) member.give(waiting.shift()!);
    }
    this.watch(!this.isClosed && countBusy() > 0);
  }

  /** The timer runs only while there is work, so an idle pool keeps no process alive. */
  private watch(isBusy: boolean): void {
    const { timeoutSeconds } = this.options;
    if (isBusy && timeoutSeconds) {
      const tick = () => this.members.forEach((member) => member.tick());
      this.watchdog ??= setInterval(tick, (timeoutSeconds * 1000) / TICKS_A_TIMEOUT);
    } else {
      clearInterval(this.watchdog);
      this.watchdog = undefined;
    }
  }
}
