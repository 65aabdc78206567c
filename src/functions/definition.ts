import { tariffToRange } from "../tariffs/range-form";
import { singleTariff } from "./arguments";
import type { Answer, TariffArgument } from "./kinds";

/**
 * Writes a tariff out as a range. Paste it as values, edit it, and give that range wherever a tariff is asked for.
 * @customfunction
 * @param tariff A tariff's id or carrier, or your own tariff as a range.
 */
export function DEFINITION(tariff: TariffArgument): Answer<"table"> {
  const chosen = singleTariff(tariff);
  const step = {
    label: `Every rate and rule of ${chosen.carrier}, each with its section`,
    value: chosen.filing ?? chosen.id,
  };
  return { cells: tariffToRange(chosen), steps: () => [step] };
}
