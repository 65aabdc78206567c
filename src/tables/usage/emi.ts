import { cellText, quote, type Cell } from "../../values/cell";
import type { UsageColumn } from "../usage";

/** The columns that a record is cut into, each with its positions, counted from 1. */
export const EMI_FIELDS: readonly [UsageColumn, string][] = [
  ["Date", "date (7-12)"],
  ["Calling", "from number (15-24)"],
  ["Called", "to number (30-39)"],
  ["Direction", "direction (40)"],
  ["Customer", "carrier code (46-49)"],
  ["Seconds", "billable time (61-67)"],
  ["Traffic", "record 110105"],
  ["Queries", "record 110125"],
];

const TOLL_FREE_CALL = "110105";
const QUERY = "110125";
/** Records have 210 bytes or more, but editors trim trailing blanks, and nothing that we read lies past this. */
const LAST_POSITION = 67;
const RECORD_LENGTHS = [210, 175];
const DIRECTIONS: Partial<Record<string, string>> = { 1: "originating", 2: "terminating" };

/** True for a line that starts as an EMI category 11 record, or as the header of a pack of them. */
export function isEmiRecord(line: string): boolean {
  return line.length >= LAST_POSITION && /^(11\d{10}|20\d{4})[^,;|\t]{55}/.test(line);
}

const RECORD_START = /^(11\d{4}\d\d[01]\d[0-3]\d|20\d{4})/;

/** The length of each record in text that holds several with no line ends between them. */
export function recordLength(text: string): number | undefined {
  const starts = (length: number) => [1, 2, 3].map((count) => text.slice(count * length, count * length + 12));
  const fits = (length: number) =>
    text.length >= length + LAST_POSITION &&
    starts(length).every((start) => start.length < 12 || RECORD_START.test(start));
  return RECORD_LENGTHS.find(fits);
}

/** One record as cells in the order of `EMI_FIELDS`, or why it is not a call. */
export function emiCells(record: Cell): Cell[] | { skip: string } | { reject: string } {
  const line = cellText(record);
  const field = (from: number, to: number) => line.slice(from - 1, to);
  const id = field(1, 6);
  if (recordLength(line)) {
    return { reject: "The cell holds several EMI records. Give each a row of its own, or import the file." };
  }
  if (/^20\d{4}/.test(id)) return { skip: "an EMI header or trailer record" };
  if (!/^11\d{4}$/.test(id)) return { reject: `The record id is ${quote(id)}. Only EMI category 11 records are read.` };
  if (line.length < LAST_POSITION) {
    return { reject: `The record is cut short at ${line.length} characters. Export the file again.` };
  }
  const time = id === QUERY ? "0000000" : field(61, 67);
  if (!/^\d{4}[0-5]\d\d$/.test(time)) {
    return { reject: `The billable time is ${quote(time)}. Positions 61 to 67 must hold MMMMSST.` };
  }
  const tenths = Number(time.slice(0, 4)) * 600 + Number(time.slice(4));
  return [
    `20${field(7, 8)}-${field(9, 10)}-${field(11, 12)}`,
    field(15, 24),
    field(30, 39),
    DIRECTIONS[field(40, 40)] ?? field(40, 40),
    field(46, 49),
    tenths / 10,
    id === TOLL_FREE_CALL || id === QUERY ? "8YY" : "",
    id === QUERY ? 1 : 0,
  ];
}
