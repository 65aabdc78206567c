import type { Cell, Grid } from "../values/cell";

/** How many fields a whole line has: the header's count, or more where every line ends in a spare separator. */
export function usualWidth(headerWidth: number, rows: Grid): number {
  const widths = rows.map((row) => row.length).filter((width) => width >= headerWidth);
  return widths.length === 0 ? headerWidth : widths.reduce((least, width) => Math.min(least, width));
}

/** True when two fields could be the halves of a number such as `1,234.50` or `12,5%` that has no quotes around it. */
export function isSplitNumber(first: Cell | undefined, second: Cell | undefined): boolean {
  return /^[$(-]*\d+$/.test(String(first).trim()) && /^\d+(\.\d+)?[%)]?$/.test(String(second).trim());
}

export function strayFields(width: number, headerWidth: number): string {
  return `The row has ${width} fields and the header has ${headerWidth}. Put quotes around any value that holds the separator.`;
}
