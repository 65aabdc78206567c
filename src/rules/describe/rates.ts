import type { Day } from "../../values/calendar";
import { dateText, sentenceCase } from "../../values/format";
import type { RateRow } from "../rate-table";

type Conditions = Pick<RateRow, "per" | "direction" | "traffic" | "route" | "territory" | "voip">;

/** The traffic that a rate is for: `Originating 8YY minutes`. */
export function trafficName({ per, direction, traffic }: Conditions): string {
  if (per === "query") return "8YY queries";
  return direction || traffic ? sentenceCase([direction, traffic, "minutes"].filter(Boolean).join(" ")) : "All minutes";
}

/** The rest of a rate's conditions: `Verizon`, `tandem`, `non-VoIP`. */
export function conditionWords({ territory, route, voip }: Conditions): string[] {
  return [territory, route, voip === undefined ? undefined : voip ? "VoIP" : "non-VoIP"].filter(
    (word) => word !== undefined,
  );
}

export const spanText = (from: Day, to: Day | undefined) =>
  to === undefined ? `From ${dateText(from)}` : `${dateText(from)} to ${dateText(to)}`;
