// Finds the quantity, the rate and the amount by their arithmetic.
import { type Cell, type Grid } from "../../values/cell";
import { parseNumberText } from "../../values/number-text";
import { isFigure, type ColumnChoices, type Header, type InvoiceColumn } from "./columns";

const SAMPLE_ROWS = 40;

const numberIn = (cell: Cell | undefined) =>
  (typeof cell === "string" ? parseNumberText(cell)?.toNumber() : Number(cell)) || 0;

/**
 * Takes for the quantity, the rate and the amount the three columns that multiply out most often, among those whose
 * headers allow it. An invoice may print total minutes beside billed ones, or head a column with a word of its own.
 */
export function chooseFigures({ found, passedOver, headers }: Header, rows: Grid, chosen: ColumnChoices): void {
  const sample = rows
    .filter((row) => row.filter(isFigure).length > 2)
    .slice(0, SAMPLE_ROWS)
    .map((row) => row.map(numberIn));
  const used = [...Object.values(found), ...Object.values(passedOver).flat()];
  const free = [...headers.keys()].filter((index) => !used.includes(index) && sample.some((row) => row[index]));
  const candidates = (column: InvoiceColumn) => {
    const index = found[column];
    if (index !== undefined) return [index, ...(passedOver[column] ?? [])];
    return chosen[column] === undefined && column !== "Amount" ? free : [];
  };
  const total = (index: number) => sample.reduce((so, row) => so + Math.abs(row[index] ?? 0), 0);
  let best: { fits: number; Quantity: number; Rate: number; Amount: number } | undefined;
  for (const Amount of candidates("Amount"))
    for (const Quantity of candidates("Quantity"))
      for (const Rate of candidates("Rate")) {
        if (Quantity === Rate || (free.includes(Quantity) && free.includes(Rate) && total(Rate) > total(Quantity)))
          continue;
        const fits = sample.filter(({ [Quantity]: quantity = 0, [Rate]: rate = 0, [Amount]: amount = 0 }) => {
          return amount !== 0 && Math.abs(quantity * rate - amount) <= 0.01 + Math.abs(amount) * 0.002;
        }).length;
        if (fits > (best?.fits ?? 0)) best = { fits, Quantity, Rate, Amount };
      }
  if (!best || best.fits * 2 < sample.length) return;
  for (const column of ["Quantity", "Rate", "Amount"] as const) {
    found[column] = best[column];
    passedOver[column] = [];
  }
}
