// What could stand in for the rates that a bill lacks. Nothing here is used until the user asks for it.
import { scheduledCeiling } from "../rules/federal-ceiling";
import type { UserRate } from "../tables/rates";
import { interstateRates } from "../tables/tariff-rates";
import { fromIsoDate } from "../values/calendar";
import type { Cell, Grid } from "../values/cell";
import { measureOf } from "../values/traffic";
import { callOf } from "./parts";
import type { Bill } from "./types";

/** How many lines without a rate the setting `Missing rates: ceiling` would price. */
export function linesWithCeiling({ tariff, lines }: Bill): number {
  return lines.filter(
    ({ need, parts }) =>
      need?.kind === "rate" &&
      parts.some((part) => !part.office.terms.takesCeiling && scheduledCeiling(tariff, callOf(part))),
  ).length;
}

/** A figure or a date as a sheet holds it. A rate of 0 stays text, so that it is never taken for a blank. */
const typed = (cell: Cell): Cell =>
  /^\d{4}-\d\d-\d\d$/.test(String(cell)) ? fromIsoDate(String(cell)) : Number(cell) > 0 ? Number(cell) : cell;

/**
 * Rows for the user's rates, where the filing says that its VoIP-PSTN rates are the interstate ones. They are for the
 * directions that wait for a rate and have none, since they would be charged on top of any other.
 */
export function filedInterstateRates({ tariff, lines }: Bill, own: readonly UserRate[]): Grid {
  if (!tariff.usage.voipIsInterstate || tariff.jurisdiction === "interstate") return [];
  const given = own.filter(
    ({ rate, per, jurisdiction }) => rate && jurisdiction === "interstate" && measureOf(per) === "minutes",
  );
  const [header = [], ...rows] = interstateRates(tariff, false);
  return rows
    .filter((row) => {
      const meets = (other: Pick<UserRate, "direction" | "traffic">) =>
        (["Direction", "Traffic"] as const).every((column) => {
          const [ours, theirs] = [row[header.indexOf(column)], other[column === "Direction" ? "direction" : "traffic"]];
          return !ours || !theirs || ours === theirs;
        });
      const isWanted = lines.some(
        (line) =>
          line.need?.kind === "rate" && line.need.jurisdiction === "interstate" && line.unit !== "query" && meets(line),
      );
      return isWanted && !given.some(meets);
    })
    .map((row) => row.map(typed));
}
