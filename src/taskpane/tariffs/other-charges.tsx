import { cite } from "../../tariffs/cite";
import type { Tariff } from "../../tariffs/schema";
import type { Charge } from "../../tariffs/schema/charges";
import { Decimal } from "../../values/decimal";
import { rateText } from "../../values/format";
import { groupBy } from "../../values/group-by";
import { percent } from "../../values/text";
import { Item, List } from "../components/figures";
import { Disclosure } from "../components/layout";
import { ReadingNote } from "../components/steps";

function termsText({ per, mileage, share, rate, rateIs, queryFeature }: Charge): string {
  const base = queryFeature ? "the dated feature rate" : rate === undefined ? (rateIs ?? "your own rate") : "this rate";
  return [
    `Per ${per}`,
    share ? `at ${percent(new Decimal(share))} of ${base}` : rate === undefined && `at ${base}`,
    mileage && `and ${rateText(mileage.rate)} a ${mileage.per}`,
  ]
    .filter(Boolean)
    .join(", ");
}

/** The charges that are not for minutes: circuits, orders and the like. */
export function OtherCharges({ tariff }: { tariff: Tariff }) {
  const groups = groupBy(tariff.charges ?? [], ({ billed }) =>
    billed === "monthly" ? "Monthly charges" : "One-time charges",
  );
  return [...groups].map(([title, charges]) => (
    <Disclosure key={title} title={`${title} (${charges.length})`}>
      <List label={title}>
        {charges.map((charge, index) => (
          <Item
            key={index}
            label={charge.name}
            value={charge.rate === undefined ? undefined : rateText(charge.rate)}
            detail={`${termsText(charge)} · ${cite(tariff, charge.section)}`}
          >
            {charge.reading && <ReadingNote reading={charge.reading} />}
          </Item>
        ))}
      </List>
    </Disclosure>
  ));
}
