import { TABLE_MARK } from "../../tariffs/range/layout";
import { tariffToRange } from "../../tariffs/range-form";
import type { Tariff } from "../../tariffs/schema";
import { columnLetters } from "../../workbook/address";
import type { Task } from "../../workbook/task";
import type { Workbook } from "../../workbook/workbook";
import { SHEET_STYLE } from "../sheet-style";
import { writeOnce } from "../state/write-once";

/** Writes a tariff on a sheet of its own, from which it reads back whole. */
export function copyTariff(workbook: Workbook, tariff: Tariff, task: Task) {
  const rows = tariffToRange(tariff);
  const width = rows[0]?.length ?? 1;
  const headers = rows.flatMap((cells, row) => {
    const last = columnLetters(cells.findLastIndex((cell) => cell !== ""));
    const isHeader = row === 0 || String(cells[0]).endsWith(TABLE_MARK);
    return isHeader ? { at: `A${row + 1}:${last}${row + 1}`, ...SHEET_STYLE.header } : [];
  });
  return writeOnce(
    workbook,
    {
      name: `My ${tariff.carrier} tariff`,
      rows,
      widths: [36, 32, ...Array<number>(Math.max(0, width - 2)).fill(16)],
      styles: [{ at: `A1:${columnLetters(width - 1)}${rows.length}`, align: "left" }, ...headers],
    },
    task,
  );
}
