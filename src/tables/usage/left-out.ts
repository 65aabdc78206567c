import { MOST_LISTED_ROWS, type RowNote } from "../usage";

export type NotesData = Pick<Notes, "count" | "listed">;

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

  /** Adds the notes of a piece that has so many lines above it. */
  join({ count, listed }: NotesData, linesAbove: number): void {
    for (const { row, reason } of listed) this.add(row + linesAbove, reason, 0);
    this.count += count;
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
    if (this.hasOpenRemarks(billed)) for (const { row } of this.remarks.splice(0)) this.skipped.add(row, reason);
  }

  /** Rejects the remarks that a call has followed. True when some still wait for the next row. */
  hasOpenRemarks(billed: number): boolean {
    if (billed !== this.billedAtRemarks) this.rejectRemarks();
    return this.remarks.length > 0;
  }

  rejectRemarks(): void {
    for (const { row, reason } of this.remarks.splice(0)) this.rejected.add(row, reason);
  }
}
