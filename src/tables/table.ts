import { cellText, isBlankOrZero, nameKey, type Cell, type Grid } from "../values/cell";
import { within } from "../values/errors";
import { listed } from "../values/text";
import { declaredZeros, GUARD_CURE, hasBlank, hasZeroIn } from "../values/zeros";
import type { HeaderMatch } from "./header";
import { accountForColumns, doubtBlankLabels, type Unread } from "./small/columns";
import { findHeader, headerIn, isUnit, saysCents } from "./small/header";
import { inDollars, respellDates, respellNumbers } from "./small/respell";
import { tableRow, type TableRow } from "./small/row";
import { titleOf, type TableContext, type TableSpec } from "./small/spec";
import type { RowNote } from "./usage";
import { noRemarks, warning, type Remarks } from "./warning";

export type { TableRow, TableSpec };

export interface Table<Column extends string> extends Remarks {
  rows: TableRow<Column>[];
  /** Titles, repeated headers, totals rows and trailers. */
  skipped: RowNote[];
  /** The totals rows among the skipped ones. */
  totals: TableRow<Column>[];
  has(column: Column): boolean;
  unread: Unread[];
  /** True when a 0 may well be a blank cell. */
  mayHaveLostBlanks: boolean;
  /** Lists a 0 that counts as a value. `subject` says what is 0, and `cure` what to do if the cell is blank. */
  noteZero(remarks: Remarks, subject: string, cure: string): void;
}

