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

/** A figure is not on hand. The message says which, and where it is filed. */
export function notOnHand(message: string): TariffError {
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
