import type { Tariff } from "../../tariffs/schema";
import { cellText, isBlank, isBlankOrZero, type Cell, type Grid } from "../../values/cell";
import { parseDurationText } from "../../values/duration-text";
import { badInput } from "../../values/errors";
import { counted } from "../../values/text";
import type { ReadingOptions } from "../reading-options";
import { isSplitNumber, strayFields, usualWidth } from "../stray-fields";
import type { Usage } from "../usage";
import { Calls, type Fault } from "./calls";
import { openColumns, type Columns } from "./columns";
import { BAD, BLANK, HELD } from "./columns/codes";
import { Duplicates } from "./duplicates";
import { emiCells } from "./emi";
import { tooManyGroups } from "./groups";
import { Ledger } from "./ledger";
import { MOST_GROUPS } from "./limits";
import { filledCells, isDate, isRemark, isTotalLabel, isTrailer, rowKey } from "./other-rows";
import { columnUses, isUsageHeader, planUsage, type Plan } from "./plan";
import { rejection } from "./reasons";
import { Row } from "./row";
import { settleGroups } from "./settle";
import { TotalsRows } from "./totals-rows";

/** Reads one usage table, a row at a time. A range, a text file and a sheet all come through here. */
export class UsageReader {
  private readonly plan: Plan;
  private readonly columns: Columns;
  private readonly calls: Calls;
  private readonly ledger = new Ledger();
  private readonly duplicates: Duplicates | undefined;
  private readonly emiRow: Row | undefined;
  private readonly titles = new Set<string>();
  private readonly headerKey: string | undefined;
  /** A line of text with more fields than this has a stray separator, which moves values into the wrong columns. */
  private readonly mostFields: number;
  private readonly usualFields: number;
  private rowsAbove: number;

  /** `opening` is the table's first rows, which `add` is then given again. */
  constructor(
    opening: Grid,
    private readonly tariff: Tariff,
    options: ReadingOptions,
  ) {
    const plan = (this.plan = planUsage(opening, options));
    this.columns = openColumns(plan, tariff, options);
    this.calls = new Calls(this.columns, tariff, options, new TotalsRows(plan, opening));
    this.duplicates = plan.found["Call id"] === undefined ? undefined : new Duplicates(plan.found["Call id"]);
    this.emiRow = plan.layout === "EMI" ? new Row() : undefined;
    this.headerKey = plan.layout === "header" ? rowKey(plan.headers) : undefined;
    this.mostFields = plan.headers.length;
    this.usualFields = usualWidth(this.mostFields, opening.slice(plan.rowsAbove));
    this.rowsAbove = plan.rowsAbove;
  }

  /** Where the Date column stands, counted from 0. */
  get dateIndex(): number {
    return this.plan.found.Date ?? -1;
  }

  get rowsRead(): number {
    return this.calls.billed + this.ledger.rejected.count + this.ledger.skipped.count;
  }

  add(row: Row): void {
    if (this.rowsAbove > 0) this.passTitle(row);
    else if (this.emiRow) this.addRecord(row, this.emiRow);
    else if (row.fault !== "") this.reject(row, row.fault);
    else if (row.width > this.mostFields && this.hasStrayFields(row)) this.rejectWide(row);
    else if (this.columns.rejected.index < 0 || !this.carryRejected(row)) this.addCall(row);
  }

  private addCall(row: Row): void {
    const fault = this.calls.add(row);
    if (fault === undefined) this.duplicates?.check(row);
    else this.setAside(row, fault);
  }

  private passTitle(row: Row): void {
    const key = rowKey(row.allCells());
    const isHeader = --this.rowsAbove === 0 && this.plan.layout === "header";
    if (isHeader || filledCells(row.allCells()).length === 0) return;
    if (this.looksLikeCall(row)) {
      return this.reject(row, "The row stands above the header, and looks like usage. Move the header to the top.");
    }
    this.titles.add(key);
    this.ledger.skipped.add(row.number, "a title");
  }

  /** Sorting a sheet can leave its header below some of the calls. */
  private looksLikeCall(row: Row): boolean {
    const time = cellText(row.cell(this.columns.time.index));
    const hasTime = /^\d[\d,]*(\.\d+)?$/.test(time) || parseDurationText(time) !== undefined;
    return hasTime && isDate(row.cell(this.dateIndex));
  }

  private addRecord(line: Row, row: Row): void {
    const record = line.cell(0);
    if (isBlankOrZero(record)) return;
    const read = emiCells(record);
    if (Array.isArray(read)) this.addCall(row.hold(read, line.number));
    else if ("skip" in read) this.ledger.skipped.add(line.number, read.skip);
    else if (isTrailer([cellText(record)])) this.ledger.skipped.add(line.number, "a trailer");
    else this.reject(line, read.reject);
  }

  private hasStrayFields(row: Row): boolean {
    if (row.cells || this.plan.layout !== "header") return false;
    for (let index = this.mostFields; index < row.width; index++) {
      if (row.end(index) > row.start(index) && !isBlank(row.cell(index))) return true;
    }
    const { index } = this.columns.time;
    return row.width > this.usualFields && isSplitNumber(row.cell(index), row.cell(index + 1));
  }

