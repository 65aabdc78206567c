import { errorMessage } from "../../values/errors";
import { newRevision, readStored, replaceStored } from "./database";

/** Edits come in bursts, and a large workbook takes a moment to write out. */
const PAUSE_MS = 400;

export type SaveState =
  { status: "unchanged" | "saving" | "saved" | "conflict" } | { status: "failed"; reason: string };

/** Keeps the work in the browser, a moment after each change. */
export class Autosave {
  private state: SaveState = { status: "unchanged" };
  private readonly listeners = new Set<() => void>();
  private timer: ReturnType<typeof setTimeout> | undefined;
  private queue = Promise.resolve();
  private changes = 0;
  private isStopped = false;

  constructor(
    /** That of the stored work which this tab last read or wrote. */
    private revision: unknown,
    private readonly text: () => string,
  ) {}

  readonly getState = () => this.state;

  readonly subscribe = (listener: () => void) => {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  };

  get hasUnsavedWork(): boolean {
    return !this.isStopped && this.state.status !== "unchanged" && this.state.status !== "saved";
  }

  readonly changed = () => {
    this.changes++;
    if (this.state.status === "conflict") return;
    // A failure stays on show until a save succeeds.
    if (this.state.status !== "failed") this.show({ status: "saving" });
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.save(), PAUSE_MS);
  };

  /** Saves now. With `overOtherTab` it replaces what another tab has saved. The outcome goes into the state. */
  save({ overOtherTab = false } = {}): Promise<void> {
    clearTimeout(this.timer);
    this.queue = this.queue.then(async () => {
      if (!this.hasUnsavedWork) return;
      try {
        if (overOtherTab) this.revision = (await readStored()).revision;
        await this.write();
      } catch (error) {
        const isFull = error instanceof DOMException && error.name === "QuotaExceededError";
        this.show({ status: "failed", reason: isFull ? "The browser's storage is full." : errorMessage(error) });
      }
    });
    return this.queue;
  }

  /** Gives up this tab's unsaved changes and saves no more, once `last` has run with no save under way. */
  stopAfter(last?: () => Promise<void>): Promise<void> {
    const stopped = this.queue.then(async () => {
      await last?.();
      this.isStopped = true;
    });
    this.queue = stopped.catch(() => undefined);
    return stopped;
  }

  private async write(): Promise<void> {
    const { changes } = this;
    const revision = newRevision();
    if (!(await replaceStored(this.revision, { text: this.text(), revision })))
      return this.show({ status: "conflict" });
    this.revision = revision;
    if (changes === this.changes) return this.show({ status: "saved" });
    this.show({ status: "saving" });
    this.changed();
  }

  private show(state: SaveState): void {
    if (state.status === this.state.status && state.status !== "failed") return;
    this.state = state;
    for (const listener of this.listeners) listener();
  }
}
