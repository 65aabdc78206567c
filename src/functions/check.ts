import { checkTariff } from "../filings/check";
import { readExamples } from "../tables/examples";
import { tableAnswer } from "./answer";
import { optionalTable, singleTariff } from "./arguments";
import type { Answer, TableArgument, TariffArgument } from "./kinds";

/**
 * Checks a filing: its printed examples, its dated rates for gaps and overlaps, and the federal caps. Each finding is a pass, a fail or a note.
 * @customfunction
 * @param tariff A tariff's id or carrier, or your own tariff as a range.
 * @param examples Another filing's examples, to recompute instead: a header of Customer, Company and Printed for the PVU, or Clause, Printed and that function's arguments.
 * @example CHECK("xo-ma", [["Customer", "Company", "Printed"], ["40%", "10%", "50%"]]) => [["Status", "Section", "Finding"], ["fail", "", "Row 2: the PVU for customer 40%, company 10% is 46%, not the 50% that is printed."]]
 */
export function CHECK(tariff: TariffArgument, examples?: TableArgument): Answer<"table"> {
  const grid = optionalTable("examples", examples);
  const { findings } = checkTariff(singleTariff(tariff), grid && readExamples(grid));
  return tableAnswer(
    ["Status", "Section", "Finding"],
    findings.map(({ status, section, text }) => [status, section, text]),
    () => findings.map(({ status, section, text }) => ({ label: text, value: status, section })),
  );
}