const TOTALS_ROW = "a totals row";
const UNITS_ROW = "a row of units";
const TOTAL = /^(grand |sub[ -]?)?totals?\b/i;
const TOTAL_ALONE = /^(grand |sub[ -]?)?totals?:?$/i;
const TRAILER =
  /^(#|\*|end of|eof|page \d|(report )?(generated|printed|exported)|(notes?|source):|\(?\d+ (rows|records|lines))/i;

/** True when the first rows hold the table's header, whatever mistakes lie under it. */
export function hasHeader<Column extends string>(grid: Grid, spec: TableSpec<Column>): boolean {
  return headerIn(grid, spec) !== undefined;
}

function reasonToSkip(row: Cell[], header: Cell[], required: number[]): string | undefined {
  const texts = row.map(cellText).filter(Boolean);
  if (required.every((index) => nameKey(cellText(row[index])) === nameKey(cellText(header[index]))))
    return "a repeated header";
  if (texts.length === 1 && TRAILER.test(texts[0] ?? "")) return "a trailer";
  if (texts.every(isUnit)) return UNITS_ROW;
  const isWhole = required.every((index) => !isBlankOrZero(row[index]));
  const isTotal = isWhole
    ? required.some((index) => TOTAL_ALONE.test(cellText(row[index])))
    : TOTAL.test(texts[0] ?? "");
  return isTotal ? TOTALS_ROW : undefined;
}

/** Brings a table's dates and numbers to one spelling, in place. */
export function respell<Column extends string>(
  rows: Grid,
  found: HeaderMatch<Column>["found"],
  spec: TableSpec<Column>,
  remarks: Remarks,
) {
  const title = titleOf(spec);
  for (const [columns = [], respellAll] of [
    [spec.dates, respellDates],
    [spec.numbers, respellNumbers],
  ] as const) {
    const indexes = columns.flatMap((column) => found[column] ?? []);
    const { cells, guess, doubt } = within(`${title}, ${listed(columns, "and")}`, () =>
      respellAll(rows.flatMap((row) => indexes.map((index) => row[index] ?? null))),
    );
    rows.forEach((row, at) =>
      indexes.forEach((index, offset) => (row[index] = cells[at * indexes.length + offset] ?? null)),
    );
    if (guess) remarks.assumptions.push(`${title}: ${guess}.`);
    if (doubt) remarks.warnings.push(warning("date", `${title}: ${doubt}.`));
  }
}

function mayHaveLostBlanks(grid: Grid, wordColumns: number[]): boolean {
  const declared = declaredZeros(grid);
  if (declared === "typed") return false;
  const signs = [declared === "maybe blank", hasZeroIn(grid, wordColumns), !hasBlank(grid)];
  return signs.filter(Boolean).length >= 2;
}

/** Reads a table whose columns are found by name, under any title and among any empty rows. */
export function readTable<Column extends string>(
  grid: Grid,
  spec: TableSpec<Column>,
  context: TableContext<Column> = {},
): Table<Column> {
  const title = titleOf(spec);
  const { index: headerIndex, ...match } = findHeader(grid, spec);
  const { found } = match;
  const header = grid[headerIndex] ?? [];
  const required = spec.required.map((column) => found[column] ?? -1);
  const figures = [...(spec.numbers ?? []), ...(spec.dates ?? [])].flatMap((column) => found[column] ?? []);
  const remarks = noRemarks();

  const skipped: RowNote[] = [];
  const kept: { number: number; cells: Cell[] }[] = [];
  grid.forEach((row, index) => {
    if (index === headerIndex || row.every(isBlankOrZero)) return;
    const reason = index < headerIndex ? "a title" : reasonToSkip(row, header, required);
    if (!reason) return void kept.push({ number: index + 1, cells: [...row] });
    skipped.push({ row: index + 1, reason });
    const isWhole = required.every((at) => !isBlankOrZero(row[at]));
    // Sorting a sheet can leave whole rows above its header.
    if (index < headerIndex && isWhole && figures.some((at) => /^[\d$.(-][^a-z]*$/i.test(cellText(row[at])))) {
      const problem = `${title} row ${index + 1} is above the header, and is not read, though it looks like one of the table's rows. Move it under the header, or delete it.`;
      remarks.warnings.push(warning("row", problem));
    } else if (index > headerIndex || isWhole)
      remarks.assumptions.push(`${title} row ${index + 1} is skipped as ${reason}.`);
  });

  const rows = kept.map(({ cells }) => cells);
  const width = rows.reduce((most, row) => Math.max(most, row.length), header.length);
  const headers = Array.from({ length: width }, (_, index) => cellText(header[index]));
  const unread = accountForColumns(headers, rows, match, spec, context, remarks);
  doubtBlankLabels(rows, found, spec, remarks);
  respell(rows, found, spec, remarks);

  const ofKind = (kind: string) =>
    skipped
      .filter(({ reason }) => reason === kind)
      .map(({ row }) => ({ number: row, cells: [...(grid[row - 1] ?? [])] }));
  const totals = ofKind(TOTALS_ROW);
  for (const column of spec.money ?? []) {
    const index = found[column] ?? -1;
    if (![{ cells: header }, ...ofKind(UNITS_ROW)].some(({ cells }) => saysCents(cellText(cells[index])))) continue;
    for (const { cells } of [...kept, ...totals]) cells[index] = inDollars(cells[index] ?? null);
    remarks.assumptions.push(`${title}: ${column} is read in cents, as its header says.`);
  }
  const asRow = ({ number, cells }: (typeof kept)[number]) => tableRow(title, number, cells, found);
  const wordColumns = (Object.keys(found) as Column[]).filter((column) => !spec.numbers?.includes(column));
  const isInDoubt = mayHaveLostBlanks(
    grid,
    wordColumns.flatMap((column) => found[column] ?? []),
  );
  return {
    mayHaveLostBlanks: isInDoubt,
    noteZero({ assumptions, warnings }, subject, cure) {
      const doubt = `${subject}, which may be a blank cell. ${cure}`;
      if (isInDoubt) warnings.push(warning("zeros", `${doubt} If it is 0, type '0. ${GUARD_CURE}`));
      else assumptions.push(declaredZeros(grid) === "typed" ? `${subject}.` : doubt);
    },
    rows: kept.map(asRow),
    skipped,
    totals: totals.map(asRow),
    has: (column) => found[column] !== undefined,
    unread,
    ...remarks,
  };
}
