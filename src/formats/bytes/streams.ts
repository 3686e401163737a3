/** Marks a promise that is awaited later, or never, so that its failure is not an unhandled one. */
export function deferred<T>(promise: Promise<T>): Promise<T> {
  promise.catch(() => undefined);
  return promise;
}

/** Closes an iterator without waiting for it: it may be blocked on a pipe that stays silent. */
export function abandon(iterator: AsyncIterator<unknown>): void {
  if (iterator.return) void deferred(iterator.return());
}

/** The same items, with the source kept up to `count` items ahead of the reader. */
export async function* ahead<T>(source: AsyncIterable<T>, count: number): AsyncGenerator<T> {
  const iterator = source[Symbol.asyncIterator]();
  const queue: Promise<IteratorResult<T>>[] = [];
  try {
    for (;;) {
      while (queue.length < count) queue.push(deferred(iterator.next()));
      const next = await queue.shift()!;
      if (next.done) return;
      yield next.value;
    }
  } finally {
    abandon(iterator);
  }
}

/** Maps up to `width` items at once, and keeps their order. */
export async function* mapAhead<T, U>(
  source: AsyncIterable<T> | Iterable<T>,
  width: number,
  map: (item: T) => Promise<U>,
): AsyncGenerator<U> {
  async function* started() {
    for await (const item of source) yield { result: deferred(map(item)) };
  }
  for await (const { result } of ahead(started(), width)) yield await result;
}

/** Lets timers, messages and signals be heard. A timer of no length would wait for up to 4 ms. */
export function nextTurn(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.addEventListener("message", () => resolve(port1.close()));
    port1.start();
    port2.postMessage(0);
  });
}

/** Does work that yields now and then, and fails at the next of those pauses after the signal. */
export async function inSteps<T>(work: Generator<void, T>, signal?: AbortSignal): Promise<T> {
  for (let step = work.next(); ; step = work.next()) {
    if (step.done) return step.value;
    await nextTurn();
    signal?.throwIfAborted();
  }
}

/** The promise's value, or nothing if it takes longer than this. */
export async function within<T>(milliseconds: number, promise: Promise<T>): Promise<T | undefined> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const late = new Promise<undefined>(
    (resolve) => (timer = setTimeout(() => resolve(undefined), milliseconds)),
  );
  try {
    return await Promise.race([promise, late]);
  } finally {
    clearTimeout(timer);
  }
}

/** Fails as soon as the signal is given, even while the source is waiting for input. */
export async function* untilAborted<T>(source: AsyncIterable<T>, signal?: AbortSignal): AsyncGenerator<T> {
  const iterator = source[Symbol.asyncIterator]();
  let interrupt: ((reason: unknown) => void) | undefined;
  const onAbort = () => interrupt?.(signal?.reason);
  signal?.addEventListener("abort", onAbort);
  let waiting = false;
  try {
    for (;;) {
      signal?.throwIfAborted();
      waiting = true;
      const next = await new Promise<IteratorResult<T>>((resolve, reject) => {
        interrupt = reject;
        iterator.next().then(resolve, reject);
      });
      waiting = false;
      if (next.done) return;
      yield next.value;
    }
  } finally {
    signal?.removeEventListener("abort", onAbort);
    if (waiting) abandon(iterator);
    else await iterator.return?.();
  }
}
