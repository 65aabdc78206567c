import { CommanderError } from "commander";
import { TariffError } from "../values/errors";
import { COULD_NOT_RUN, DONE } from "./exit-codes";
import { ignoreStreamErrors, tell } from "./io/streams";
import { buildProgram } from "./program";

function fail(error: unknown): number {
  // Commander has printed its own message, or the help that was asked for.
  if (error instanceof CommanderError) return error.exitCode === 0 ? DONE : COULD_NOT_RUN;
  if (error instanceof TariffError) {
    tell(`error: ${error.message}`.split("\n"));
  } else {
    const trace = process.env.TARIFF_DEBUG && error instanceof Error ? error.stack : undefined;
    tell([
      `error: ${String(error)}`,
      ...(trace?.split("\n") ?? ["This is a fault in tariff itself. Run again with TARIFF_DEBUG=1 to see where."]),
    ]);
  }
  return COULD_NOT_RUN;
}

ignoreStreamErrors();
// The process ends by itself, never by process.exit, which would cut off what a pipe has not yet taken.
buildProgram()
  .parseAsync()
  .catch((error: unknown) => {
    process.exitCode = fail(error);
  });
