// Whether the times that were read are likely in the unit that they were read in.
import { TICKS_PER_SECOND } from "../../../values/traffic";
import { remedy, warning } from "../../warning";
import type { Evidence } from "./evidence";

const HOUR = 3600;

export function doubtDurations(evidence: Evidence): void {
  const { plan, sample, groups, remarks } = evidence;
  const { column, unit, basis } = plan.timing;
  const index = evidence.at(column);
  const title = evidence.title(index);
  const readAs = (one: string) =>
    remedy(`read it as ${one}`, { "Duration column": evidence.choice(index), "Duration unit": one });
  const add = (problem: string, ...units: string[]) =>
    remarks.warnings.push(
      warning("duration", problem, ...new Map([...units, unit].map((one) => [one, readAs(one)])).values()),
    );
  if (basis === "setting" || plan.layout !== "header" || sample.length === 0) return;

  const isOfQueries = !evidence.isOfCalls && groups.every(({ traffic, queries }) => traffic === "8YY" && queries > 0n);
  if (sample.length >= 3 && groups.every(({ ticks }) => ticks === 0n) && !isOfQueries) {
    const problem = `${title} gives no time for any of ${evidence.stake()}. If another column has the time, name it in the setting Seconds column.`;
    return void (column === "End time" ? remarks.warnings.push(warning("duration", problem)) : add(problem));
  }
  const isPlain = evidence.profile(index).is((text) => !/[:hms]/i.test(text));
  const seconds = sample.flatMap(({ ticks }) => (ticks > 0 ? ticks / TICKS_PER_SECOND : [])).sort((a, b) => a - b);
  const median = seconds[(seconds.length - 1) >> 1];
  if (!isPlain || median === undefined || column === "End time") return;
  const read = () => `${title} is read as ${unit} in ${evidence.stake()}`;
  const { values } = evidence.profile(index);
  const isPacked =
    values.some((text) => text.startsWith("00")) && values.every((text) => /^\d{2,5}[0-5]\d$/.test(text));
  if (basis === "nothing" && (/[([]/.test(plan.headers[index] ?? "") || (isPacked && values.length >= 5))) {
    add(
      `${read()}, but its header or its digits suggest another form, such as HHMMSS. If so, write the times with colons.`,
    );
  } else if (!evidence.isOfCalls) {
    if (basis === "nothing")
      add(`${read()}, but nothing gives its unit, and totals are as often in minutes.`, "minutes");
  } else if (median > (basis === "nothing" ? HOUR : 2 * HOUR)) {
    const units = unit === "seconds" ? ["milliseconds", "tenths"] : ["seconds"];
    add(`${read()}, by which the usual call lasts ${Math.round(median / 360) / 10} hours.`, ...units);
  } else if (basis === "nothing" && median < 30 && (seconds.at(-1) ?? 0) < 240) {
    const isFractional = seconds.some((one) => !Number.isInteger(one));
    if (isFractional || seconds.length >= 5)
      add(`${read()}, by which the usual call lasts only ${median} seconds.`, "minutes");
  }
}
