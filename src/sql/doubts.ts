// The SQL twin of tables/usage/doubts/rows.ts: the warnings about kinds of row, which the totals carry to the bill.
import type { Rulings } from "../tables/reading-options";
import { warning, warningCell, type WarningKind } from "../tables/warning";
import type { Tariff } from "../tariffs/schema";
import { textOf } from "./cells";
import type { Dialect } from "./dialects";
import { IS_UNANSWERED_WITH_TIME } from "./fates";
import { movesAsInstant } from "./moments";
import type { QueryOptions, SqlColumn } from "./options";
import { TOLL_FREE } from "./places";
import { isMarked, nounReading } from "./words";

export interface Doubt {
  when: string;
  /** The start of the Warning cell. How many rows it is about follows. */
  text: string;
  /** True when it is no doubt if it holds for every row that is billed. */
  unlessAll: boolean;
}

const BILLED = "fate IS NULL";
const NOUNS_AS = {
  access: "Termination is read as a call coming in",
  reversed: "Termination is read as a call going out",
  setting: "The Direction setting is followed",
};

/** Those that the table's columns allow, and that no setting has answered. */
export function doubtsOf(sql: Dialect, tariff: Tariff, options: QueryOptions): Doubt[] {
  const has = (...columns: SqlColumn[]) => columns.some((column) => options.columns[column] !== undefined);
  const doubts: Doubt[] = [];
  const add = (kind: WarningKind, setting: keyof Rulings, when: string, problem: string) => {
    const text = warningCell(warning(kind, `${problem} The setting ${setting}, given to tariff sql, settles it.`));
    if (!options.rulings[setting]) doubts.push({ when, text, unlessAll: kind === "blank labels" });
  };
  const local = "Calls that are marked local or internal are not access, and are not billed.";
  add("local calls", "Local calls", "fate = 'a local call'", local);
  if (has("Status")) {
    const timed = "Terminating calls that are marked as not answered have time, and are billed as recorded.";
    add("unanswered calls", "Unanswered calls", `${BILLED} AND ${IS_UNANSWERED_WITH_TIME}`, timed);
    const undated = "Unanswered calls to toll-free numbers have no date, so their queries are not billed.";
    add("unanswered calls", "Unanswered calls", `fate = 'an unanswered call' AND called_place = ${TOLL_FREE}`, undated);
  }
  if (has("Calling", "Called")) {
    add("long calls", "Long calls", `${BILLED} AND is_long`, "Calls that last over a day are billed as recorded.");
    const unplaced = "Something other than a phone number stands where one should, so the PIU splits the time.";
    add("numbers", "Unplaced numbers", `${BILLED} AND unplaced_end IS NOT NULL`, unplaced);
  }
  const { as, isInDoubt } = nounReading(options);
  if (isInDoubt) {
    const nouns = `Rows say Origination or Termination, which VoIP sellers use in the opposite sense to access billing. ${NOUNS_AS[as]}.`;
    add("direction", "Direction words", `${BILLED} AND ${isMarked("noun")}`, nouns);
  }
  for (const column of (["Customer", "End office"] as const).filter((one) => has(one))) {
    const unnamed = `Some rows have no ${column}, and are billed separately, under no name.`;
    add("blank labels", "Blank labels", `${BILLED} AND lower(${textOf(column)}) IN ('', 'null')`, unnamed);
  }
  const moves = movesAsInstant(sql, tariff, options);
  if (moves) {
    const problem = `Date is a TIMESTAMP, and is taken as local time as the session shows it. As instants, some rows would be on another day. The setting Time zone, given to tariff sql, settles it: the session's zone for instants, or ${tariff.timeZone} for local times.`;
    doubts.push({ when: `${BILLED} AND ${moves}`, text: warningCell(warning("date", problem)), unlessAll: false });
  }
  return doubts;
}
