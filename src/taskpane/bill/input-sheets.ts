import { NEEDED } from "../../tables/rates";
import { FACTOR_SETTINGS } from "../../tables/settings";
import type { Cell, Grid } from "../../values/cell";
import type { Style } from "../../workbook/workbook";
import { FORMATS, HEADER_ROW, type SheetColumn, type TableSheet } from "./table-sheet";

export const SETTINGS_COLUMNS: readonly SheetColumn[] = [
  ["Setting", 24],
  ["Value", 16, FORMATS.number],
  ["Customer", 18, { ...FORMATS.text, align: "center" }],
  ["From", 13, FORMATS.date],
];

export const RATES_COLUMNS: readonly SheetColumn[] = [
  ["Element", 30],
  ["Per", 13],
  ["Rate", 14, FORMATS.rate],
  ["Direction", 15, { align: "center" }],
  ["Traffic", 11],
  ["Route", 10],
  ["Territory", 12],
  ["Jurisdiction", 14],
  ["From", 13, FORMATS.date],
];

export const DATE_SETTINGS: readonly Cell[] = ["Bill date", "Usage from", "Usage to"];

export const isFactor = (name: Cell | undefined) => FACTOR_SETTINGS.some((factor) => factor === name);

function valueStyle([name = null, value]: readonly Cell[]): Style | undefined {
  if (DATE_SETTINGS.includes(name)) return FORMATS.date;
  // A bare 40 means 40%, and would show as 4000%.
  return isFactor(name) && !(typeof value === "number" && value > 1) ? FORMATS.percent : undefined;
}

export function settingsSheet(name: string, rows: Grid): TableSheet {
  return {
    name,
    note: "A row with no Customer serves every customer. A factor that was not reported has no row.",
    columns: SETTINGS_COLUMNS,
    rows,
    styles: rows.flatMap((row, index) => {
      const style = valueStyle(row);
      return style ? { at: `B${HEADER_ROW + 1 + index}`, ...style } : [];
    }),
  };
}

export function ratesSheet(name: string, rows: Grid): TableSheet {
  return {
    name,
    note: `Your own rates, for what the filing does not hold.\nType the rate over each "${NEEDED}". An empty condition matches all traffic.`,
    columns: RATES_COLUMNS,
    rows,
  };
}
