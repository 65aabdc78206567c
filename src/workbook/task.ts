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

/** What running work is handed. Pass it on to the workbook's readers and builders. */
export interface RunningTask extends Task {
  /** Aborted by Cancel. */
  signal: AbortSignal;
  /** Says what is being done. Without `fraction` the bar shows no amount. */
  onProgress(progress: { label: string; fraction?: number }): void;
}

export function stopIfCancelled({ signal }: Task): void {
  if (signal?.aborted) throw new WorkbookError("cancelled");
}
