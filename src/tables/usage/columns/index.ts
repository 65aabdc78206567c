import type { Tariff } from "../../../tariffs/schema";
import { DIRECTION_WORDS, JURISDICTION_WORDS, ROUTE_WORDS, TRAFFIC_WORDS } from "../../../values/call-words";
import type { Cell } from "../../../values/cell";
import type { Decimal } from "../../../values/decimal";
import { TimeZone } from "../../../values/time-zone";
import { DIRECTIONS, JURISDICTIONS, ROUTES, TRAFFIC_KINDS } from "../../../values/traffic";
import { customerKey } from "../../customer";
import type { ReadingOptions } from "../../reading-options";
import type { UsageColumn } from "../../usage";
import { isUtcHeader, TIME_COLUMNS } from "../header-row";
import { columnName, type Plan } from "../plan";
import { AmountColumn, type AmountUnit } from "./amounts";
import { BAD, BLANK } from "./codes";
import { DateColumn } from "./dates";
import { Marks, type Readings } from "./marks";
import { choiceAmong, isUnstated, Names, WordColumn } from "./words";

/** Numbers the different mileages in a column. */
class Mileages {
  readonly values: Readings<Decimal>[] = [];
  /** True after a cell that held the number 0, which desktop Excel also sends for a blank. */
  sawZeroCell = false;
  private readonly codes = new Map<string, number>();

  constructor(readonly marks: Marks) {}

  readonly understand = (cell: Cell): number => {
    if (isUnstated(cell)) return BLANK;
    const miles = this.marks.read(cell, (value) => value.gte(0));
    if (!miles) return BAD;
    if (cell === 0) this.sawZeroCell = true;
    const key = `${miles["."]} ${miles[","]}`;
    const code = this.codes.get(key) ?? this.values.push(miles) - 1;
    this.codes.set(key, code);
    return code;
  };
}

const lowerCase = (name: string) => name.toLowerCase();

/** A reader for each column of one table. A column that the table lacks reads as blank in every row. */
export function openColumns(plan: Plan, tariff: Tariff, options: ReadingOptions) {
  const at = (column: UsageColumn) => plan.found[column] ?? -1;
  const marks = (column: UsageColumn) => new Marks(columnName(plan, column), options.decimalMark);
  const amounts = (column: UsageColumn, unit: AmountUnit, index = at(column)) =>
    new AmountColumn(index, unit, marks(column));
  const timeColumn = TIME_COLUMNS.find((column) => at(column) >= 0) ?? "Seconds";
  const isClock = /h:mm|mm:ss/i.test(plan.headers[at("Duration")] ?? "");
  const durationUnit = options.durationUnit ?? (isClock ? "time" : undefined);
  const unit = { Seconds: "seconds", Minutes: "minutes", Duration: durationUnit ?? "seconds" } as const;
  const customers = new Names(customerKey);
  const endOffices = new Names(customerKey);
  const territories = new Names(lowerCase);
  const mileages = new Mileages(marks("Miles"));
  return {
    timeColumn,
    /** True for a column called only Duration, whose unit nothing states. */
    unitIsAssumed: timeColumn === "Duration" && !durationUnit,
    /** True when only a header such as `Duration (mm:ss)` says that the column's numbers are Excel times. */
    timeIsAssumed: timeColumn === "Duration" && isClock && !options.durationUnit,
    customers,
    endOffices,
    territories,
    mileages,
    date: new DateColumn(at("Date"), {
      name: columnName(plan, "Date"),
      zone: new TimeZone(tariff.timeZone),
      order: options.dateOrder,
      utc: isUtcHeader(plan.headers[at("Date")] ?? ""),
    }),
    time: amounts(timeColumn, unit[timeColumn]),
    spareTime: amounts("Minutes", "minutes", timeColumn === "Seconds" ? at("Minutes") : -1),
    queries: amounts("Queries", "count"),
    rejected: amounts("Rejected", "count"),
    customer: new WordColumn(at("Customer"), customers.understand),
    endOffice: new WordColumn(at("End office"), endOffices.understand),
    territory: new WordColumn(at("Territory"), territories.understand),
    miles: new WordColumn(at("Miles"), mileages.understand),
    direction: new WordColumn(at("Direction"), choiceAmong(DIRECTIONS, DIRECTION_WORDS)),
    traffic: new WordColumn(at("Traffic"), choiceAmong(TRAFFIC_KINDS, TRAFFIC_WORDS)),
    jurisdiction: new WordColumn(at("Jurisdiction"), choiceAmong(JURISDICTIONS, JURISDICTION_WORDS)),
    route: new WordColumn(at("Route"), choiceAmong(ROUTES, ROUTE_WORDS)),
    calling: at("Calling"),
    called: at("Called"),
  };
}

export type Columns = ReturnType<typeof openColumns>;
