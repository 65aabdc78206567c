import { tariffToRange } from "../tariffs/range-form";
import { TABLE_MARK } from "../tariffs/range/layout";
import type { Tariff } from "../tariffs/schema";
import { columnLetters } from "../values/address";
import type { ValuesSheet } from "./sheet";
import { SHEET_STYLE } from "./style";

/** A tariff in range form, with the header of each of its tables marked. */
export function tariffSheet(name: string, tariff: Tariff): ValuesSheet {
  const rows = tariffToRange(tariff);
  const width = rows[0]?.length ?? 1;
  const headers = rows.flatMap((cells, row) => {
    const last = columnLetters(cells.findLastIndex((cell) => cell !== ""));
    const isHeader = row === 0 || String(cells[0]).endsWith(TABLE_MARK);
    return isHeader ? { at: `A${row + 1}:${last}${row + 1}`, ...SHEET_STYLE.header } : [];
  });
  return {
    name,
    rows,
    widths: [36, 32, ...Array<number>(Math.max(0, width - 2)).fill(16)],
    styles: [{ at: `A1:${columnLetters(width - 1)}${rows.length}`, align: "left" }, ...headers],
  };
}
