// Long work on a page's one thread. It gives way now and then, so that the page can paint and hear Cancel.

/** It yields wherever it may be paused. */
export type Work<Result> = Generator<void, Result>;

const BATCH = 1024;
const LONGEST_HOLD_MS = 30;
let lastPause = 0;

/** Calls `act` with each batch of places below `count`. A plain loop there is quicker than one in a generator. */
export function* inBatches(count: number, act: (start: number, end: number) => void): Work<void> {
  for (let start = 0; start < count; start += BATCH) {
    act(start, Math.min(start + BATCH, count));
    yield;
  }
}

export function* mapped<Item, Result>(items: readonly Item[], make: (item: Item) => Result): Work<Result[]> {
  const results: Result[] = [];
  yield* inBatches(items.length, (start, end) => results.push(...items.slice(start, end).map(make)));
  return results;
}

export function atOnce<Result>(work: Work<Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** Lets other events in, if they have waited a while. A timer would wait a second or more in a hidden page. */
export async function giveWay(): Promise<void> {
  if (performance.now() - lastPause < LONGEST_HOLD_MS) return;
  const { port1, port2 } = new MessageChannel();
  await new Promise((resume) => {
    port1.onmessage = resume;
    port2.postMessage(0);
  });
  port1.close();
  lastPause = performance.now();
}

/** Throws the signal's reason soon after it fires. */
export async function paced<Result>(work: Work<Result>, signal?: AbortSignal): Promise<Result> {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
    await giveWay();
    signal?.throwIfAborted();
  }
}
