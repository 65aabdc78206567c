import { Dismiss16Regular } from "@fluentui/react-icons";
import { parameterName, type Entry } from "../../actions/calculate/entries";
import type { ParameterHelp } from "../../functions/metadata";
import { address } from "../../values/address";
import { referredArea } from "../../workbook/formula/references";
import type { Source } from "../../workbook/source";
import { IconButton, SelectField, TextField } from "../components/fields";
import { SourcePicker } from "../components/source-picker";
import { TariffSelect } from "../components/tariff-picker";
import { useAction } from "../state/use-action";
import { useWorkbook } from "../state/workbook";

interface Props {
  parameter: ParameterHelp;
  choices: readonly string[] | undefined;
  entry: Entry | undefined;
  onChange(entry: Entry | undefined): void;
}

const PLACEHOLDERS: Partial<Record<ParameterHelp["kind"], string>> = { date: "yyyy-mm-dd", money: "$", factor: "%" };

/** The control for one argument, chosen by the parameter's kind. Any argument can be cells of the sheet instead. */
export function ArgumentField({ parameter, choices, entry, onChange }: Props) {
  const workbook = useWorkbook();
  const { kind, optional } = parameter;
  const name = parameterName(parameter);
  const pick = useAction(async () => {
    const { area } = await workbook.selection();
    onChange({ cells: await referredArea(workbook, address(area), area) });
  });
  const field = {
    label: optional ? `${name} (optional)` : name,
    // A list of tariffs needs no word on how to spell one.
    hint: kind === "tariff" && !optional ? undefined : parameter.description,
    error: pick.state.status === "failed" ? pick.state.message : undefined,
    after: <IconButton label={`Use the selected cells for ${name}`} onClick={() => void pick.run()} />,
  };

  if (kind === "table") {
    const source = entry && "source" in entry ? entry.source : undefined;
    const change = (source?: Source) => onChange(source && { source });
    return <SourcePicker label={field.label} hint={field.hint} optional={optional} value={source} onChange={change} />;
  }
  if (entry && "cells" in entry) {
    const clear = (
      <IconButton label={`Clear ${name}`} icon={<Dismiss16Regular />} onClick={() => onChange(undefined)} />
    );
    return <TextField {...field} readOnly value={address(entry.cells)} onChange={() => undefined} after={clear} />;
  }
  if (kind === "tariff") {
    const choice = entry && "tariff" in entry ? entry.tariff : undefined;
    return (
      <TariffSelect
        {...field}
        none={optional ? "Left out" : undefined}
        value={choice}
        onChange={(tariff) => onChange(tariff && { tariff })}
      />
    );
  }
  const typing = {
    value: entry && "typed" in entry ? entry.typed : "",
    onChange: (typed: string) => onChange({ typed }),
  };
  if (!choices) return <TextField {...field} {...typing} placeholder={PLACEHOLDERS[kind]} />;
  return (
    <SelectField {...field} {...typing}>
      <option value="">{optional ? "Left out" : "Choose one"}</option>
      {[...new Set([...choices, typing.value])].filter(Boolean).map((choice) => (
        <option key={choice}>{choice}</option>
      ))}
    </SelectField>
  );
}
