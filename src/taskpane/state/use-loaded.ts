import { useCallback, useEffect, useState } from "react";
import { errorMessage } from "../../values/errors";

export interface Loaded<Value> {
  /** The last value loaded. It stays while a newer one loads, so that the screen does not flicker. */
  value: Value | undefined;
  error: string | undefined;
  loading: boolean;
  reload(): void;
}

type Load<Value> = (signal: AbortSignal) => Promise<Value>;

/**
 * Runs `load`, a `useCallback`, whenever it or `stamp` changes. An answer that a newer run has overtaken is dropped.
 */
export function useLoaded<Value>(load: Load<Value>, stamp?: unknown): Loaded<Value> {
  const [round, setRound] = useState(0);
  const [last, setLast] = useState<{ load: Load<Value>; round: number; value?: Value; error?: string }>();

  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    load(signal).then(
      (value) => signal.aborted || setLast({ load, round, value }),
      (error: unknown) => signal.aborted || setLast({ load, round, error: errorMessage(error) }),
    );
    return () => controller.abort();
  }, [load, round, stamp]);

  const reload = useCallback(() => setRound((count) => count + 1), []);
  return { value: last?.value, error: last?.error, loading: last?.load !== load || last.round !== round, reload };
}
