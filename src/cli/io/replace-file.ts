import { closeSync, fchmodSync, fsyncSync, openSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
const PERMISSIONS = 0o777;

function writeAndRename(path: string, content: string | Uint8Array): void {
  const mode = statSync(path, { throwIfNoEntry: false })?.mode;
  const draft = join(dirname(path), `.tariff-${process.pid}-${Date.now()}.tmp`);
  const file = openSync(draft, "wx", mode);
  try {
    try {
      if (mode !== undefined) fchmodSync(file, mode & PERMISSIONS);
      writeFileSync(file, content);
      fsyncSync(file);
    } finally {
      closeSync(file);
    }
    renameSync(draft, path);
  } catch (error) {
    rmSync(draft, { force: true });
    throw error;
  }
}

/** Leaves `path` either as it was or with all of `content`, and no draft beside it. */
export function replaceFile(path: string, content: string | Uint8Array): void {
  // While a signal has a listener it cannot end the process in the middle of blocking calls.
  const hold = () => {};
  for (const signal of SIGNALS) process.on(signal, hold);
  try {
    writeAndRename(path, content);
  } finally {
    for (const signal of SIGNALS) process.off(signal, hold);
  }
}
