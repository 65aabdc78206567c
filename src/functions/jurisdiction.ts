import { measurePiu } from "../billing/measure";
import { readDirection } from "../tables/conditions";
import { customerKey, isNameHeader } from "../tables/customer";
import { cite } from "../tariffs/cite";
import { tariffOn } from "../tariffs/revisions";
import { cellText, type Cell } from "../values/cell";
import { notAvailable } from "../values/errors";
import { classifyCall } from "../values/phone";
import type { Reader } from "../values/read";
import { counted } from "../values/text";
import { singleTariff } from "./arguments";
import { settingsArgument, usageArgument } from "./bill-inputs";
import type { Answer, ChoiceArgument, TableArgument, TariffArgument, TextArgument } from "./kinds";
import { spill } from "./spill";

const asWritten: Reader<Cell> = (_, cell) => cell;
asWritten.isHeader = (text) => !/\d{3}|anonymous|restricted|private|blocked|unavailable|withheld/i.test(text);

/**
 * The jurisdiction of one call from its two numbers: interstate, intrastate, or unknown when the PIU must decide.
 * @customfunction
 * @param tariff A tariff's id or carrier, or your own tariff as a range.
 * @param calling The calling number, as a number or as text.
 * @param called The called number, as a number or as text.
 * @param direction originating (the default) or terminating. Some tariffs leave every terminating call to the PIU.
 * @example JURISDICTION("spectrotel-va", "804-555-0120", "757-555-0191") => "intrastate"
 * @example JURISDICTION("spectrotel-va", "804-555-0120", "800-555-0191") => "unknown"
 */
export function JURISDICTION(
  tariff: TariffArgument,
  calling: TextArgument,
  called: TextArgument,
  direction?: ChoiceArgument<"originating" | "terminating">,
): Answer<"text"> {
  return spill("Jurisdiction", { tariff, calling, called, direction }, (inputs) => {
    const chosen = inputs.tariff();
    const { section, splitsAllTerminating } = chosen.piu ?? {};
    const call = {
      calling: inputs.required("calling", asWritten),
      called: inputs.required("called", asWritten),
      direction: inputs.optional("direction", readDirection) ?? "originating",
    };
    const { from, to, traffic, jurisdiction } = classifyCall(call, chosen.state, splitsAllTerminating !== undefined);
    const verdict =
      splitsAllTerminating && call.direction === "terminating"
        ? {
            label: "Jurisdiction: the PIU splits every terminating call",
            section: cite(chosen, splitsAllTerminating.section),
          }
        : { label: `Jurisdiction under a tariff for ${chosen.state}`, section: cite(chosen, section) };
    const steps = () => [
      { label: "Calling number's place, by its area code", value: from },
      { label: "Called number's place, by its area code", value: to },
      { label: "Traffic", value: traffic },
      { ...verdict, value: jurisdiction },
    ];
    return { value: jurisdiction, steps };
  });
}

/**
 * The PIU measured from usage: the interstate share of the non-8YY time whose jurisdiction is known, to a whole percent.
 * @customfunction
 * @param tariff A tariff's id or carrier, or your own tariff as a range. It decides which directions are measured.
 * @param usage Calls or totals with their header row.
 * @param customer Measure this customer alone. Without it, all customers are pooled.
 * @param endOffice Measure this end office alone. Without it, all end offices are pooled.
 * @param settings The settings table, if the usage needs it to be read.
 * @example MEASUREDPIU("xo-ma", [["Date", "Direction", "Jurisdiction", "Minutes"], ["2023-07-01", "originating", "interstate", 125], ["2023-07-01", "originating", "intrastate", 875]]) => 0.13
 */
export function MEASUREDPIU(
  tariff: TariffArgument,
  usage: TableArgument,
  customer?: TextArgument,
  endOffice?: TextArgument,
  settings?: TableArgument,
): Answer<"factor"> {
  const chosen = singleTariff(tariff);
  const { groups, rejected, rejectedCount } = usageArgument(chosen, usage, settingsArgument(settings));
  const [first] = rejected;
  if (first)
    throw notAvailable(
      `No PIU can be measured while ${counted(rejectedCount, "usage row is", "usage rows are")} rejected. Row ${first.row}: ${first.reason}`,
    );

  const readName: Reader<string> = (_, cell) => customerKey(cellText(cell));
  readName.isHeader = isNameHeader;
  return spill("Measured PIU", { customer, endOffice }, (inputs) => {
    const [who, where] = [inputs.optional("customer", readName), inputs.optional("endOffice", readName)];
    const own = groups.filter(
      (group) => (!who || customerKey(group.customer) === who) && (!where || customerKey(group.endOffice) === where),
    );
    const measured = measurePiu(
      tariffOn(
        chosen,
        own.reduce((last, { day }) => Math.max(last, day), 0),
      ),
      own,
    );
    if (measured) return measured;
    if (own.length === 0) throw notAvailable("No usage row is of that customer and end office. Check their spelling.");
    throw notAvailable(
      "No PIU can be measured: none of the non-8YY time that the tariff measures has a known jurisdiction. Add Calling and Called, or Jurisdiction.",
    );
  });
}
