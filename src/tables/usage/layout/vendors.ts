// The layouts of switches and of VoIP sellers, as data. Columns count from 1, as their manuals do.
import { cellText, nameKey, type Cell } from "../../../values/cell";
import type { DurationUnit } from "../../reading-options";
import type { UsageColumn } from "../../usage";
import { isDate } from "../other-rows";

/** What is known of an export beyond its columns. */
export interface Vendor {
  name: string;
  /** True when its times are in UTC, and do not say so. */
  isUtc?: true;
  /** True when it calls an outgoing call Termination. */
  isSeller?: true;
  note?: string;
}

/** The call records of a switch that writes no header. */
export interface SwitchLayout extends Vendor {
  /** The switch's own names for its fields. */
  fields: Readonly<Record<number, string>>;
  roles: Partial<Record<UsageColumn, number>>;
  /** What the fields of a whole record look like. */
  marks: Readonly<Record<number, RegExp | typeof isDate>>;
  /** The field that holds the time from seizure to release. */
  gross?: number;
  unit?: DurationUnit;
  /** Where a file mixes kinds of record: the field that tells them apart, and the kinds. */
  records?: { field: number; call: RegExp; others: RegExp };
  /** True when its positions are too unsure to bill by, unless the user names the duration's. */
  isUnsure?: true;
}

const COUNT = /^\d+([.,]\d+)?$/;
const STAMP = /^20\d{12}(\.\d+)?$/;
const DISPOSITION = /^(ANSWERED|NO ?ANSWER|BUSY|FAILED|CONGESTION|CANCEL|UNKNOWN)$/i;
const ASTERISK_CALL = "channel dstchannel lastapp lastdata start answer end duration billsec disposition amaflags";

/** Asterisk and FreeSWITCH have duration, billsec and the outcome side by side, each layout at a place of its own. */
function billsecLayout(name: string, names: string, outcome = DISPOSITION): SwitchLayout {
  const fields = names.split(" ");
  const at = (wanted: RegExp) => fields.findIndex((field) => wanted.test(field)) + 1 || undefined;
  const billsec = fields.indexOf("billsec") + 1;
  const [start = 0, end = start] = [at(/^(start|calldate)/), at(/^end/)];
  return {
    name,
    note: "billsec is the time billed",
    fields: Object.fromEntries(fields.map((field, index) => [index + 1, field])),
    roles: {
      Date: start,
      Calling: at(/^(src|caller_id_number)$/),
      Called: at(/^(dst|destination_number)$/),
      Seconds: billsec,
      Status: billsec + 1,
      "Call id": at(/^(uniqueid|uuid)$/),
    },
    gross: billsec - 1,
    marks: { [billsec + 1]: outcome, [billsec]: COUNT, [billsec - 1]: COUNT, [start]: isDate, [end]: isDate },
  };
}

const SWITCHES: readonly SwitchLayout[] = [
  billsecLayout("Asterisk Master.csv", `accountcode src dst dcontext clid ${ASTERISK_CALL} uniqueid userfield`),
  billsecLayout(
    "Asterisk Master.csv (the kind that starts with clid)",
    `clid src dst dcontext ${ASTERISK_CALL} accountcode uniqueid userfield`,
  ),
  billsecLayout(
    "Asterisk cdr table",
    "calldate clid src dst dcontext channel dstchannel lastapp lastdata duration billsec disposition amaflags accountcode uniqueid userfield",
  ),
  billsecLayout(
    "FreeSWITCH",
    "caller_id_name caller_id_number destination_number context start_stamp answer_stamp end_stamp duration billsec hangup_cause uuid bleg_uuid accountcode read_codec write_codec",
    /^[A-Z][A-Z_]+$/i,
  ),
  {
    name: "Sansay VSX",
    fields: {
      7: "start",
      8: "answer",
      9: "release",
      10: "minutes west of GMT",
      16: "calling",
      18: "called",
      54: "seconds",
    },
    roles: { Date: 7, "Answer time": 8, "End time": 9, "Time zone": 10, Calling: 16, Called: 18, Seconds: 54 },
    marks: { 2: /^V\d+\.\d+$/i, 7: isDate, 10: /^-?\d{1,3}$/, 54: /^[\d.]*$/ },
  },
  {
    name: "BroadWorks",
    isUtc: true,
    fields: {
      3: "type",
      6: "direction",
      7: "calling",
      9: "called",
      10: "start",
      11: "user's zone",
      12: "answer indicator",
      13: "answer",
      14: "release",
      17: "CIC",
    },
    roles: {
      Direction: 6,
      Calling: 7,
      Called: 9,
      Date: 10,
      Status: 12,
      "Answer time": 13,
      "End time": 14,
      Customer: 17,
    },
    marks: { 3: /^Normal$/i, 6: /^(Orig|Term)inating$/i, 10: STAMP },
    records: { field: 3, call: /^Normal$/i, others: /^(Start|End|Long ?Duration|Failover|Interim)$/i },
  },
  {
    name: "Ribbon",
    isUnsure: true,
    fields: { 1: "record type", 6: "date", 7: "time", 14: "duration", 20: "calling", 21: "called" },
    roles: { Date: 6, Time: 7, Duration: 14, Calling: 20, Called: 21 },
    unit: "hundredths",
    marks: { 1: /^(START|STOP|ATTEMPT|INTERMEDIATE)$/, 6: isDate, 7: /^\d\d?:\d\d:\d\d/ },
    records: { field: 1, call: /^STOP$/, others: /^(START|ATTEMPT|INTERMEDIATE)$/ },
  },
];

/** The layout that a row is a whole record of. */
export function switchLayoutOf(cells: readonly Cell[]): SwitchLayout | undefined {
  const passes = ([field, mark]: [string, RegExp | typeof isDate]) => {
    const cell = cells[Number(field) - 1];
    return cell !== undefined && (mark instanceof RegExp ? mark.test(String(cell ?? "").trim()) : mark(cell));
  };
  return SWITCHES.find(({ marks }) => Object.entries(marks).every(passes));
}

/** The exports with a header that need more than their headers' words, each with the headers that show it. */
const EXPORTS: readonly [string, Vendor][] = [
  ["calltype starttime callduration ani dnis", { name: "VoIP Innovations", isUtc: true, isSeller: true }],
  [
    "callstartdatetime calltype callsource calldestination",
    { name: "Bandwidth", isUtc: true, isSeller: true, note: "their durations are already rounded up to 6 seconds" },
  ],
];

export function exportOf(headers: readonly string[]): Vendor | undefined {
  const keys = headers.map((header) => nameKey(cellText(header)));
  return EXPORTS.find(([wanted]) => wanted.split(" ").every((key) => keys.includes(key)))?.[1];
}
