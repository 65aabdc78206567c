// Tells the user what was decided about a table's layout.
import { quote, type Grid } from "../../../values/cell";
import { listed } from "../../../values/text";
import { columnChoice, columnTitle, headerWords } from "../../header";
import { USAGE_COLUMNS, type UsageColumn } from "../../usage";
import { remedy, warning } from "../../warning";
import { DIRECTION, ORIGINATING } from "../cells/bits";
import { kindIn } from "../cells/meanings";
import { filledCells } from "../other-rows";
import { unitInHeader, zoneInHeader } from "./headers";
import type { Plan } from "./plan";

function layoutNote({ layout, vendor }: Plan): string[] {
  if (layout === "EMI")
    return ["Usage is read as EMI category 11 records. This reader has not been tested on real files."];
  if (vendor) return [`Usage is read as ${vendor.name} records${vendor.note ? `, and ${vendor.note}` : ""}.`];
  return layout === "no header" ? ["The usage table has no header, so its first row is a call."] : [];
}

function choiceNotes({ found, headers, roles }: Plan): string[] {
  return USAGE_COLUMNS.flatMap((column) => {
    const index = found[column];
    if (index === undefined) return [];
    const others = (roles.rivals[column] ?? []).filter((other) => !Object.values(found).includes(other));
    const from = `${column} is read from ${columnTitle(headers, index)}`;
    const cure = `To choose, add the setting ${column} column.`;
    if (others.length > 0)
      return `${from}, not from ${listed(others.map((other) => columnTitle(headers, other)))}. ${cure}`;
    return roles.byValues.includes(column) ? `${from}, as its values show. ${cure}` : [];
  });
}

const NOT_OF_THE_CALL = /\b(bill|invoice|due|export|process|post|report|print|run|update|load)\w*/;

/** A date that only its values show may be the day of the export, and a call's date decides its rate. */
function doubtDate({ found, headers, roles, rows, warnings }: Plan): void {
  const index = found.Date ?? -1;
  if (!roles.byValues.includes("Date")) return;
  const day = (cells: Grid[number], at: number) => String(cells[at]).split(/[ T.]/)[0];
  const differs = (other: number) =>
    rows.filter((cells) => day(cells, other) !== day(cells, index)).length * 10 > rows.length;
  const rival = roles.rivals.Date?.find(differs);
  if (rival === undefined && !NOT_OF_THE_CALL.test(headerWords(headers[index] ?? ""))) return;
  const choose = (label: string, at: number) => remedy(label, { "Date column": columnChoice(headers, at) });
  warnings.push(
    warning(
      "date",
      `${columnTitle(headers, index)} is read as the date of each call, but no header says that it is. The date decides the rates and the bill period.`,
      choose("keep that", index),
      ...(rival === undefined ? [] : [choose(`use ${columnTitle(headers, rival)}`, rival)]),
    ),
  );
}

/** A title may state what the header does not: `Durations in minutes`, `All times UTC`. */
function doubtTitles(plan: Plan, titles: string[]): void {
  const { timing, options, headers, found, warnings } = plan;
  for (const title of titles) {
    const scale = /\b(in )?(thousands|millions|tenths|hundredths|milliseconds)\b|\(000'?s?\)/i.exec(title)?.[0];
    const unit = unitInHeader(/\b(in )?(minutes|mous?|hours|tenths|hundredths|milliseconds)\b/i.exec(title)?.[0] ?? "");
    const isOpen = timing.basis === "nothing" ? Boolean(unit ?? scale) : timing.basis === "header" && Boolean(scale);
    if (isOpen && (unit !== timing.unit || /thous|mill?ions|000/i.test(scale ?? ""))) {
      const choose = (one: string) =>
        remedy(`read them as ${one}`, {
          "Duration column": columnChoice(headers, found[timing.column] ?? -1),
          "Duration unit": one,
        });
      const units = unit && unit !== "other" && unit !== timing.unit ? [unit, timing.unit] : [timing.unit];
      warnings.push(
        warning(
          "duration",
          `Durations are read as ${timing.unit}, but a title says ${quote(title)}.`,
          ...units.map(choose),
        ),
      );
    }
    const zone =
      /\b(utc|gmt)\b/i.test(title) && /\btimes\b|zone|\bin (utc|gmt)/i.test(title) ? zoneInHeader(title) : undefined;
    if (zone && !options.zone && !zoneInHeader(headers[found.Date ?? -1] ?? "")) {
      warnings.push(
        warning(
          "date",
          `Times are read as local, but a title says ${quote(title)}. That moves evening calls to another day.`,
          remedy(`read them as ${zone.name}`, { "Time zone": zone.name }),
        ),
      );
    }
  }
}

/** A title may also give the direction, which the setting then contradicts. */
function doubtTitledDirection({ options, found, warnings }: Plan, titles: string[]): void {
  const isOpen = found.Direction === undefined && found["Call type"] === undefined && !options.columns.Direction;
  const said = kindIn(titles.join(" ")) & DIRECTION;
  const given = isOpen && said !== 0 && said !== DIRECTION ? options.directionFor("") : undefined;
  if (!given || (given === "originating") === (said === ORIGINATING)) return;
  const other = given === "originating" ? "terminating" : "originating";
  const problem = `Every row is billed as ${given}, as the settings say, but a title says that they are ${other}.`;
  warnings.push(
    warning(
      "direction",
      problem,
      remedy(`bill them as ${other}`, { Direction: other }),
      remedy("keep that", { "Direction column": "none" }),
    ),
  );
}

/** A second table beside the first repeats its headers. */
function doubtSideBySide({ found, headers, roles, timing, warnings }: Plan): void {
  const twin = (role: UsageColumn) =>
    roles.rivals[role]?.find((index) => headers[index] && headers[index] === headers[found[role] ?? -1]);
  const date = twin("Date");
  if (date === undefined || twin(timing.column) === undefined) return;
  const problem = `The headers repeat from ${columnTitle(headers, date)} on, and the rows there are not billed. If that is more usage, move it under the first table.`;
  warnings.push(
    warning("column", problem, remedy("bill the first table alone", { "Date column": String((found.Date ?? 0) + 1) })),
  );
}

export function explainLayout(plan: Plan, opening: Grid): void {
  plan.assumptions.unshift(...layoutNote(plan), ...choiceNotes(plan));
  doubtDate(plan);
  const titles = opening.slice(0, plan.rowsAbove - plan.headerRows.length).map((cells) => filledCells(cells).join(" "));
  doubtTitles(plan, titles);
  doubtTitledDirection(plan, titles);
  doubtSideBySide(plan);
}
