import type { FileSource } from "../../files/read/source";
import { harmless } from "../terminal/text";

const EVERY_MS = 200;
const BAR = 20;
const CLEAR_LINE = "\r\x1b[K";

function progressLine({ name, size }: FileSource, bytes: number): string {
  const amount = `${Math.round(bytes / 1e6)} MB`;
  if (!size) return `${amount} read from ${harmless(name)}`;
  const share = Math.min(bytes / size, 1);
  const bar = "█".repeat(Math.round(share * BAR)).padEnd(BAR, "░");
  return `${bar} ${String(Math.floor(share * 100)).padStart(3)}% of ${Math.round(size / 1e6)} MB  ${harmless(name)}`;
}

/** Shows how much of a file `read` has taken, on a terminal only, and only if it takes a while. It leaves no trace. */
export async function withProgress<T>(source: FileSource, read: (source: FileSource) => Promise<T>): Promise<T> {
  const terminal = process.stderr;
  if (!terminal.isTTY || process.env.TERM === "dumb") return read(source);
  let shown = false;
  async function* watched(): AsyncGenerator<Uint8Array> {
    let bytes = 0;
    let due = performance.now() + EVERY_MS;
    for await (const chunk of source.bytes) {
      bytes += chunk.length;
      if (performance.now() >= due) {
        terminal.write(CLEAR_LINE + progressLine(source, bytes).slice(0, (terminal.columns || 80) - 1));
        due = performance.now() + EVERY_MS;
        shown = true;
      }
      yield chunk;
    }
  }
  try {
    return await read({ ...source, bytes: watched() });
  } finally {
    if (shown) terminal.write(CLEAR_LINE);
  }
}
