import { harmless, harmlessLines } from "../terminal/text";
import { errorCode, fileError } from "./file-error";

/** A failed write is handled where it is made; without a listener it would also end the process with a stack trace. */
export function ignoreStreamErrors(): void {
  for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});
}

/** Resolves once the system has all of `content`. A reader that has gone away, as `head` does, is no error, and gives false. */
export function print(content: string | Uint8Array): Promise<boolean> {
  return new Promise((resolve, reject) => {
    process.stdout.write(content, (error) => {
      if (error && errorCode(error) !== "EPIPE") reject(fileError("write", "standard output", error));
      else resolve(!error);
    });
  });
}

/** Prints text that holds users' own words as they are, unless a terminal would act on them. */
export function printData(text: string): Promise<boolean> {
  return print(process.stdout.isTTY ? harmlessLines(text) : text);
}

/** Writes lines to standard error. */
export function tell(lines: readonly string[]): void {
  if (lines.length > 0) process.stderr.write(lines.map((line) => `${harmless(line)}\n`).join(""));
}
