import { versionsOf, tariffOn } from "../../../tariffs/revisions";
import type { Tariff } from "../../../tariffs/schema";
import type { Day } from "../../../values/calendar";
import { badInput } from "../../../values/errors";
import type { DateColumn } from "./dates";

const splitsAll = ({ piu }: Tariff) => piu?.splitsAllTerminating !== undefined;

/** The days on which the PIU splits all terminating minutes, whatever their numbers show. A revision may change that. */
export class SplitDays {
  /** `undefined` when the date decides. */
  private readonly always: boolean | undefined;
  readonly byCode = new Map<number, boolean>();

  constructor(
    private readonly tariff: Tariff,
    private readonly dates: DateColumn,
  ) {
    const isSteady = versionsOf(tariff).every((version) => splitsAll(version.tariff) === splitsAll(tariff));
    this.always = isSteady ? splitsAll(tariff) : undefined;
  }

  /** `code` is as the date column reads it. */
  has(code: number): boolean {
    return this.always ?? this.byCode.get(code) ?? this.learn(code);
  }

  private learn(code: number): boolean {
    const splits = splitsAll(tariffOn(this.tariff, this.dates.likelyDay(code)));
    this.byCode.set(code, splits);
    return splits;
  }

  /** Refuses a table whose dates turned out to be in another order than its rows were judged by. */
  check(dayOf: (code: number) => Day): void {
    if ([...this.byCode].every(([code, splits]) => splitsAll(tariffOn(this.tariff, dayOf(code))) === splits)) return;
    throw badInput(
      "The dates do not have the month first, and the tariff's rule for terminating calls depends on the date. Add the setting Date order.",
    );
  }
}
