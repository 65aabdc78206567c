import { isoDate, isoMoment, SECONDS_PER_DAY, type Day } from "../values/calendar";
import { cellText, isBlankOrZero, isLeftOut, nameKey, quote, type Cell, type Grid } from "../values/cell";
import { decideDateOrder, parseDateText } from "../values/date-text";
import { badInput, within } from "../values/errors";
import { tidyName } from "../values/name-text";
import { decideDecimalMark, parseNumberText } from "../values/number-text";
import { optional, readDay, type Reader } from "../values/read";
import { listed } from "../values/text";
import { matchHeader, type HeaderMatch, type Wordings } from "./header";
import type { RowNote } from "./usage";

/** What a small table holds. Usage, which can be large, has a reader of its own. */
export interface TableSpec<Column extends string> {
  /** As messages name it, in lower case: `settings`. */
  name: string;
  columns: Wordings<Column>;
  required: readonly NoInfer<Column>[];
  /** Columns in which day and month order is decided once for all their text. */
  dates?: readonly NoInfer<Column>[];
  /** Columns in which the decimal mark is decided once for all their text. */
  numbers?: readonly NoInfer<Column>[];
}

export interface TableRow<Column extends string> {
  /** Counted from the first row of the range or file. */
  number: number;
  /** `null` when the table has no such column. */
  cell(column: Column): Cell;
  /** `Rates row 4: Per`, for a message. */
  place(column: Column): string;
  required<T>(column: Column, read: Reader<T>): T;
  /** For a column in which 0 is a value. */
  optional<T>(column: Column, read: Reader<T>): T | undefined;
  /** In `text`, `word` and `day` a 0 is a blank, since desktop Excel sends blanks so. */
  text(column: Column): string;
  word<T>(column: Column, read: Reader<T>): T | undefined;
  day(column: Column): Day | undefined;
}

export interface Table<Column extends string> {
  rows: TableRow<Column>[];
  /** Titles, repeated headers, totals rows and trailers. */
  skipped: RowNote[];
  /** The totals rows among the skipped ones. */
  totals: TableRow<Column>[];
  has(column: Column): boolean;
  /** The headers of columns that hold something and are not read. */
  unused: string[];
  assumptions: string[];
}

