import type { Tariff } from "../../tariffs/schema";
import { DAMAGED, isRealNumber, jurisdictionBetween, placeOfState, TOLL_FREE, type Place } from "../../values/phone";
import { DIRECTIONS, JURISDICTIONS, ROUTES, TRAFFIC_KINDS } from "../../values/traffic";
import type { ReadingOptions } from "../reading-options";
import type { UsageColumn, UsageGroup } from "../usage";
import type { Columns } from "./columns";
import { BAD, BLANK, HELD, TOTAL_LABEL } from "./columns/codes";
import { readPlace } from "./columns/phones";
import { Groups } from "./groups";
import type { Row } from "./row";
import type { TotalsRows } from "./totals-rows";

/** Why a row was not added: the column that is wrong, a totals label, or two ends in one other state. */
export type Fault = UsageColumn | "total" | "elsewhere";

/** A total that was summed from rounded figures may differ from ours by this share. */
const TOTAL_TOLERANCE = 1e-4;

const ORIGINATING = DIRECTIONS.indexOf("originating");
const NON_8YY = TRAFFIC_KINDS.indexOf("non-8YY");
const IS_8YY = TRAFFIC_KINDS.indexOf("8YY");
const INTERSTATE = JURISDICTIONS.indexOf("interstate");
const INTRASTATE = JURISDICTIONS.indexOf("intrastate");
const UNKNOWN = JURISDICTIONS.indexOf("unknown");

function packKind(direction: number, traffic: number, jurisdiction: number, route: number): number {
  return direction | (traffic << 1) | (jurisdiction << 2) | ((route + 1) << 4);
}

export function unpackKind(kind: number): Pick<UsageGroup, "direction" | "traffic" | "jurisdiction" | "route"> {
  return {
    direction: DIRECTIONS[kind & 1] ?? "originating",
    traffic: TRAFFIC_KINDS[(kind >> 1) & 1] ?? "non-8YY",
    jurisdiction: JURISDICTIONS[(kind >> 2) & 3] ?? "unknown",
    route: ROUTES[(kind >> 4) - 1],
  };
}

/** The row loop: it adds each call, or each total that the user already has, to its group. */
export class Calls {
  readonly groups = new Groups();
  billed = 0;
  /** Roughly all the time so far, by which a totals row without a label is known. */
  private ticksSeen = 0;
  private readonly home: Place;
  private readonly splitsAllTerminating: boolean;
  /** By customer code plus 1. */
  private readonly settingDirections: number[] = [];

  constructor(
    private readonly columns: Columns,
    tariff: Tariff,
    private readonly options: ReadingOptions,
    private readonly totals: TotalsRows,
  ) {
    this.home = placeOfState(tariff.state);
    this.splitsAllTerminating = tariff.piu.splitsAllTerminating !== undefined;
  }

  /** `undefined` when the row was added. */
  add(row: Row): Fault | undefined {
    const { columns, groups } = this;
    const date = columns.date.read(row);
    if (date < 0) return "Date";
    const customer = columns.customer.read(row);
    const endOffice = columns.endOffice.read(row);
    const territory = columns.territory.read(row);
    if (customer === TOTAL_LABEL || endOffice === TOTAL_LABEL || territory === TOTAL_LABEL) return "total";
    const calling = readPlace(row, columns.calling);
    const called = readPlace(row, columns.called);
    const hasNoNumber = !isRealNumber(calling) && !isRealNumber(called);
    if (hasNoNumber && this.totals.hasLabel(row)) return "total";

    let time = columns.time;
    let ticks = time.read(row);
    if ((ticks === 0 || ticks === BLANK) && columns.spareTime.index >= 0) {
      const spare = columns.spareTime.read(row);
      if (spare === BAD) return "Minutes";
      if (spare !== BLANK) {
        time = columns.spareTime;
        ticks = spare;
      }
    }
    const queries = columns.queries.read(row);
    if (ticks === BAD || (ticks === BLANK && (queries === BLANK || queries === 0))) return columns.timeColumn;
    if (hasNoNumber && this.billed > 1 && this.isSum(ticks) && this.totals.saysTotal(row)) return "total";
    if (ticks > 0) this.ticksSeen += ticks;
    if (queries === BAD) return "Queries";
    if (customer === BAD) return "Customer";
    if (endOffice === BAD) return "End office";
    if (territory === BAD) return "Territory";
    const miles = columns.miles.read(row);
    if (miles === BAD) return "Miles";
    const kind = this.kindOf(row, customer, calling, called);
    if (typeof kind === "string") return kind;

    const group = groups.find(date, customer, endOffice, territory, miles, kind);
    (groups.rows[group] as number)++;
    if (ticks > 0) groups.ticks.add(group, ticks);
    else if (ticks === HELD) time.hold(group);
    if (queries > 0) groups.queries.add(group, queries);
    else if (queries === HELD) columns.queries.hold(group);
    if (called === TOLL_FREE && (kind & 1) === ORIGINATING) (groups.tollFreeCalls[group] as number)++;
    this.billed++;
    return undefined;
  }

  /** A value in a column wins over what the numbers show. */
  private kindOf(row: Row, customer: number, calling: Place, called: Place): number | Fault {
    const { columns } = this;
    let direction = columns.direction.read(row);
    if (direction === BLANK) direction = this.settingDirection(customer);
    if (direction < 0) return "Direction";
    const route = columns.route.read(row);
    if (route === BAD) return "Route";
    const originating = direction === ORIGINATING;

    let traffic = columns.traffic.read(row);
    if (traffic === BAD) return "Traffic";
    if (originating && called === DAMAGED && (traffic === BLANK || columns.queries.index < 0)) return "Called";
    if (traffic === BLANK) traffic = originating && called === TOLL_FREE ? IS_8YY : NON_8YY;

    let jurisdiction = columns.jurisdiction.read(row);
    if (jurisdiction === BAD) return "Jurisdiction";
    if (jurisdiction === BLANK && !originating && this.splitsAllTerminating) jurisdiction = UNKNOWN;
    if (jurisdiction === BLANK) {
      if (calling === DAMAGED) return "Calling";
      if (called === DAMAGED) return "Called";
      const shown = jurisdictionBetween(calling, called, this.home);
      if (shown === undefined) return "elsewhere";
      jurisdiction = shown === "intrastate" ? INTRASTATE : shown === "interstate" ? INTERSTATE : UNKNOWN;
    }
    return packKind(direction, traffic, jurisdiction, route);
  }

  private settingDirection(customer: number): number {
    const known = this.settingDirections[customer + 1];
    if (known !== undefined) return known;
    const direction = this.options.directionFor(this.columns.customers.name(customer));
    return (this.settingDirections[customer + 1] = direction ? DIRECTIONS.indexOf(direction) : BLANK);
  }

  /** True when this much time is about all the time so far. */
  isSum(ticks: number): boolean {
    return Math.abs(ticks - this.ticksSeen) <= this.ticksSeen * TOTAL_TOLERANCE;
  }
}
