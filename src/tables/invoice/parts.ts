// An invoice cut at its headers, with each part's columns settled.
import { cellText, isBlankOrZero, type Cell, type Grid } from "../../values/cell";
import { CARRIER_INVOICE_TABLE, headersOf, isFigure, type Header } from "./columns";
import { chooseFigures } from "./figures";
import { WORDS_AS_VALUES } from "../rates";
import { namesAsValues, type Names, type ReadingOptions } from "../reading-options";
import { accountForColumns } from "../small/columns";
import { isUnit, saysCents } from "../small/header";
import { inDollars } from "../small/respell";
import { respell } from "../table";
import { type Remarks } from "../warning";

/** A header and the rows under it, each with its number. */
export interface Part {
  header: Header;
  rows: { number: number; cells: Cell[] }[];
}

export function partsOf(grid: Grid, { invoiceColumns }: ReadingOptions): Part[] {
  const headers = headersOf(grid, invoiceColumns);
  const parts: Part[] = [];
  headers.forEach((header, at) => {
    const rows = grid
      .slice(header.end, headers[at + 1]?.index)
      .map((cells, offset) => ({ number: header.end + offset + 1, cells: [...cells] }))
      .filter(({ cells }) => !cells.every(isBlankOrZero));
    // Each page may repeat the header.
    const last = parts.at(-1);
    if (last?.header.headers.join("\n") === header.headers.join("\n")) last.rows = last.rows.concat(rows);
    else parts.push({ header, rows });
  });
  for (const { header, rows } of parts)
    chooseFigures(
      header,
      rows.map(({ cells }) => cells),
      invoiceColumns,
    );
  return parts;
}

/** Settles a part's columns by their values, and brings its figures and dates to one spelling. */
export function tidy(part: Part, options: ReadingOptions, names: Names | undefined, remarks: Remarks): void {
  const { headers, found } = part.header;
  const isUnitsRow = (cells: Cell[]) => cells.map(cellText).filter(Boolean).every(isUnit);
  const units = part.rows.map(({ cells }) => cells).filter(isUnitsRow);
  part.rows = part.rows.filter(({ cells }) => !isUnitsRow(cells));
  const rows = part.rows.map(({ cells }) => cells);
  const known = { ...WORDS_AS_VALUES, ...namesAsValues(names) };
  const values = Object.fromEntries(Object.entries(known).filter(([column]) => !(column in options.invoiceColumns)));
  const withFigures = rows.filter((cells) => cells.some(isFigure));
  accountForColumns(
    headers,
    withFigures,
    part.header,
    CARRIER_INVOICE_TABLE,
    { values, ignored: options.ignored },
    remarks,
  );

  respell(rows, found, CARRIER_INVOICE_TABLE, remarks);
  for (const column of CARRIER_INVOICE_TABLE.money) {
    const at = found[column] ?? -1;
    if (![headers, ...units].some((cells) => saysCents(cellText(cells[at])))) continue;
    for (const cells of rows) cells[at] = inDollars(cells[at] ?? null);
    remarks.assumptions.push(`Invoice: ${column} is read in cents, as its header says.`);
  }
}

/** The headers over the one value that their columns hold, for the columns that hold only one. */
export function constantColumns({ header: { headers, found }, rows }: Part): Grid {
  const read = Object.values(found);
  const lines = rows.filter(({ cells }) => cells.some(isFigure));
  return headers.flatMap((header, at) => {
    const values = new Set(lines.flatMap(({ cells }) => (cellText(cells[at]) ? [cells[at]] : [])));
    return values.size === 1 && (!read.includes(at) || at === found.Customer) ? [[header, [...values][0] ?? null]] : [];
  });
}
