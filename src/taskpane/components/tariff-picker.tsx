import { TARIFFS } from "../../tariffs/catalogue";
import { useFound } from "../hooks/use-found";
import { useChosenTariff } from "../state/chosen-tariff";
import { sourceKey, type Source } from "../state/source";
import { choiceKey, findOwnTariffs, type TariffChoice } from "../state/tariff-choice";
import { SelectField } from "./fields";

/** The tariffs written in this workbook, with the chosen one even if it is not on a sheet of its own. */
export function useOwnTariffs(): { sources: Source[]; reload(): void } {
  const { choice } = useChosenTariff();
  const { value = [], reload } = useFound(findOwnTariffs);
  const chosen = choice && "source" in choice ? [choice.source] : [];
  const unlisted = chosen.filter((source) => !value.some((other) => sourceKey(other) === sourceKey(source)));
  return { sources: [...value, ...unlisted], reload };
}

/** Changes the tariff that all screens work with. */
export function TariffPicker({ hint }: { hint?: string }) {
  const { choice, choose, error } = useChosenTariff();
  const own = useOwnTariffs();
  const choices: TariffChoice[] = [...TARIFFS.map(({ id }) => ({ id })), ...own.sources.map((source) => ({ source }))];
  const change = (key: string) => {
    const next = choices.find((other) => choiceKey(other) === key);
    if (next) choose(next);
  };
  return (
    <SelectField
      label="Tariff"
      hint={hint}
      error={error}
      value={choices.map(choiceKey).find((key) => choice && key === choiceKey(choice)) ?? ""}
      onChange={change}
      onFocus={own.reload}
    >
      <option value="" disabled>
        Choose a tariff
      </option>
      {TARIFFS.map(({ id, carrier, state }) => (
        <option key={id} value={id}>
          {carrier} ({state})
        </option>
      ))}
      {own.sources.length > 0 && (
        <optgroup label="In this workbook">
          {own.sources.map((source) => (
            <option key={sourceKey(source)} value={sourceKey(source)}>
              {source.name}
            </option>
          ))}
        </optgroup>
      )}
    </SelectField>
  );
}
