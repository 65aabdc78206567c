import { closeSync, fstatSync, openSync, readSync, statSync, type BigIntStats } from "node:fs";
import type { FileSource } from "../../files/read/source";
import { badInput } from "../../values/errors";
import { fileError } from "./file-error";

/** The name that stands for standard input or output. */
export const STANDARD_STREAM = "-";
const STDIN = 0;
const CHUNK_BYTES = 256 * 1024;

export function inputName(path: string): string {
  return path === STANDARD_STREAM ? "standard input" : path;
}

export function inputStats(path: string): BigIntStats {
  try {
    return path === STANDARD_STREAM ? fstatSync(STDIN, { bigint: true }) : statSync(path, { bigint: true });
  } catch (error) {
    throw fileError("read", inputName(path), error);
  }
}

/** True when two names, links included, lead to one file on disk. */
export function sameFile(a: BigIntStats, b: BigIntStats): boolean {
  return a.isFile() && a.ino !== 0n && a.ino === b.ino && a.dev === b.dev;
}

/** The command has nothing else to do while it reads, and blocking reads spare it the thread pool. */
function* fileChunks(path: string): Generator<Uint8Array> {
  const file = openSync(path, "r");
  const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
  try {
    for (;;) {
      const length = readSync(file, chunk);
      if (length === 0) return;
      yield chunk.subarray(0, length);
    }
  } finally {
    closeSync(file);
  }
}

async function* chunks(path: string): AsyncGenerator<Uint8Array> {
  try {
    yield* path === STANDARD_STREAM ? process.stdin : fileChunks(path);
  } catch (error) {
    throw fileError("read", inputName(path), error);
  }
}

/** A file or standard input. It is opened when its bytes are first asked for. */
export function inputSource(path: string): FileSource {
  const name = inputName(path);
  const stats = inputStats(path);
  if (stats.isDirectory()) throw badInput(`Cannot read ${name}: it is a folder. Name a file.`);
  return { name, size: stats.isFile() ? Number(stats.size) : undefined, bytes: chunks(path) };
}

/** Refuses, before any work is done, inputs that are missing or that all want standard input. */
export function checkInputs(paths: readonly string[]): void {
  if (paths.filter((path) => path === STANDARD_STREAM).length > 1) {
    throw badInput("Standard input (-) can be read only once. Give the other inputs as files.");
  }
  paths.forEach(inputSource);
}

/** Refuses a file that is named twice, under any names, since its calls would be counted twice. */
export function refuseRepeats(paths: readonly string[]): void {
  const files = paths.map((path) => ({ path, stats: inputStats(path) }));
  for (const file of files) {
    const first = files.find(({ stats }) => sameFile(stats, file.stats)) ?? file;
    if (first === file) continue;
    const names =
      first.path === file.path ? `${file.path} is named twice` : `${first.path} and ${file.path} are one file`;
    throw badInput(`${names}, so its calls would be counted twice. Name it once.`);
  }
}
