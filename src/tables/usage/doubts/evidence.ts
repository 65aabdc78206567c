import type { Tariff } from "../../../tariffs/schema";
import { counted } from "../../../values/text";
import { columnChoice, columnTitle } from "../../header";
import type { UsageColumn, UsageGroup } from "../../usage";
import type { Remarks } from "../../warning";
import type { Plan } from "../layout/plan";
import { isPhone, profiles, type Profile } from "../layout/profile";
import type { Sampled } from "./sample";
import { minutesText, ticksOf } from "./tally";

/** What is known of a table once all of it has been read. */
export class Evidence {
  readonly profile: (index: number) => Profile;

  constructor(
    readonly plan: Plan,
    readonly tariff: Tariff,
    readonly sample: readonly Sampled[],
    readonly groups: readonly UsageGroup[],
    readonly remarks: Remarks,
  ) {
    this.profile = profiles(sample.map(({ cells }) => cells));
  }

  at = (role: UsageColumn) => this.plan.found[role] ?? -1;
  title = (index: number) => columnTitle(this.plan.headers, index);
  choice = (index: number) => columnChoice(this.plan.headers, index);
  isDecided = (role: UsageColumn) => this.plan.options.columns[role] !== undefined;
  hasNumbers = (role: UsageColumn) => this.profile(this.at(role)).distinct.some(isPhone);

  get isOfCalls(): boolean {
    return this.hasNumbers("Calling") || this.hasNumbers("Called");
  }

  /** `12 rows (34.5 minutes)`, of the groups that pass a test. */
  stake(test: (group: UsageGroup) => boolean = () => true): string {
    const groups = this.groups.filter(test);
    const rows = groups.reduce((count, group) => count + group.rows, 0);
    return `${counted(rows, "row")} (${minutesText(ticksOf(groups))})`;
  }
}
