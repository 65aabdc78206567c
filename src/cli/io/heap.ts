import { getHeapStatistics, setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

/** The most that the heap may grow to. Node sets it by the machine's memory, unless it is told another. */
export const heapGb = () => getHeapStatistics().heap_size_limit / 2 ** 30;

/** V8 lets the heap grow fourfold between collections, so what one stage of a large job leaves would stay through the next. */
export function collectGarbage(): void {
  setFlagsFromString("--expose-gc");
  (runInNewContext("globalThis.gc") as (() => void) | undefined)?.();
}
