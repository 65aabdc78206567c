import { useCallback } from "react";
import type { Workbook } from "../../workbook/workbook";
import { useIsShown } from "./navigation";
import { useLoaded, type Loaded } from "./use-loaded";
import { useWorkbook, useWorkbookActivity } from "./workbook";

/** The workbook for one look. Once a newer look has overtaken it, its next call throws and so ends it. */
function until(signal: AbortSignal, workbook: Workbook): Workbook {
  return new Proxy(workbook, {
    get(target, name: keyof Workbook) {
      signal.throwIfAborted();
      return target[name];
    },
  });
}

/** What `find` sees in the workbook, looked for again when the screen is opened and when cells change. */
export function useFound<Value>(
  find: (workbook: Workbook) => Promise<Value>,
  options?: { moves: boolean },
): Loaded<Value> {
  const workbook = useWorkbook();
  const shown = useIsShown();
  const activity = useWorkbookActivity(shown, options);
  return useLoaded(
    // On a hidden screen the look never ends, which keeps the last value and reads nothing.
    useCallback(
      (signal: AbortSignal) => (shown ? find(until(signal, workbook)) : new Promise<never>(() => undefined)),
      [find, workbook, shown],
    ),
    activity,
  );
}
