import { cellText, type Cell, type Grid } from "../../values/cell";
import { badInput } from "../../values/errors";
import { listed } from "../../values/text";
import { matchHeader, type HeaderMatch } from "../header";
import type { TableSpec } from "./spec";

/** How far down a header may stand under titles. */
export const HEADER_SEARCH_ROWS = 50;
const MONEY_UNIT = String.raw`(?:in )?(\$|usd|dollars|cents?|¢)(?: ?(?:/|per) ?(?:min(?:ute)?|mou|unit))?`;
const UNIT_IN_HEADER = new RegExp(String.raw`[ ,_]*(?:[([]${MONEY_UNIT}[)\]]|[ _]${MONEY_UNIT})$`, "i");
const UNIT_ALONE = new RegExp(String.raw`^[([]?(?:${MONEY_UNIT}|%|-+)[)\]]?$`, "i");

/** True for a cell of a row of units. */
export const isUnit = (text: string) => UNIT_ALONE.test(text);
export const withoutUnit = (header: string) => header.replace(UNIT_IN_HEADER, "");
export const saysCents = (text: string) =>
  /cent|¢/i.test((UNIT_IN_HEADER.exec(text) ?? UNIT_ALONE.exec(text))?.[0] ?? "");

function match<Column extends string>(row: readonly Cell[], spec: TableSpec<Column>): HeaderMatch<Column> {
  const exact = matchHeader(row, spec.columns);
  const bare = matchHeader(
    row.map((cell) => withoutUnit(cellText(cell))),
    spec.columns,
  );
  for (const column of spec.money ?? [])
    if (bare.found[column] !== undefined) exact.found[column] ??= bare.found[column];
  return exact;
}

const lacking = <Column extends string>({ found }: HeaderMatch<Column>, spec: TableSpec<Column>) =>
  spec.required.filter((column) => found[column] === undefined);

/** The header among a table's first rows, if it has one. */
export function headerIn<Column extends string>(grid: Grid, spec: TableSpec<Column>) {
  for (const [index, row] of grid.slice(0, HEADER_SEARCH_ROWS).entries()) {
    const matched = match(row, spec);
    if (lacking(matched, spec).length === 0) return { index, ...matched };
  }
  return undefined;
}

export function findHeader<Column extends string>(grid: Grid, spec: TableSpec<Column>) {
  const header = headerIn(grid, spec);
  if (header) return header;
  const rows = grid
    .slice(0, HEADER_SEARCH_ROWS)
    .map((row) => ({ texts: row.map(cellText).filter(Boolean), missing: lacking(match(row, spec), spec) }));
  const [nearest] = rows.sort((a, b) => a.missing.length - b.missing.length || b.texts.length - a.texts.length);
  const seen = nearest?.texts.length ? ` Its header seems to be "${nearest.texts.join(", ").slice(0, 2000)}".` : "";
  throw badInput(
    `The ${spec.name} table has no ${listed(nearest?.missing ?? spec.required)} column.${seen} Give it with a header row that names ${listed(spec.required, "and")}.`,
  );
}
