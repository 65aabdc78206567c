import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import type { Block } from "../../files/read/threads/blocks";
import type { ReadBlock, Start, Threads } from "../../files/read/threads/task";
import { errorMessage } from "../../values/errors";
import { tell } from "./streams";

export type Task = { start: Start } | { block: Block };

/** Each thread takes memory, and the main one has to feed them all. */
const MOST_BY_DEFAULT = 4;
/** Below this, starting the threads and warming up their code takes longer than they save. */
const LEAST_BYTES = 100_000_000;
const MEGABYTE = 1024 * 1024;
/** The row loop allocates nothing, and Node's default would cost each thread tens of megabytes. */
const LIMITS = { maxYoungGenerationSizeMb: 3 };

class Thread {
  readonly waiting: ((read: ReadBlock | undefined) => void)[] = [];
  private worker: Worker | undefined;

  constructor(private readonly onFailure: (error: unknown) => void) {
    try {
      // The build puts this script beside the command's.
      this.worker = new Worker(new URL("thread.mjs", import.meta.url), { resourceLimits: LIMITS });
      this.worker.on("message", (read?: ReadBlock) => this.waiting.shift()?.(read));
      this.worker.on("error", (error) => this.fail(error));
    } catch (error) {
      this.fail(error);
    }
  }

  post(task: Task): void {
    this.worker?.postMessage(task);
  }

  read(block: Block): Promise<ReadBlock | undefined> {
    if (!this.worker) return Promise.resolve(undefined);
    this.post({ block });
    return new Promise((resolve) => this.waiting.push(resolve));
  }

  private fail(error: unknown): void {
    this.worker = undefined;
    this.onFailure(error);
    for (const resolve of this.waiting.splice(0)) resolve(undefined);
  }

  stop(): void {
    void this.worker?.terminate();
  }
}

/** Threads for reading usage. They serve file after file. */
export class ThreadPool implements Threads {
  readonly blockBytes: number;
  readonly mostBlocks: number;
  readonly mostGroups = 200_000;
  private readonly count: number;
  private readonly leastBytes: number;
  private readonly threads: Thread[] = [];
  private bytesSoFar = 0;
  private hasFailed = false;

  /**
   * `storedBytes` is the size of all the files, where it is known. Gzip and pipes show theirs as they are read.
   * `chosen` is the user's count of threads, which holds at any size.
   */
  constructor(
    private readonly storedBytes: number,
    chosen: number | undefined,
  ) {
    this.count = chosen ?? Math.min(availableParallelism(), MOST_BY_DEFAULT);
    this.leastBytes = chosen === undefined ? LEAST_BYTES : 0;
    // A larger block costs less to join, and more memory.
    this.blockBytes = (this.count > 2 ? 4 : 8) * MEGABYTE;
    this.mostBlocks = 2 * this.count;
    // They load their code while the main thread plans the table.
    if (this.count > 1 && storedBytes >= LEAST_BYTES) this.start();
  }

  areWorthIt(bytes: number): boolean {
    this.bytesSoFar += bytes;
    return this.count > 1 && !this.hasFailed && Math.max(this.storedBytes, this.bytesSoFar) >= this.leastBytes;
  }

  begin(start: Start): void {
    this.start();
    for (const thread of this.threads) thread.post({ start });
  }

  read(block: Block): Promise<ReadBlock | undefined> {
    return this.threads
      .reduce((idlest, one) => (one.waiting.length < idlest.waiting.length ? one : idlest))
      .read(block);
  }

  stop(): void {
    for (const thread of this.threads.splice(0)) thread.stop();
  }

  private start(): void {
    while (this.threads.length < this.count) this.threads.push(new Thread((error) => this.fail(error)));
  }

  private fail(error: unknown): void {
    if (this.hasFailed) return;
    this.hasFailed = true;
    tell([`A thread stopped, so the main one reads the rest. That changes no figure. ${errorMessage(error)}`]);
  }
}
