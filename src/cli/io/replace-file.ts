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
import { setImmediate } from "node:timers/promises";

export type Content = Iterable<string | Uint8Array>;

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
const PERMISSIONS = 0o777;

/** The drafts that a process left in a folder when it was killed. */
export const draftsOf = (folder: string, pid: string) =>
  readdirSync(folder).filter((name) => name.startsWith(`.tariff-${pid}-`) && name.endsWith(".tmp"));

/** Pauses after each piece. If it fails or is ended there, the draft goes and `path` stays. */
function* writeAndRename(path: string, content: Content, isAdded: boolean): Generator<void> {
  const mode = statSync(path, { throwIfNoEntry: false })?.mode;
  const draft = join(dirname(path), `.tariff-${process.pid}-${Date.now()}.tmp`);
  if (isAdded) copyFileSync(path, draft, constants.COPYFILE_EXCL | constants.COPYFILE_FICLONE);
  try {
    const file = openSync(draft, isAdded ? "a" : "wx", mode);
    try {
      if (mode !== undefined) fchmodSync(file, mode & PERMISSIONS);
      for (const piece of content) yield writeFileSync(file, piece);
      fsyncSync(file);
    } finally {
      closeSync(file);
    }
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}

/** Leaves `path` either as it was or with all of `content`, and no draft beside it. `isAdded` puts it after what is there. */
export function replaceFile(path: string, content: string | Uint8Array, { isAdded = false } = {}): void {
  // While a signal has a listener it cannot end the process in the middle of blocking calls.
  const hold = () => {};
  for (const signal of SIGNALS) process.on(signal, hold);
  try {
    Array.from(writeAndRename(path, [content], isAdded));
  } finally {
    for (const signal of SIGNALS) process.off(signal, hold);
  }
}

/** As `replaceFile`, for content that is made while it is written. That can take long, so a signal still ends the process. */
export async function replaceFileUnlessStopped(path: string, content: Content): Promise<void> {
  const writing = writeAndRename(path, content, false);
  const release = () => SIGNALS.forEach((signal) => process.off(signal, stop));
  function stop(signal: NodeJS.Signals) {
    writing.return(undefined);
    release();
    process.kill(process.pid, signal);
  }
  for (const signal of SIGNALS) process.on(signal, stop);
  try {
    while (!writing.next().done) await setImmediate();
  } finally {
    release();
  }
}
