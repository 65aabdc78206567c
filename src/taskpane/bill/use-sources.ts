import { useMemo, useState } from "react";
import { billsSchema, findBill, withBill, type BillRecord } from "../../actions/bill/records";
import { findTables } from "../../actions/find-tables";
import { monthsSchema } from "../../actions/books/old-months";
import { choiceKey, type TariffChoice } from "../../actions/tariff-choice";
import { sameName } from "../../workbook/names";
import { sourceSchema, type Source } from "../../workbook/source";
import { useSaved } from "../state/saved";
import { useFound } from "../state/use-found";

type Kind = "settings" | "rates";

/** The same object for as long as it names the same cells, so that nothing is read again without need. */
function useSteady(source: Source | undefined): Source | undefined {
  const { kind, name = "" } = source ?? {};
  return useMemo(() => kind && { kind, name }, [kind, name]);
}

/** Where the usage, the settings and the rates are: as the user picked them, as last billed, or as found. */
export function useSources(tariff: TariffChoice | undefined) {
  const [savedUsage, pickUsage] = useSaved("usage", sourceSchema);
  const [bills = [], setBills] = useSaved("bills", billsSchema);
  const [months = []] = useSaved("months", monthsSchema);
  const [picked, setPicked] = useState<Partial<Record<Kind, { source: Source | undefined }>>>({});
  const found = useFound(findTables);

  // What the pane wrote reads like usage too, and the sample's made-up figures must never reach a real bill.
  const written = [
    ...bills.flatMap(({ sheet, values }) => [sheet, values]),
    ...months.flatMap(({ sheets, tables, frozen = [] }) => [
      ...Object.values(sheets),
      ...Object.values(tables),
      ...frozen,
    ]),
    ...bills
      .filter((bill) => bill.sample || !tariff || choiceKey(bill.tariff) !== choiceKey(tariff))
      .flatMap(({ settings, rates }) => [settings.name, rates.name]),
  ];
  const firstFound = (kind: Kind | "usage") =>
    found.value?.[kind].find(({ name }) => !written.some((other) => other && sameName(other, name)));

  const usage = useSteady(savedUsage ?? firstFound("usage"));
  const earlier = tariff && usage && findBill(bills, tariff, usage);
  const table = (kind: Kind) => (picked[kind] ? picked[kind].source : (earlier?.[kind] ?? firstFound(kind)));
  return {
    usage,
    settings: useSteady(table("settings")),
    rates: useSteady(table("rates")),
    earlier,
    isLooking: !found.value && !found.error,
    pickUsage(source: Source | undefined) {
      setPicked({});
      pickUsage(source);
    },
    pick: (kind: Kind, source: Source | undefined) => setPicked((now) => ({ ...now, [kind]: { source } })),
    remember(bill: BillRecord) {
      setPicked({});
      setBills(withBill(bills, bill));
      pickUsage(bill.usage);
    },
  };
}
