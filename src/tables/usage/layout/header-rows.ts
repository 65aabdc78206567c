// A header that takes two rows: units or types beneath it, or the names of groups above it.
import { cellText, type Cell } from "../../../values/cell";
import { filledCells, hasFigures } from "../other-rows";
import { claimsOf, isTimeColumn, isWorded, unitInHeader, zoneInHeader } from "./headers";

const TYPE =
  /^((big|small|tiny)?int(eger|\d+)?|n?(var)?char\d?|character varying|text|str(ing)?|object|bool(ean)?|bit|float\d*|double( precision)?|real|decimal|num(eric|ber)|long|date(time\d*)?|time(stamp\w*)?|uniqueidentifier|uuid)\s*([([].*[)\]])?$/i;

/** True for the row of database types that some exports put under the header. */
export function isTypesRow(cells: readonly Cell[]): boolean {
  const filled = filledCells(cells);
  return filled.length > 1 && filled.every((text) => TYPE.test(text)) && !filled.every(isWorded);
}

/** True for a row of words alone. A lone cell in the first column is a title. */
export function isWordsRow(cells: readonly Cell[] = []): boolean {
  return !hasFigures(cells) && filledCells(cells.slice(1)).length > 0;
}

/** What a header says of its figures: their unit, or their zone. */
export function scaleIn(header: string): string | undefined {
  const roles = claimsOf(header).map(({ role }) => role);
  if (roles.some(isTimeColumn)) return unitInHeader(header);
  return roles.includes("Date") || roles.includes("Time") ? zoneInHeader(header)?.name : undefined;
}

function joinedName(above: string, below: string): string {
  if (!above || !below || above === below) return above || below;
  const both = `${above} ${below}`;
  const remarked = (name: string, remark: string) => `${name} (${remark.replace(/^[([]|[)\]]$/g, "")})`;
  if (isWorded(both)) return both;
  // A unit or a zone in either row is never dropped.
  const isScale = (text: string) => unitInHeader(text) !== undefined || zoneInHeader(text) !== undefined;
  const isMeasure = (text: string) =>
    claimsOf(text).some(({ role }) => isTimeColumn(role) || /^(Date|Time)$/.test(role));
  if (isMeasure(above) && isScale(below)) return remarked(above, below);
  if (isMeasure(below) && isScale(above)) return remarked(below, above);
  return isWorded(below) ? below : isWorded(above) ? remarked(above, below) : both;
}

/** Two rows as one header. */
export function joinedHeader(above: readonly Cell[], below: readonly Cell[]): string[] {
  return Array.from({ length: Math.max(above.length, below.length) }, (_, index) =>
    joinedName(cellText(above[index]), cellText(below[index])),
  );
}
