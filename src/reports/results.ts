import type { Cell } from "../values/cell";
import { dateText, moneyText, numberText, rateText } from "../values/format";
import { numberAsDecimal } from "../values/number-text";
import { percent } from "../values/text";
import { FORMATS } from "./style";

/** How the pane formats a result. */
export type ResultKind = "money" | "rate" | "factor" | "number" | "date" | "text" | "table";

/** How each kind of figure is shown: in the pane, and in a cell. */
const KINDS: Partial<Record<ResultKind, { text(value: number): string; numberFormat: string }>> = {
  money: { text: moneyText, numberFormat: FORMATS.money.numberFormat },
  rate: { text: rateText, numberFormat: FORMATS.rate.numberFormat },
  factor: { text: (value) => percent(numberAsDecimal(value)), numberFormat: "0.00####%" },
  date: { text: dateText, numberFormat: "yyyy-mm-dd" },
};

export function resultText(kind: ResultKind, cell: Cell = null): string {
  if (typeof cell === "number") return (KINDS[kind]?.text ?? numberText)(cell);
  return typeof cell === "boolean" ? String(cell).toUpperCase() : (cell ?? "");
}

export const numberFormatOf = (kind: ResultKind) => KINDS[kind]?.numberFormat;

/** The columns of a function's table whose figures are dollars. A row is about the first of them that it fills. */
export const MONEY_COLUMNS = [
  "Difference",
  "Amount",
  "Amount due",
  "Total",
  "Credit",
  "Billed",
  "Expected",
  "Interstate",
  "Intrastate",
  "Intrastate VoIP",
  "Previous balance",
  "Payments",
  "Adjustments",
  "Late fee",
  "Usage",
  "Other charges",
  "Outage credits",
  "Taxes",
];

/** The kind of the figures under a header of a function's table. */
export function columnKind(header: Cell | undefined): ResultKind {
  if (MONEY_COLUMNS.includes(String(header))) return "money";
  if (header === "Rate" || header === "Mileage rate") return "rate";
  return header === "Date" || header === "Due date" ? "date" : "number";
}