/** How far down a header may stand under titles. */
const HEADER_SEARCH_ROWS = 50;
const TOTALS_ROW = "a totals row";
const TOTAL = /^(grand |sub[ -]?)?totals?\b/i;
const TOTAL_ALONE = /^(grand |sub[ -]?)?totals?:?$/i;
const TRAILER =
  /^(#|\*|end of|eof|page \d|(report )?(generated|printed|exported)|(notes?|source):|\(?\d+ (rows|records|lines))/i;
/** Only units that change no figure: a row that says `cents` must not be passed over. */
const UNIT = /^[([]?(\$|usd|dollars|%|-+)[)\]]?$/i;

const isEmpty = (row: readonly Cell[]) => row.every(isBlankOrZero);

function findHeader<Column extends string>(
  grid: Grid,
  spec: TableSpec<Column>,
): { index: number } & HeaderMatch<Column> {
  const matches = grid.slice(0, HEADER_SEARCH_ROWS).map((row, index) => ({ index, ...matchHeader(row, spec.columns) }));
  const lacking = ({ found }: HeaderMatch<Column>) => spec.required.filter((column) => found[column] === undefined);
  const header = matches.find((match) => lacking(match).length === 0);
  if (header) return header;

  const [nearest] = matches.sort((a, b) => lacking(a).length - lacking(b).length);
  const missing = nearest ? lacking(nearest) : spec.required;
  throw badInput(
    `The ${spec.name} table has no ${listed(missing)} column. Give it with a header row that names ${listed(spec.required, "and")}.`,
  );
}

/** True when the first rows hold the table's header, whatever mistakes lie under it. */
export function hasHeader<Column extends string>(grid: Grid, spec: TableSpec<Column>): boolean {
  return grid.slice(0, HEADER_SEARCH_ROWS).some((row) => {
    const { found } = matchHeader(row, spec.columns);
    return spec.required.every((column) => found[column] !== undefined);
  });
}

function reasonToSkip(row: Cell[], header: Cell[], required: number[]): string | undefined {
  const texts = row.map(cellText).filter(Boolean);
  if (required.every((index) => nameKey(cellText(row[index])) === nameKey(cellText(header[index]))))
    return "a repeated header";
  if (texts.length === 1 && TRAILER.test(texts[0] ?? "")) return "a trailer";
  if (texts.every((text) => UNIT.test(text))) return "a row of units";
  const isWhole = required.every((index) => !isBlankOrZero(row[index]));
  const isTotal = isWhole
    ? required.some((index) => TOTAL_ALONE.test(cellText(row[index])))
    : TOTAL.test(texts[0] ?? "");
  return isTotal ? TOTALS_ROW : undefined;
}

/** Rewrites a column's text in the one spelling that the cell readers take, and returns a sentence for any guess. */
type Respell = (cells: Cell[]) => { cells: Cell[]; guess: string | undefined };

const respellDates: Respell = (cells) => {
  const { order, assumedFor } = decideDateOrder(cells);
  const respelled = cells.map((cell) => {
    const date = order === "day first" && typeof cell === "string" ? parseDateText(cell, order) : undefined;
    if (!date) return cell;
    return date.seconds === 0 ? isoDate(date.day) : isoMoment(date.day * SECONDS_PER_DAY + date.seconds);
  });
  return { cells: respelled, guess: assumedFor && `${quote(assumedFor)} is read in US order, month first` };
};

const respellNumbers: Respell = (cells) => {
  const { mark, assumedFor } = decideDecimalMark(cells);
  const respelled = cells.map((cell) => {
    const hasComma = mark === "," && typeof cell === "string" && parseNumberText(cell.replace(/\s*%\s*$/, ""), mark);
    return hasComma ? cell.replaceAll(".", "").replace(",", ".") : cell;
  });
  return { cells: respelled, guess: assumedFor && `${quote(assumedFor)} is read with a point as its decimal mark` };
};

function tableRow<Column extends string>(
  title: string,
  number: number,
  cells: Cell[],
  found: HeaderMatch<Column>["found"],
): TableRow<Column> {
  const place = (column: Column) => `${title} row ${number}: ${column}`;
  function cell(column: Column): Cell {
    const held = cells[found[column] ?? -1] ?? null;
    if (typeof held === "object" && held !== null)
      throw badInput(`${place(column)} holds an error or a linked value. Give text or a number.`);
    return held;
  }
  const word = <T>(column: Column, read: Reader<T>) =>
    cell(column) === 0 || isLeftOut(cell(column)) ? undefined : read(place(column), cell(column));
  return {
    number,
    cell,
    place,
    required: (column, read) => read(place(column), cell(column)),
    optional: (column, read) => optional(read, place(column), cell(column)),
    text: (column) => tidyName(cell(column)),
    word,
    day: (column) => word(column, readDay),
  };
}

/** Reads a table whose columns are found by name, under any title and among any empty rows. */
export function readTable<Column extends string>(grid: Grid, spec: TableSpec<Column>): Table<Column> {
  const title = spec.name.charAt(0).toUpperCase() + spec.name.slice(1);
  const { index: headerIndex, found, passedOver } = findHeader(grid, spec);
  const header = grid[headerIndex] ?? [];
  const required = spec.required.map((column) => found[column] ?? -1);
  const assumptions = (Object.keys(passedOver) as Column[]).map((column) => {
    const others = listed((passedOver[column] ?? []).map((index) => quote(header[index])));
    return `${title}: ${column} is read from column ${(found[column] ?? 0) + 1}, ${quote(header[found[column] ?? 0])}, and not from ${others}.`;
  });

  const skipped: RowNote[] = [];
  const kept: { number: number; cells: Cell[] }[] = [];
  grid.forEach((row, index) => {
    if (index === headerIndex || isEmpty(row)) return;
    const reason = index < headerIndex ? "a title" : reasonToSkip(row, header, required);
    if (reason) skipped.push({ row: index + 1, reason });
    else kept.push({ number: index + 1, cells: [...row] });
    // Sorting a sheet can leave whole rows above its header.
    const isWorthTelling = index > headerIndex || required.every((at) => !isBlankOrZero(row[at]));
    if (reason && isWorthTelling) assumptions.push(`${title} row ${index + 1} is skipped as ${reason}.`);
  });

  for (const [columns = [], respell] of [
    [spec.dates, respellDates],
    [spec.numbers, respellNumbers],
  ] as const) {
    const indexes = columns.flatMap((column) => found[column] ?? []);
    const { cells, guess } = within(`${title}, ${listed(columns, "and")}`, () =>
      respell(kept.flatMap((row) => indexes.map((index) => row.cells[index] ?? null))),
    );
    kept.forEach((row, at) =>
      indexes.forEach((index, offset) => (row.cells[index] = cells[at * indexes.length + offset] ?? null)),
    );
    if (guess) assumptions.push(`${title}: ${guess}.`);
  }

  const known = [...Object.values(found), ...Object.values(passedOver).flat()];
  const isUnused = (index: number) => !known.includes(index) && kept.some(({ cells }) => !isBlankOrZero(cells[index]));
  return {
    rows: kept.map(({ number, cells }) => tableRow(title, number, cells, found)),
    skipped,
    totals: skipped
      .filter(({ reason }) => reason === TOTALS_ROW)
      .map(({ row }) => tableRow(title, row, grid[row - 1] ?? [], found)),
    has: (column) => found[column] !== undefined,
    unused: header.filter((_, index) => isUnused(index)).map(cellText),
    assumptions,
  };
}