  private rejectWide(row: Row): void {
    const [first = ""] = filledCells(row.allCells());
    if (isTotalLabel(first)) return this.ledger.skipped.add(row.number, "a totals row");
    this.refuseOtherHeader(row.allCells(), row.number);
    this.reject(row, strayFields(row.width, this.mostFields));
  }

  /** The rows under another header would be read in the wrong columns, or are a summary of those already billed. */
  private refuseOtherHeader(cells: Cell[], number: number): void {
    if (this.plan.layout !== "header" || !isUsageHeader(cells)) return;
    throw badInput(
      `Row ${number} is a second header, which differs from the first. Keep one table: delete any summary, or give each table as a file of its own.`,
    );
  }

  /** Counts the calls that were rejected when a totals table was made. True when the row holds nothing else. */
  private carryRejected(row: Row): boolean {
    const { rejected, time, queries } = this.columns;
    const count = rejected.read(row);
    if (count === 0 || count === BLANK) return false;
    if (count === BAD || count === HELD) {
      this.setAside(row, "Rejected");
      return true;
    }
    if (filledCells(row.allCells()).some((text) => isTotalLabel(text))) return false;
    this.ledger.rejectRemarks();
    this.ledger.rejected.add(
      row.number,
      `${counted(count, "row was", "rows were")} rejected when these totals were made. Mend the usage and make the totals again.`,
      count,
    );
    return [time.read(row), queries.read(row)].every((amount) => amount === 0 || amount === BLANK);
  }

  private setAside(row: Row, fault: Fault): void {
    const { ledger, calls, columns } = this;
    if (Math.max(columns.customers.count, columns.endOffices.count, columns.territories.count) > MOST_GROUPS) {
      throw tooManyGroups();
    }
    if (fault === "total") return ledger.skipped.add(row.number, "a totals row");
    const reason = () => (ledger.rejected.isFull ? "" : rejection(fault, row, this.plan, this.tariff.state));
    if (fault === "elsewhere" || fault === "Calling" || fault === "Called") return this.reject(row, reason());
    const cells = row.allCells();
    const filled = filledCells(cells);
    if (filled.length === 0) return;
    const kind = this.otherKind(row, cells, filled, fault);
    if (kind === "a repeated header") ledger.skipRemarks("a title", calls.billed);
    if (kind) ledger.skipped.add(row.number, kind);
    else if (isRemark(filled)) ledger.remark(row.number, reason(), calls.billed);
    else this.reject(row, reason());
  }

  /** What a row is, if it is not meant as a call. */
  private otherKind(row: Row, cells: Cell[], filled: string[], fault: Fault): string | undefined {
    const { found } = this.plan;
    const has = (index = -1) => !isBlankOrZero(cells[index]);
    const hasNumbers = [found.Calling, found.Called].some((index = -1) =>
      /\d{3}\D*\d{3}\D?\d{4}/.test(cellText(cells[index])),
    );
    const hasLabel = filled.some((text) => isTotalLabel(text));
    if (fault !== "Date" && fault !== "Rejected") return hasLabel && !hasNumbers ? "a totals row" : undefined;
    const key = rowKey(cells);
    if (key === this.headerKey) return "a repeated header";
    if (this.titles.has(key)) return "a title";
    this.refuseOtherHeader(cells, row.number);
    if (hasLabel) return "a totals row";
    if (hasNumbers) return undefined;
    const labelsSum = (text: string) => isTotalLabel(text, () => true);
    if (labelsSum(cellText(cells[found.Date ?? -1])) || (!has(found.Direction) && filled.some(labelsSum)))
      return "a totals row";
    if (isTrailer(filled)) return "a trailer";
    const isSum = this.calls.billed > 0 && this.calls.isSum(this.columns.time.read(row));
    return isSum &&
      ![found.Direction, found.Customer, found["End office"]].some(has) &&
      !/\d/.test(cellText(cells[found.Date ?? -1]))
      ? "a totals row"
      : undefined;
  }

  private reject(row: Row, reason: string): void {
    this.ledger.rejectRemarks();
    this.ledger.rejected.add(row.number, reason);
  }

  /** `semicolons` is true for a text file with that separator. */
  finish(semicolons = false): Usage {
    const { ledger, calls, plan } = this;
    ledger.skipRemarks("a trailer", calls.billed);
    const assumptions = [...plan.notes];
    const groups = settleGroups(calls.groups, this.columns, plan, semicolons, assumptions);
    return {
      groups,
      rowsRead: this.rowsRead,
      rowsBilled: calls.billed,
      rejected: ledger.rejected.listed,
      rejectedCount: ledger.rejected.count,
      skipped: ledger.skipped.listed.sort((a, b) => a.row - b.row),
      skippedCount: ledger.skipped.count,
      columns: columnUses(plan),
      assumptions: [...assumptions, ...(this.duplicates?.warning() ?? [])],
    };
  }
}
