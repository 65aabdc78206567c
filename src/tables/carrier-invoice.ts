import type { Day } from "../values/calendar";
import { JURISDICTION_WORDS, wordFor, type Words } from "../values/call-words";
import { isBlank, nameKey, type Grid } from "../values/cell";
import { sum, toCents, type Decimal } from "../values/decimal";
import type { Period } from "../values/period-text";
import { readNumber } from "../values/read";
import { dollars } from "../values/text";
import type { Direction, LineJurisdiction, Traffic, Unit } from "../values/traffic";
import { isAny, readDirection, readTraffic, UNIT_WORDS, wordReader } from "./conditions";
import { WORDS_AS_VALUES } from "./rates";
import { NO_OPTIONS, type Names } from "./reading-options";
import { namesAsValues } from "./settings";
import { hasHeader, readTable, type TableRow } from "./table";
import { warning, type Remarks, type Warning } from "./warning";

/** Which usage a line charges for. `undefined` is a cell that is blank or says "all", or a column that is not there. */
export interface Scope {
  customer: string | undefined;
  endOffice: string | undefined;
  direction: Direction | undefined;
  traffic: Traffic | undefined;
  jurisdiction: LineJurisdiction | undefined;
}

/** One line of a carrier's invoice, as it stands there. What it is for is the audit's to decide. */
export interface CarrierLine extends Scope {
  row: number;
  /** Its description. */
  element: string;
  /** The other words that bear on it: its category or type, and the headings that it stands under. */
  context: string;
  /** From its own date cells, or else from a heading. One date is a period of a day. */
  period: Period | undefined;
  /** The circuit's id, or `""`. */
  circuit: string;
  quantity: Decimal | undefined;
  /** `other` is a unit that usage is not billed in, such as a month or a circuit. */
  unit: Unit | "other" | undefined;
  rate: Decimal | undefined;
  amount: Decimal | undefined;
  /** These three as printed. The quantity may or may not have been multiplied by them. */
  miles: Decimal | undefined;
  piu: Decimal | undefined;
  billingPercentage: Decimal | undefined;
}

/** What the invoice says of itself, outside its lines. Text that it does not give is `""`. */
export interface InvoiceDetails {
  /** The billing account number. */
  ban: string;
  number: string;
  billedTo: string;
  billDate: Day | undefined;
  /** The usage that it is for. */
  period: Period | undefined;
}

export interface CarrierInvoice extends Remarks {
  lines: CarrierLine[];
  details: InvoiceDetails;
  /** The same invoice, read beside the usage's names. */
  knowing(names: Names): CarrierInvoice;
}

export const CARRIER_INVOICE_TABLE = {
  name: "invoice",
  columns: {
    Customer: ["CIC", "Carrier code", "Customer code", "Customer id", "Customer name", "Carrier", "Account"],
    "End office": ["CLLI", "End office CLLI", "Office", "EO", "Switch"],
    Direction: ["Dir", "Orig/Term", "O/T"],
    Traffic: ["Traffic type", "Call type"],
    Jurisdiction: ["Juris", "Jur"],
    Element: ["Rate element", "Element name", "Charge description", "Description", "Item", "Service", "Charge type"],
    Quantity: ["Qty", "Billed quantity", "MOU", "MOUs", "Minutes", "Minutes of use", "Usage", "Volume", "Units"],
    Unit: ["Per", "Unit of measure", "UOM", "Basis"],
    Miles: ["Mileage"],
    Rate: ["Unit rate", "Billed rate", "Unit price", "Price", "Rate USD", "Rate per minute"],
    Amount: ["Amount billed", "Billed amount", "Amount USD", "Line total", "Charge", "Charges", "Billed", "Total"],
    Status: [],
  },
  required: ["Element", "Amount"],
  numbers: ["Quantity", "Miles", "Rate", "Amount"],
  money: ["Rate", "Amount"],
  labels: ["Customer", "End office", "Direction", "Jurisdiction"],
} as const;
type Column = keyof typeof CARRIER_INVOICE_TABLE.columns;
type Row = TableRow<Column>;

const LINE_JURISDICTION_WORDS: Words<LineJurisdiction> = {
  ...JURISDICTION_WORDS,
  intrastate: [...JURISDICTION_WORDS.intrastate, "intrastatenonvoip", "nonvoip"],
  "intrastate VoIP": ["voip", "voippstn", "intravoip", "intrastatevoippstn", "tollvoippstn"],
};
const readJurisdiction = wordReader(LINE_JURISDICTION_WORDS);

