import { BILL_COLUMNS } from "../../billing/bill-rows";
import type { Tariff } from "../../tariffs/schema";
import type { SheetPlan } from "../../workbook/build";
import { formula } from "../../workbook/formula";
import type { Entries, Entry, Style } from "../../workbook/workbook";
import { columnStyles, FORMATS, HEADING_STYLES, type SheetColumn } from "./table-sheet";

const LOOKS: Record<(typeof BILL_COLUMNS)[number], [width: number, style?: Style]> = {
  Customer: [10],
  "End office": [14],
  Direction: [10],
  Traffic: [8],
  Jurisdiction: [13],
  Element: [30],
  Quantity: [12, FORMATS.quantity],
  Unit: [11, { align: "center" }],
  Rate: [11, FORMATS.rate],
  Amount: [11, FORMATS.money],
  Status: [14, { align: "center" }],
  Source: [110],
};
const COLUMNS = BILL_COLUMNS.map((name): SheetColumn => [name, ...LOOKS[name]]);

/** The sheet row on which BILL's spill starts. */
export const LINES_ROW = 5;

export const INCOMPLETE_TOTAL = "INCOMPLETE";

export const HAS_WARNINGS = "This total may be wrong. See the warnings under the lines.";

/** BILL's four arguments, as a formula writes them. */
export type BillReferences = readonly [tariff: string, usage: string, settings: string, rates: string];

export interface BillSheet {
  name: string;
  title: string;
  note: string;
  /** What stands above the lines, as a label, a figure and any word of warning. */
  total?: readonly Entry[];
  lines: Entries;
  /** How many rows the lines are expected to fill. */
  height: number;
}

export function billSheet({ name, title, note, total, lines, height }: BillSheet): SheetPlan {
  return {
    name,
    blocks: [
      { at: "A1", rows: [[title], [note], total ?? []] },
      { at: `A${LINES_ROW}`, rows: lines },
    ],
    widths: COLUMNS.map(([, width]) => width),
    frozenRows: LINES_ROW,
    print: { orientation: "landscape", titleRows: `${LINES_ROW}:${LINES_ROW}` },
    styles: [
      ...HEADING_STYLES,
      { at: "A3:B3", bold: true, fontSize: 12 },
      { at: "B3", ...FORMATS.money },
      { at: "C3", bold: true, color: "#B10E1C" },
      ...columnStyles(COLUMNS, LINES_ROW, 2 * height),
    ],
  };
}

export const filingText = ({ carrier, company = carrier, filing, id }: Tariff) => `Under ${company}: ${filing ?? id}.`;

export const billFormula = (references: BillReferences) => formula(`TARIFF.BILL(${references.join(",")})`);

/** The total and the lines, as formulas. */
export function liveBill(references: BillReferences): Pick<BillSheet, "total" | "lines"> {
  return {
    total: [
      "Total",
      formula(`IFNA(TARIFF.BILLTOTAL(${references.join(",")}),"${INCOMPLETE_TOTAL}")`),
      formula(`IF(COUNTIF(K:K,"warning")>0,"${HAS_WARNINGS}","")`),
    ],
    lines: [[billFormula(references)]],
  };
}
