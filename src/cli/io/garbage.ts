import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

/** V8 lets the heap grow fourfold between collections, so what one stage of a large job leaves would stay through the next. */
export function collectGarbage(): void {
  setFlagsFromString("--expose-gc");
  (runInNewContext("globalThis.gc") as (() => void) | undefined)?.();
}
