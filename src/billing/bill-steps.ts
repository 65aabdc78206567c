import type { Step } from "../values/explained";
import { counted } from "../values/text";
import { rowCounts } from "./bill-rows";
import { lineTitle } from "./line-steps";
import type { Bill } from "./types";

export const warningSteps = ({ warnings }: Pick<Bill, "warnings">): Step[] =>
  warnings.map(({ text }) => ({ label: `Warning: ${text}` }));

/** From the rows that were read, through each line's amount, to the total. */
export function totalSteps(bill: Bill): Step[] {
  const priced = bill.lines.filter(({ cents }) => cents !== undefined).length;
  return [
    { label: rowCounts(bill) },
    ...warningSteps(bill),
    ...bill.assumptions.map((label) => ({ label })),
    ...bill.lines.map((line, index) => ({
      label: `Line ${index + 1}: ${lineTitle(line)}`,
      value: line.amount ?? "no price",
      section: line.source,
    })),
    { label: `Total of ${counted(priced, "priced line")}`, value: bill.total },
    ...bill.incomplete.map((reason) => ({ label: `Incomplete: ${reason}` })),
  ];
}

/** The steps of one row of the spilled bill, counted from 1 under its header. The rows after the lines give the total's. */
export function billRowSteps(bill: Bill, row: number): Step[] {
  const line = bill.lines[row - 1];
  return line ? [{ label: `Line ${row}: ${lineTitle(line)}` }, ...line.steps()] : totalSteps(bill);
}
