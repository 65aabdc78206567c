import { cellText } from "../../values/cell";
import { parseMonthText } from "../../values/date-text";
import { isTotalLabel } from "./other-rows";
import type { Plan } from "./layout/plan";
import { HALF, isPhone } from "./layout/profile";
import type { Row } from "./row";

const EVERYTHING = /^\(?all( (customers|carriers|(end )?offices))?\)?$/i;

/** Knows a totals row that has all that a call needs, and so would be billed a second time. */
export class TotalsRows {
  /** The columns in which a label is looked for in every row that has no phone number. */
  private readonly labelled: number[];
  /** The opening rows that have a date, as text. */
  private readonly dated: string[][];
  private readonly date: number;
  /** True when the rows have phone numbers as a rule. */
  readonly areCalls: boolean;

  constructor({ found, headers, rows, roles }: Plan) {
    this.areCalls = [found.Calling, found.Called].some((index = -1) => roles.profile(index).is(isPhone, HALF));
    const date = (this.date = found.Date ?? -1);
    this.dated = rows.map((cells) => cells.map(cellText)).filter((texts) => /\d/.test(texts[date] ?? ""));
    this.labelled = [...headers.keys()].filter((index) => {
      const labels = this.dated.filter((texts) => isTotalLabel(texts[index] ?? "")).length;
      // Where every row is called a total, each is one that the user already has, and is billed.
      return labels === 0 ? [0, found.Calling, found.Called].includes(index) : labels < this.dated.length;
    });
  }

  hasLabel(row: Row): boolean {
    for (const index of this.labelled) if (isTotalLabel(cellText(row.cell(index)))) return true;
    return false;
  }

  /** For a row whose time is the sum of the time above it: true when it also says what the first row does not. */
  saysTotal(row: Row): boolean {
    const [first = []] = this.dated;
    const says = (text: string, index: number) =>
      isTotalLabel(text) || EVERYTHING.test(text) || (index === this.date && parseMonthText(text) !== undefined);
    return row.allCells().some((cell, index) => says(cellText(cell), index) && !says(first[index] ?? "", index));
  }
}
