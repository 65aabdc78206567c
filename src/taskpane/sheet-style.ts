import type { Style } from "../workbook/workbook";

/** The look that the sheets written by the pane share. */
export const SHEET_STYLE = {
  title: { bold: true, fontSize: 16 },
  note: { color: "#595959" },
  header: { bold: true, fill: "#E7F5EC", lineBelow: "#107C41" },
  total: { bold: true, lineAbove: "#595959" },
  money: { numberFormat: "$#,##0.00;-$#,##0.00" },
} satisfies Record<string, Style>;
