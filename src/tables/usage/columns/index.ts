import type { Tariff } from "../../../tariffs/schema";
import type { Cell } from "../../../values/cell";
import type { Decimal } from "../../../values/decimal";
import { TimeZone, UTC } from "../../../values/time-zone";
import { customerKey } from "../../customer";
import type { UsageColumn } from "../../usage";
import { BAD, BLANK } from "../cells/codes";
import { callType, readOutcome, wordsOf, type WordRole } from "../cells/meanings";
import { Span } from "../cells/moments";
import { isUnstated, Names, WordColumn } from "../cells/words";
import { zoneInHeader } from "../layout/headers";
import { columnName, type Plan } from "../layout/plan";
import { AmountColumn, type AmountUnit } from "./amounts";
import { DateColumn, type DateRules } from "./dates";
import { nounReading, withNouns } from "./directions";
import { Labels } from "./labels";
import { Marks, type Readings } from "./marks";
import { SplitDays } from "./split-days";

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
    return this.codeOf(miles);
  };

  codeOf(miles: Readings<Decimal>): number {
    const key = `${miles["."]} ${miles[","]}`;
    const code = this.codes.get(key) ?? this.values.push(miles) - 1;
    this.codes.set(key, code);
    return code;
  }
}

const lowerCase = (name: string) => name.toLowerCase();

/** A time's own offset comes first. Then its header's zone, its row's, the setting's, and the vendor's. */
function dateRules(plan: Plan, tariff: Tariff): DateRules {
  const { found, headers, options, vendor } = plan;
  const header = (column: UsageColumn) => headers[found[column] ?? -1] ?? "";
  const headed = zoneInHeader(header("Date")) ?? zoneInHeader(header("Time"));
  const isLocal = /local/i.test(header("Date") + header("Time"));
  return {
    name: columnName(plan, "Date"),
    zone: new TimeZone(tariff.timeZone),
    order: options.dateOrder,
    from: headed ?? options.zone ?? (vendor?.isUtc && UTC),
    timeIndex: found.Time ?? -1,
    zoneIndex: headed || isLocal ? -1 : (found["Time zone"] ?? -1),
    isWest: /west/i.test(header("Time zone")),
  };
}

/** Where each column's code stands among a row's labels. */
export enum Label {
  Customer,
  EndOffice,
  Territory,
  Miles,
  Direction,
  Route,
  Traffic,
  Jurisdiction,
  CallType,
}

/** A reader for each column of one table. A column that the table lacks reads as blank in every row. */
export function openColumns(plan: Plan, tariff: Tariff) {
  const { options, timing } = plan;
  const at = (column: UsageColumn) => plan.found[column] ?? -1;
  const marks = (column: UsageColumn) => new Marks(columnName(plan, column), options.decimalMark);
  const amounts = (column: UsageColumn, unit: AmountUnit, index = at(column)) =>
    new AmountColumn(index, unit, marks(column));
  const nouns = nounReading(plan);
  const words = (role: WordRole) => new WordColumn(at(role), withNouns(wordsOf(role), nouns), 0);
  const customers = new Names(customerKey);
  const endOffices = new Names(customerKey);
  const territories = new Names(lowerCase);
  const mileages = new Mileages(marks("Miles"));
  const dates = dateRules(plan, tariff);
  const date = new DateColumn(at("Date"), dates);
  const isSpan = timing.column === "End time";
  const spanZone = dates.from ?? (at("Time zone") < 0 ? dates.zone : UTC);
  return {
    customers,
    endOffices,
    territories,
    mileages,
    nouns,
    date,
    splitDays: new SplitDays(tariff, date),
    time: amounts(timing.column, timing.unit, isSpan ? -1 : at(timing.column)),
    span: isSpan ? new Span(at("Answer time"), at("End time"), options.dateOrder, spanZone) : undefined,
    spareTime: amounts("Minutes", "minutes", timing.column === "Seconds" ? at("Minutes") : -1),
    gross: amounts(timing.column, timing.unit, timing.gross ?? -1),
    queries: amounts("Queries", "count"),
    calls: amounts("Calls", "count"),
    rejected: amounts("Rejected", "count"),
    skipped: amounts("Skipped", "count"),
    labels: new Labels([
      new WordColumn(at("Customer"), customers.understand),
      new WordColumn(at("End office"), endOffices.understand),
      new WordColumn(at("Territory"), territories.understand),
      new WordColumn(at("Miles"), mileages.understand),
      ...(["Direction", "Route", "Traffic", "Jurisdiction"] as const).map(words),
      new WordColumn(at("Call type"), withNouns(callType, nouns), 0),
    ]),
    unanswered: new WordColumn(at("Status"), readOutcome, 0),
    calling: at("Calling"),
    called: at("Called"),
  };
}

export type Columns = ReturnType<typeof openColumns>;