/** The rows that TARIFF.BILL spills under its lines. */
const FOOT_STATUSES = ["total", "incomplete", "rejected", "skipped", "assumption", "warning"];
const SUM_OF_LINES = /^((grand |sub[ -]?|invoice )?totals?\b|(amount|balance) due)/i;

/** A dash is how accounting formats print nothing, and our own bills leave an unpriced figure empty. */
function figure(row: Row, column: Column): Decimal | undefined {
  return /^(\$?\s*[-–—]|n\/?a|null)$/i.test(row.text(column)) ? undefined : row.optional(column, readNumber);
}

function readUnit(row: Row): CarrierLine["unit"] {
  return isAny(row.cell("Unit")) ? undefined : (wordFor(row.text("Unit"), UNIT_WORDS) ?? "other");
}

function readLine(row: Row): CarrierLine {
  const stated = <T>(column: Column, read: () => T) => (isAny(row.cell(column)) ? undefined : read());
  const billed = figure(row, "Amount");
  const amount = billed && toCents(billed);
  // Beside a charge, a 0 can only be a blank cell that Excel has sent as 0.
  const factor = (column: Column) => (row.cell(column) === 0 && !amount?.isZero() ? undefined : figure(row, column));
  return {
    row: row.number,
    customer: stated("Customer", () => row.text("Customer")),
    endOffice: stated("End office", () => row.text("End office")),
    direction: stated("Direction", () => row.required("Direction", readDirection)),
    traffic: stated("Traffic", () => row.required("Traffic", readTraffic)),
    jurisdiction: stated("Jurisdiction", () => row.required("Jurisdiction", readJurisdiction)),
    element: row.text("Element"),
    quantity: factor("Quantity"),
    unit: readUnit(row),
    rate: factor("Rate"),
    amount,
    context: "",
    period: undefined,
    circuit: "",
    miles: factor("Miles"),
    piu: undefined,
    billingPercentage: undefined,
  };
}

const isSumOfLines = (row: Row) => SUM_OF_LINES.test(row.text("Element")) && !row.text("Rate");

/** The last totals row is the invoice's own total. It is never a charge, but it should agree with the lines. */
function totalWarnings(totals: Row[], lines: CarrierLine[]): Warning[] {
  const last = totals.sort((a, b) => a.number - b.number).at(-1);
  if (!last || isBlank(last.cell("Amount")) || lines.some(({ row }) => row > last.number)) return [];
  const stated = figure(last, "Amount");
  const added = sum(lines.flatMap(({ amount }) => amount ?? []));
  if (!stated || toCents(stated).eq(added)) return [];
  return [
    warning(
      "invoice",
      `Invoice row ${last.number} gives a total of ${dollars(stated)}, but the lines add up to ${dollars(added)}. The audit uses the lines. Add any that are missing, or delete that row.`,
    ),
  ];
}

export const isCarrierInvoiceTable = (grid: Grid) => hasHeader(grid, CARRIER_INVOICE_TABLE);

/** Reads a carrier's invoice lines, or a bill of ours in any of its forms. */
export function readCarrierInvoice(grid: Grid, options = NO_OPTIONS, names?: Names): CarrierInvoice {
  const table = readTable(grid, CARRIER_INVOICE_TABLE, {
    values: { ...WORDS_AS_VALUES, ...namesAsValues(names) },
    ignored: options.ignored,
  });
  const rows = table.rows.filter((row) => !FOOT_STATUSES.includes(nameKey(row.text("Status"))) || row.text("Element"));
  const sums = rows.filter(isSumOfLines);
  const lines = rows.filter((row) => !isSumOfLines(row)).map(readLine);
  const invoice: CarrierInvoice = {
    lines,
    assumptions: [...table.assumptions, ...sums.map((row) => `Invoice row ${row.number} is skipped as a totals row.`)],
    warnings: [...totalWarnings([...table.totals, ...sums], lines), ...table.warnings],
    details: { ban: "", number: "", billedTo: "", billDate: undefined, period: undefined },
    knowing: (known) => (table.unread.length > 0 ? readCarrierInvoice(grid, options, known) : invoice),
  };
  return invoice;
}
