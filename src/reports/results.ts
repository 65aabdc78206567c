import type { Cell } from "../values/cell";
import { dateText, moneyText, numberText, rateText } from "../values/format";
import { numberAsDecimal } from "../values/number-text";
import { percent } from "../values/text";

/** How the pane formats a result. */
export type ResultKind = "money" | "rate" | "factor" | "number" | "date" | "text" | "table";

/** How each kind of figure is shown: in the pane, and in a cell. */
const KINDS: Partial<Record<ResultKind, { text(value: number): string; numberFormat: string }>> = {
  money: { text: moneyText, numberFormat: "$#,##0.00" },
  rate: { text: rateText, numberFormat: "$0.00########" },
  factor: { text: (value) => percent(numberAsDecimal(value)), numberFormat: "0.00####%" },
  date: { text: dateText, numberFormat: "yyyy-mm-dd" },
};

export function resultText(kind: ResultKind, cell: Cell = null): string {
  if (typeof cell === "number") return (KINDS[kind]?.text ?? numberText)(cell);
  return typeof cell === "boolean" ? String(cell).toUpperCase() : (cell ?? "");
}

export const numberFormatOf = (kind: ResultKind) => KINDS[kind]?.numberFormat;
