import {
  closeSync,
  constants,
  copyFileSync,
  fchmodSync,
  fsyncSync,
  openSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
const PERMISSIONS = 0o777;

/** The drafts that a process left in a folder when it was killed. */
export const draftsOf = (folder: string, pid: string) =>
  readdirSync(folder).filter((name) => name.startsWith(`.tariff-${pid}-`) && name.endsWith(".tmp"));

function writeAndRename(path: string, content: string | Uint8Array, isAdded: boolean): void {
  const mode = statSync(path, { throwIfNoEntry: false })?.mode;
  const draft = join(dirname(path), `.tariff-${process.pid}-${Date.now()}.tmp`);
  if (isAdded) copyFileSync(path, draft, constants.COPYFILE_EXCL | constants.COPYFILE_FICLONE);
  try {
    const file = openSync(draft, isAdded ? "a" : "wx", mode);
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

/** Leaves `path` either as it was or with all of `content`, and no draft beside it. `isAdded` puts it after what is there. */
export function replaceFile(path: string, content: string | Uint8Array, { isAdded = false } = {}): void {
  // While a signal has a listener it cannot end the process in the middle of blocking calls.
  const hold = () => {};
  for (const signal of SIGNALS) process.on(signal, hold);
  try {
    writeAndRename(path, content, isAdded);
  } finally {
    for (const signal of SIGNALS) process.off(signal, hold);
  }
}
