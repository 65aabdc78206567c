// The library: the same functions that Excel calls, for programs.
export { TARIFF } from "./functions";
export { type Result } from "./functions/kinds";
export type { Argument } from "./functions/kinds";
export { type FunctionName } from "./functions/metadata";
export { parseTariff } from "./tariffs/parse";
export type { Tariff } from "./tariffs/schema";
export type { Cell, Grid } from "./values/cell";
export { TariffError, type ErrorCode } from "./values/errors";
