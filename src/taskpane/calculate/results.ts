import type { ResultKind } from "../../functions/kinds";
import type { Cell, Grid } from "../../values/cell";
import { numberAsDecimal } from "../../values/number-text";
import { percent } from "../../values/text";
import { dateText, moneyText, numberText, rateText } from "../format";

export const rowsOf = (cells: Cell | Grid): Grid => (Array.isArray(cells) ? cells : [[cells]]);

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

/** True when two cells agree in the 15 digits that Excel keeps. */
export function sameValue(a: Cell | undefined, b: Cell | undefined): boolean {
  if (typeof a === "number" && typeof b === "number") return numberAsDecimal(a).eq(numberAsDecimal(b));
  return (a ?? "") === (b ?? "");
}
