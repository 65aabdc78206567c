import type { Tariff } from "../../tariffs/schema";
import { cellText, isBlankOrZero } from "../../values/cell";
import { strayFields } from "../stray-fields";
import { carriedWarning, type Warning } from "../warning";
import { Calls, SKIPS, type Fault, type InOrder } from "./calls";
import { BAD, BLANK, HELD } from "./cells/codes";
import type { Columns } from "./columns";
import { emiCells } from "./emi";
import { tooManyGroups } from "./groups";
import type { Plan } from "./layout/plan";
import { LeftOutRows } from "./left-out";
import { MOST_GROUPS } from "./limits";
import { filledCells, isRemark, isTotalLabel, isTrailer, rowKey } from "./other-rows";
import { Outline } from "./outline";
import { carriedRejection, carriedSkip, rejection } from "./reasons";
import { Row } from "./row";
import { Strays } from "./strays";

/** Gives each row its fate: billed, skipped or rejected. A whole table and a piece of a file both come through here. */
export class Rows {
  readonly calls: Calls;
  readonly strays: Strays;
  readonly outline: Outline;
  readonly leftOut = new LeftOutRows();
  readonly carried: Warning[] = [];
  private readonly emiRow: Row | undefined;
  private readonly mostFields: number;
  /** False when some rows need more than the row loop gives: labels filled, records sorted out, notes carried. */
  private readonly isPlain: boolean;

  /** `rowsAbove` is how many rows of titles and headers are yet to come. */
  constructor(
    readonly plan: Plan,
    private readonly tariff: Tariff,
    readonly columns: Columns,
    inOrder: InOrder,
    public rowsAbove: number,
  ) {
    this.calls = new Calls(columns, tariff, plan, inOrder);
    this.strays = new Strays(plan);
    this.outline = new Outline(plan);
    this.emiRow = plan.layout === "EMI" ? new Row() : undefined;
    this.mostFields = plan.headers.length;
    const carries = (plan.found.Rejected ?? plan.found.Skipped ?? plan.found.Warning) !== undefined;
    this.isPlain = !carries && !plan.vendor?.records && this.outline.columns.length === 0;
  }

  add(row: Row): void {
    if (this.rowsAbove > 0) this.passTitle(row);
    else if (this.emiRow) this.addRecord(row, this.emiRow);
    else if (row.fault !== "") this.reject(row, row.fault);
    else if (row.width > this.mostFields && this.strays.hasStrayFields(row)) this.rejectWide(row);
    else if (this.isPlain) this.addCall(row);
    else if (!this.isOtherRecord(row) && !this.carryWarning(row) && !this.carryLeftOut(row)) {
      this.addCall(this.outline.columns.length > 0 ? this.outline.fill(row) : row);
    }
  }

  private addCall(row: Row): void {
    const outcome = this.calls.add(row);
    if (outcome === undefined) return;
    if (SKIPS.some((skip) => skip === outcome)) this.skip(row, outcome);
    else this.setAside(row, outcome as Fault);
  }

  private skip(row: Row, reason: string): void {
    if (reason === "a totals row") this.calls.subtotals.restart();
    this.leftOut.skipped.add(row.number, reason);
  }

  private passTitle(row: Row): void {
    const isHeader = --this.rowsAbove < this.plan.headerRows.length;
    if (isHeader || filledCells(row.allCells()).length === 0) return;
    if (this.strays.looksLikeCall(row) && !this.plan.vendor?.records) {
      return this.reject(row, "The row is above the header, and looks like usage. Move the header to the top.");
    }
    this.strays.titles.add(rowKey(row.allCells()));
    this.skip(row, "a title");
  }

  private addRecord(line: Row, row: Row): void {
    const record = line.cell(0);
    if (isBlankOrZero(record)) return;
    const read = emiCells(record);
    row.offset = line.offset;
    if (Array.isArray(read)) this.addCall(row.hold(read, line.number));
    else if ("skip" in read) this.skip(line, read.skip);
    else if (isTrailer([cellText(record)])) this.skip(line, "a trailer");
    else this.reject(line, read.reject);
  }

  /** Some switches write several records for a call, of which one has its time. True for any other. */
  private isOtherRecord(row: Row): boolean {
    const records = this.plan.vendor?.records;
    const type = cellText(row.cell((records?.field ?? 0) - 1));
    if (!records?.others.test(type)) return false;
    this.skip(row, `a record of the type ${type}`);
    return true;
  }

  private rejectWide(row: Row): void {
    const [first = ""] = filledCells(row.allCells());
    if (isTotalLabel(first)) return this.skip(row, "a totals row");
    this.strays.refuseOtherHeader(row.allCells(), row.number);
    this.reject(row, strayFields(row.width, this.mostFields));
  }

  /** True for a row that holds only a warning which stood when a totals table was made. */
  private carryWarning(row: Row): boolean {
    const { found } = this.plan;
    const carried = carriedWarning(cellText(row.cell(found.Warning ?? -1)), row.number);
    if (carried) this.carried.push(carried);
    return carried !== undefined && isBlankOrZero(row.cell(found.Date ?? -1));
  }

  /** Counts the calls that were left out when a totals table was made. True when the row holds nothing else. */
  private carryLeftOut(row: Row): boolean {
    const { time, queries } = this.columns;
    const [rejected, skipped] = [this.columns.rejected.read(row), this.columns.skipped.read(row)];
    const bad = [rejected, skipped].findIndex((count) => count === BAD || count === HELD);
    if (bad >= 0) {
      this.setAside(row, bad === 0 ? "Rejected" : "Skipped");
      return true;
    }
    if ((rejected <= 0 && skipped <= 0) || filledCells(row.allCells()).some((text) => isTotalLabel(text))) return false;
    const reason = cellText(row.cell(this.plan.found.Reason ?? -1));
    this.leftOut.rejectRemarks();
    if (rejected > 0) this.leftOut.rejected.add(row.number, carriedRejection(rejected, reason), rejected);
    if (skipped > 0) this.leftOut.skipped.add(row.number, carriedSkip(skipped, reason), skipped);
    return [time.read(row), queries.read(row)].every((amount) => amount === 0 || amount === BLANK);
  }

  private setAside(row: Row, fault: Fault): void {
    const { leftOut, calls, columns } = this;
    if (Math.max(columns.customers.count, columns.endOffices.count, columns.territories.count) > MOST_GROUPS) {
      throw tooManyGroups();
    }
    const reason = () => (leftOut.rejected.isFull ? "" : rejection(fault, row, this.plan, this.tariff.state));
    if (fault === "elsewhere" || fault === "Calling" || fault === "Called") return this.reject(row, reason());
    const cells = row.allCells();
    const filled = filledCells(cells);
    if (filled.length === 0) return;
    const isSum = () => calls.subtotals.isSum(() => columns.time.read(row));
    const kind = this.strays.kindOf(row, cells, filled, fault, isSum);
    if (kind === "a repeated header") leftOut.skipRemarks("a title", calls.billed);
    if (kind) this.skip(row, kind);
    else if (isRemark(filled)) leftOut.remark(row.number, reason(), calls.billed);
    else this.reject(row, reason());
  }

  private reject(row: Row, reason: string): void {
    this.leftOut.rejectRemarks();
    this.leftOut.rejected.add(row.number, reason);
  }
}
