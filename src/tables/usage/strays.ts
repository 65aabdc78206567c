// Tells what a row is when it is not a call: a title, a header, a total, a trailer, or a fault.
import { cellText, isBlank, isBlankOrZero, type Cell } from "../../values/cell";
import { parseDurationText } from "../../values/duration-text";
import { badInput } from "../../values/errors";
import { isSplitNumber, usualWidth } from "../stray-fields";
import type { Fault } from "./calls";
import type { Plan } from "./layout/plan";
import { isUsageHeader } from "./layout/recognise";
import { isDate, isTotalLabel, isTrailer, rowKey } from "./other-rows";
import type { Row } from "./row";

export class Strays {
  readonly titles = new Set<string>();
  private readonly headerKeys: string[];
  private readonly usualFields: number;
  private readonly timeIndex: number;

  constructor(private readonly plan: Plan) {
    this.headerKeys = plan.headerRows.map(rowKey);
    this.usualFields = usualWidth(plan.headers.length, plan.rows);
    this.timeIndex = plan.found[plan.timing.column] ?? -1;
  }

  /** Sorting a sheet can leave its header below some of the calls. */
  looksLikeCall(row: Row): boolean {
    const time = cellText(row.cell(this.timeIndex));
    const hasTime = /^\d[\d,]*(\.\d+)?$/.test(time) || parseDurationText(time) !== undefined || isDate(time);
    return hasTime && isDate(row.cell(this.plan.found.Date ?? -1));
  }

  /** A line of text with more fields than the header may have a stray separator, which moves values along. */
  hasStrayFields(row: Row): boolean {
    if (row.cells || this.plan.layout === "switch") return false;
    for (let index = this.plan.headers.length; index < row.width; index++) {
      if (row.end(index) > row.start(index) && !isBlank(row.cell(index))) return true;
    }
    return row.width > this.usualFields && isSplitNumber(row.cell(this.timeIndex), row.cell(this.timeIndex + 1));
  }

  /** The rows under another header would be read in the wrong columns, or are a summary of those already billed. */
  refuseOtherHeader(cells: Cell[], number: number): void {
    if (this.plan.layout !== "header" || !isUsageHeader(cells)) return;
    throw badInput(
      `Row ${number} is a second header, which differs from the first. Keep one table: delete any summary, or give each table as a file of its own.`,
    );
  }

  /** What a row is, if it is not meant as a call. `isSum` tells whether its time is all the time so far. */
  kindOf(row: Row, cells: Cell[], filled: string[], fault: Fault, isSum: () => boolean): string | undefined {
    const { found } = this.plan;
    const has = (index = -1) => !isBlankOrZero(cells[index]);
    const text = (index = -1) => cellText(cells[index]);
    const hasNumbers = [found.Calling, found.Called].some((index) => /\d{3}\D*\d{3}\D?\d{4}/.test(text(index)));
    const hasLabel = filled.some((one) => isTotalLabel(one));
    const labelsSum = (one: string) => isTotalLabel(one, () => true);
    const labelsWords = [found.Direction, found.Traffic, found.Jurisdiction, found.Route].map(text).some(labelsSum);
    if (labelsWords && !hasNumbers) return "a totals row";
    if (fault !== "Date" && fault !== "Rejected") return hasLabel && !hasNumbers ? "a totals row" : undefined;
    const key = rowKey(cells);
    if (this.headerKeys.includes(key)) return "a repeated header";
    if (this.titles.has(key)) return "a title";
    this.refuseOtherHeader(cells, row.number);
    if (hasLabel) return "a totals row";
    if (hasNumbers) return undefined;
    if (labelsSum(text(found.Date)) || (!has(found.Direction) && filled.some(labelsSum))) return "a totals row";
    if (isTrailer(filled)) return "a trailer";
    const isBare = ![found.Direction, found.Customer, found["End office"]].some(has) && !/\d/.test(text(found.Date));
    return isBare && isSum() ? "a totals row" : undefined;
  }
}
