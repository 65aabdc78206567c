// The library: the same functions that Excel calls, for programs.
export { TARIFF, type FunctionName, type Result } from "./functions";
export type { Argument } from "./functions/kinds";
export { parseTariff } from "./tariffs/parse";
export type { Tariff } from "./tariffs/schema";
export type { Cell, Grid } from "./values/cell";
export { TariffError, type ErrorCode } from "./values/errors";
