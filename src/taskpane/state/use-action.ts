import { useCallback, useEffect, useRef, useState } from "react";
import { errorMessage } from "../../values/errors";
import { isFault } from "../../workbook/errors";
import type { RunningTask } from "../../workbook/task";

export type ActionState<Result> =
  | { status: "idle" }
  | { status: "busy"; label?: string; fraction?: number; cancelling: boolean }
  | { status: "done"; result: Result }
  | { status: "cancelled"; message: string }
  | { status: "failed"; message: string };

export interface Action<Args extends unknown[], Result> {
  state: ActionState<Result>;
  busy: boolean;
  /** The result of the last run, if that run ended well. */
  result: Result | undefined;
  /** Starts the work, unless it is already running. It never rejects: a failure goes into `state`. */
  run(...args: Args): Promise<void>;
  cancel(): void;
  /** Forgets the last outcome, and cancels work that is running. */
  reset(): void;
}

/** Work that the user starts, with its busy, progress, cancelled and failed states. Show them with `ActionStatus`. */
export function useAction<Args extends unknown[], Result>(
  work: (task: RunningTask, ...args: Args) => Promise<Result>,
): Action<Args, Result> {
  const [state, setState] = useState<ActionState<Result>>({ status: "idle" });
  const running = useRef<AbortController>();
  const latestWork = useRef(work);
  latestWork.current = work;

  const run = useCallback(async (...args: Args) => {
    if (running.current) return;
    const controller = new AbortController();
    const { signal } = controller;
    running.current = controller;
    const show = (next: ActionState<Result>) => running.current === controller && setState(next);
    const onProgress = (progress: object) => void show({ ...progress, status: "busy", cancelling: signal.aborted });
    onProgress({});
    try {
      // Work that ends in spite of Cancel has had its effect, so it is reported as done.
      show({ status: "done", result: await latestWork.current({ signal, onProgress }, ...args) });
    } catch (error) {
      if (isFault(error, "cancelled")) show({ status: "cancelled", message: error.message });
      else if (signal.aborted && error === signal.reason) show({ status: "cancelled", message: "Cancelled." });
      else show({ status: "failed", message: errorMessage(error) });
    } finally {
      if (running.current === controller) running.current = undefined;
    }
  }, []);

  const cancel = useCallback(() => {
    running.current?.abort();
    setState((now) => (now.status === "busy" ? { ...now, cancelling: true } : now));
  }, []);

  const reset = useCallback(() => {
    running.current?.abort();
    running.current = undefined;
    setState({ status: "idle" });
  }, []);

  useEffect(() => () => running.current?.abort(), []);

  const result = state.status === "done" ? state.result : undefined;
  return { state, busy: state.status === "busy", result, run, cancel, reset };
}
