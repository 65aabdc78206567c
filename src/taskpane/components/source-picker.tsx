import { listSources, selectedSource, sourceKey, type Source } from "../../workbook/source";
import { useAction } from "../state/use-action";
import { useFound } from "../state/use-found";
import { useWorkbook } from "../state/workbook";
import { IconButton, SelectField } from "./fields";

interface Props {
  label: string;
  value: Source | undefined;
  onChange(source: Source | undefined): void;
  /** Offers None. */
  optional?: boolean;
  hint?: string;
}

const GROUPS = { table: "Tables", sheet: "Whole sheets", range: "Cells" };

/** Picks a table, a sheet or the selected cells. */
export function SourcePicker({ label, value, onChange, optional, hint }: Props) {
  const workbook = useWorkbook();
  const found = useFound(listSources);
  const pick = useAction(async () => onChange(await selectedSource(workbook)));

  const listed: Source[] = (found.value ?? []).map(({ kind, name }) => ({ kind, name }));
  const sources = !value || listed.some((one) => sourceKey(one) === sourceKey(value)) ? listed : [...listed, value];
  return (
    <SelectField
      label={label}
      hint={hint}
      error={pick.state.status === "failed" ? pick.state.message : found.error}
      value={value ? sourceKey(value) : ""}
      onFocus={found.reload}
      onChange={(key) => {
        pick.reset();
        onChange(sources.find((source) => sourceKey(source) === key));
      }}
      after={<IconButton label={`Use the selected cells for ${label}`} onClick={() => void pick.run()} />}
    >
      <option value="" disabled={!optional}>
        {optional ? "None" : "Choose a table or sheet"}
      </option>
      {Object.entries(GROUPS).map(([kind, title]) => {
        const members = sources.filter((source) => source.kind === kind);
        return (
          members.length > 0 && (
            <optgroup key={kind} label={title}>
              {members.map((source) => (
                <option key={sourceKey(source)} value={sourceKey(source)}>
                  {kind === "range" ? source.name : `${source.name} (${kind})`}
                </option>
              ))}
            </optgroup>
          )
        );
      })}
    </SelectField>
  );
}
