import { WorkbookError } from "./errors";

export interface Progress {
  /** What is being done, such as `Writing Usage`. */
  label: string;
  /** From 0 to 1. */
  fraction: number;
}

/** How a screen follows and cancels long work. */
export interface Task {
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

export function stopIfCancelled({ signal }: Task): void {
  if (signal?.aborted) throw new WorkbookError("cancelled");
}
