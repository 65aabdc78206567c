import { MOST_LISTED_ROWS, type RowNote } from "../usage";

/** A count of rows, with the first of them listed. */
class Notes {
  count = 0;
  readonly listed: RowNote[] = [];

  get isFull(): boolean {
    return this.listed.length >= MOST_LISTED_ROWS;
  }

  add(row: number, reason: string, count = 1): void {
    this.count += count;
    if (!this.isFull) this.listed.push({ row, reason });
  }
}

/** How many lines of words may stand together as a page's title or a report's trailer. */
const MOST_REMARKS = 20;

/** Accounts for every row that is not billed. */
export class LeftOutRows {
  readonly rejected = new Notes();
  readonly skipped = new Notes();
  /** Lines of words whose meaning the next row shows: before a header they are a title, and at the end a trailer. */
  private remarks: RowNote[] = [];
  private billedAtRemarks = 0;

  /** `billed` is the count of rows billed so far, and `reason` serves if the remark turns out to stand among calls. */
  remark(row: number, reason: string, billed: number): void {
    if (billed !== this.billedAtRemarks || this.remarks.length === MOST_REMARKS) this.rejectRemarks();
    this.billedAtRemarks = billed;
    this.remarks.push({ row, reason });
  }

  skipRemarks(reason: string, billed: number): void {
    if (billed !== this.billedAtRemarks) this.rejectRemarks();
    for (const { row } of this.remarks.splice(0)) this.skipped.add(row, reason);
  }

  rejectRemarks(): void {
    for (const { row, reason } of this.remarks.splice(0)) this.rejected.add(row, reason);
  }
}
