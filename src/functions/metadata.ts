import generated from "../../generated/function-help.json";
import type { ResultKind } from "../reports/results";
import type { Cell, Grid } from "../values/cell";
import type * as definitions from "./definitions";
import type { Result } from "./kinds";

export type FunctionName = keyof typeof definitions | "EXPLAIN";

export interface ParameterHelp {
  name: string;
  description: string;
  optional: boolean;
  kind: "tariff" | "number" | "money" | "factor" | "date" | "text" | "choice" | "table" | "any";
  choices?: string[];
}

export interface FunctionExample {
  args: (Cell | Grid)[];
  result: Result;
}

export interface FunctionHelp {
  name: FunctionName;
  description: string;
  result: ResultKind;
  parameters: ParameterHelp[];
  examples: FunctionExample[];
}

/** What each function's JSDoc says. `npm run generate` reads it from the source. */
export const FUNCTION_HELP = generated as FunctionHelp[];
