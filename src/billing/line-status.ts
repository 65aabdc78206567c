import type { BillLine } from "./types";

/** A bill is whole without the prices of the lines that belong to another tariff. */
export function lacksPrice({ rate, isOtherTariffs }: Pick<BillLine, "rate" | "isOtherTariffs">): boolean {
  return rate === undefined && !isOtherTariffs;
}

export const isAtCeiling = (line: BillLine) => line.isAtCeiling;
