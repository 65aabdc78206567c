export type ErrorCode = "#VALUE!" | "#N/A";

/** An error meant for the user. Excel shows its code in the cell and its message beside it. */
export class TariffError extends Error {
  override readonly name = "TariffError";

  constructor(
    readonly code: ErrorCode,
    message: string,
  ) {
    super(message);
  }
}

/** The input is wrong. The message names the argument, the value and the cure. */
export function badInput(message: string): TariffError {
  return new TariffError("#VALUE!", message);
}

/** The filing lacks a figure. The message says which, and where it is filed. */
export function notAvailable(message: string): TariffError {
  return new TariffError("#N/A", message);
}

/** Runs `work`, and puts `place` before the message of any error meant for the user. */
export function within<T>(place: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof TariffError ? new TariffError(error.code, `${place}: ${error.message}`) : error;
  }
}

export function errorMessage(error: unknown): string {
  return (error instanceof Error ? error.message : String(error)) || "No reason was given.";
}

/** The result of `work`, or the message of an error that is meant for the user. */
export function attempt<Value>(work: () => Value): { value?: Value; error?: string } {
  try {
    return { value: work() };
  } catch (error) {
    if (error instanceof TariffError) return { error: error.message };
    throw error;
  }
}
