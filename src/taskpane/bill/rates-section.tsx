import type { Draft, TypedRates } from "../../actions/bill/draft";
import { rowArea, type InputTable } from "../../actions/bill/input-table";
import { readTypedRate, type MissingRate } from "../../billing/questions";
import { NEEDED } from "../../tables/rates";
import { attempt } from "../../values/errors";
import { sentenceCase } from "../../values/format";
import { counted } from "../../values/text";
import { TextField } from "../components/fields";
import { Item, List } from "../components/figures";
import { GoTo } from "../components/go-to";
import { Disclosure, Hint, Section } from "../components/layout";

interface Props {
  draft: Draft;
  table: InputTable | undefined;
  typed: TypedRates;
  onTyped(typed: TypedRates): void;
}

export const typedRateError = (text: string) => (text.trim() ? attempt(() => readTypedRate(text)).error : undefined);

/** Asks for the rates that the filing does not hold and this usage needs. */
export function RatesSection({ draft: { missing, ownRates }, table, typed, onTyped }: Props) {
  const field = ({ key, jurisdiction, direction, traffic, unit, why }: MissingRate) => (
    <TextField
      key={key}
      label={`${sentenceCase(jurisdiction)} rate, ${direction} ${traffic} ($ per ${unit})`}
      hint={`${why.charAt(0).toUpperCase()}${why.slice(1)}`}
      placeholder={NEEDED}
      value={typed[key] ?? ""}
      error={typedRateError(typed[key] ?? "")}
      onChange={(text) => onTyped({ ...typed, [key]: text })}
    />
  );
  const required = missing.filter((rate) => rate.required);
  const optional = missing.filter((rate) => !rate.required);
  const marked = ownRates.rows.filter(({ rate }) => !rate);
  const given = ownRates.rows.length - marked.length;

  return (
    <Section title="Rates">
      {required.length > 0 ? (
        <Hint>Our copy of the filing lacks these. One left empty is written as a row marked {NEEDED}.</Hint>
      ) : (
        marked.length === 0 && <Hint>No intrastate line lacks a rate.</Hint>
      )}
      {required.map(field)}
      {table && marked.length > 0 && (
        <List label="Rates marked needed">
          {marked.map(({ row, element, jurisdiction, direction, traffic }) => (
            <Item
              key={row}
              label={<GoTo area={rowArea(table, row - 2)}>{element}</GoTo>}
              value={NEEDED}
              detail={[jurisdiction, direction, traffic].filter(Boolean).join(", ")}
            />
          ))}
        </List>
      )}
      {table && given > 0 && (
        <Hint>
          <GoTo area={table.area}>{table.source.name}</GoTo> gives {counted(given, "rate")} of your own.
        </Hint>
      )}
      {optional.length > 0 && (
        <Disclosure title={`${counted(optional.length, "interstate rate")}, if you bill that traffic here`}>
          <Hint>The bill is complete without them.</Hint>
          {optional.map(field)}
        </Disclosure>
      )}
    </Section>
  );
}
