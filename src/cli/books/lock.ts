// One close at a time. Each makes a file of its own, and then looks for others': of two at once, at least one sees the other.
import { readdirSync, rmSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { errorCode, fileError } from "../io/file-error";
import { draftsOf } from "../io/replace-file";

const LOCK = /^closing-(\d+)-(.*)\.lock$/;
const HOST = hostname().replace(/[^\w.-]/g, "_");
const [PAUSE_MS, MOST_PAUSES] = [10, 20];

/** What the user renames a lock to, when its close is known to have stopped. */
const STOPPED = "stopped.lock";

export const locksIn = (folder: string) => readdirSync(folder).filter((name) => name === STOPPED || LOCK.test(name));

/** Another machine's process cannot be asked, and counts as running. */
function isRunning(name: string): boolean {
  const [, pid, host] = LOCK.exec(name) ?? [];
  if (host !== HOST) return name !== STOPPED;
  try {
    return process.kill(Number(pid), 0);
  } catch (error) {
    return errorCode(error) !== "ESRCH";
  }
}

type Lock = { busy: string } | { wasInterrupted: boolean; release(isTidy: boolean): void };

export async function lockFolder(folder: string): Promise<Lock> {
  const own = `closing-${process.pid}-${HOST}.lock`;
  const remove = (name: string) => rmSync(join(folder, name), { force: true });
  // A dead process may have had our number.
  const isInherited = locksIn(folder).includes(own);
  try {
    writeFileSync(join(folder, own), "");
  } catch (error) {
    throw fileError("write", folder, error);
  }
  for (let pauses = 0; ; pauses++) {
    const others = locksIn(folder).filter((name) => name !== own);
    const [rival] = others.filter(isRunning).sort();
    if (!rival) {
      const drafts = others.flatMap((name) => draftsOf(folder, LOCK.exec(name)?.[1] ?? ""));
      const release = (isTidy: boolean) => (isTidy ? [...drafts, ...others, own].forEach(remove) : undefined);
      return { wasInterrupted: isInherited || others.length > 0, release };
    }
    // Of two that see each other, the first by name waits for the other to give way.
    if (rival < own || pauses === MOST_PAUSES) {
      if (!isInherited) remove(own);
      const cure = `If it has stopped, rename ${rival} to ${STOPPED}, and run this again.`;
      return { busy: `Another close is at work in ${folder}. Wait for it to end. ${cure}` };
    }
    await pause(PAUSE_MS);
  }
}
