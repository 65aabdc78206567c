// Hands the functions to Excel. While this script first runs, `associate` is all that office.js has defined.
import { badInput, notAvailable, TariffError } from "../values/errors";
import { TARIFF } from "./index";
import type { Argument, Result } from "./kinds";
import { FUNCTION_HELP, type FunctionHelp } from "./metadata";

const isObject = (value: unknown): value is object => typeof value === "object" && value !== null;

/** An error cell arrives as an object. Read as text or as a blank it could change a bill, so it stops the function. */
function refuseErrorCells(name: string, argument: unknown): void {
  const rows: unknown[][] = Array.isArray(argument) ? argument : [[argument]];
  const row = rows.findIndex((cells) => cells.some(isObject));
  const cells = rows[row];
  if (!cells) return;
  const column = cells.findIndex(isObject);
  const cell = cells[column];
  const code = cell instanceof CustomFunctions.Error ? cell.code : undefined;
  const place = rows.length * cells.length > 1 ? ` in row ${row + 1}, column ${column + 1} of its range` : "";
  const message = `${name} has ${code ?? "neither text nor a number"}${place}. Fix that cell.`;
  throw code === CustomFunctions.ErrorCode.notAvailable ? notAvailable(message) : badInput(message);
}

/** Excel shows the message of its own error type alone. */
function cellError(name: string, error: unknown): CustomFunctions.Error {
  const { invalidValue, notAvailable } = CustomFunctions.ErrorCode;
  if (error instanceof TariffError) {
    return new CustomFunctions.Error(error.code === "#N/A" ? notAvailable : invalidValue, error.message);
  }
  console.error(error);
  return new CustomFunctions.Error(invalidValue, `TARIFF.${name} failed unexpectedly: ${String(error)}`);
}

function forExcel({ name, parameters }: FunctionHelp) {
  const run = TARIFF[name] as (...args: Argument[]) => Result;
  return (...given: unknown[]) => {
    try {
      // Excel puts its invocation object after the last argument.
      const last = given.at(-1);
      const args = isObject(last) && !Array.isArray(last) ? given.slice(0, -1) : given;
      parameters.forEach((parameter, index) => refuseErrorCells(parameter.name, args[index]));
      const result = run(...(args as Argument[]));
      return Array.isArray(result) ? result : [[result]];
    } catch (error) {
      throw cellError(name, error);
    }
  };
}

// Without office.js there is no Excel to tell, and the page must go on to say that it did not load.
if (typeof CustomFunctions !== "undefined") {
  for (const help of FUNCTION_HELP) CustomFunctions.associate(help.name, forExcel(help));
}
