import { choiceKey, findOwnTariffs, type TariffChoice } from "../../actions/tariff-choice";
import { TARIFFS } from "../../tariffs/catalogue";
import { tariffName } from "../../tariffs/cite";
import { sourceKey, type Source } from "../../workbook/source";
import { useChosenTariff } from "../state/chosen-tariff";
import { useFound } from "../state/use-found";
import { SelectField, type FieldProps } from "./fields";

/** The tariffs written in this workbook, with the chosen one even if it is not on a sheet of its own. */
export function useOwnTariffs(): { sources: Source[]; reload(): void } {
  const { choice } = useChosenTariff();
  const { value = [], reload } = useFound(findOwnTariffs);
  const chosen = choice && "source" in choice ? [choice.source] : [];
  const unlisted = chosen.filter((source) => !value.some((other) => sourceKey(other) === sourceKey(source)));
  return { sources: [...value, ...unlisted], reload };
}

interface SelectProps extends FieldProps {
  value: TariffChoice | undefined;
  onChange(choice: TariffChoice | undefined): void;
  /** Offers to pick no tariff, under this name. */
  none?: string;
}

/** Picks a built-in tariff, or one that is written in this workbook. */
export function TariffSelect({ value, onChange, none, ...field }: SelectProps) {
  const own = useOwnTariffs();
  const choices: TariffChoice[] = [...TARIFFS.map(({ id }) => ({ id })), ...own.sources.map((source) => ({ source }))];
  return (
    <SelectField
      {...field}
      value={choices.map(choiceKey).find((key) => value && key === choiceKey(value)) ?? ""}
      onChange={(key) => onChange(choices.find((choice) => choiceKey(choice) === key))}
      onFocus={own.reload}
    >
      <option value="" disabled={!none}>
        {none ?? "Choose a tariff"}
      </option>
      {TARIFFS.map((tariff) => (
        <option key={tariff.id} value={tariff.id}>
          {tariffName(tariff)}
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

/** Changes the tariff that all screens work with. */
export function TariffPicker({ hint }: { hint?: string }) {
  const { choice, choose, error } = useChosenTariff();
  return <TariffSelect label="Tariff" {...{ hint, error }} value={choice} onChange={(next) => next && choose(next)} />;
}
