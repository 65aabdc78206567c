import { useCallback } from "react";
import { FUNCTION_HELP, type FunctionHelp, type ParameterHelp } from "../../functions/metadata";
import { chargeItems } from "../../rules/charge";
import type { Workbook } from "../../workbook/workbook";
import { useFound } from "../hooks/use-found";
import { resolveTariff } from "../state/tariff-choice";
import type { Entry } from "./entries";

const EXPLAINABLE = FUNCTION_HELP.flatMap(({ name }) => (name === "EXPLAIN" ? [] : name));

/** The words that a parameter takes. Some are not in its help, because they depend on the form's tariff. */
export function useChoices({ name }: FunctionHelp, [first]: readonly (Entry | undefined)[]) {
  const choice = name === "CHARGE" && first && "tariff" in first ? first.tariff : undefined;
  const items = useFound(
    useCallback(
      async (workbook: Workbook) =>
        choice && chargeItems((await resolveTariff(workbook, choice)).tariff).map((item) => item.name),
      [choice],
    ),
  );
  return (parameter: ParameterHelp): readonly string[] | undefined => {
    if (name === "CHARGE" && parameter.name === "item") return items.value;
    return name === "EXPLAIN" && parameter.name === "name" ? EXPLAINABLE : parameter.choices;
  };
}
