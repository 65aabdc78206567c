import type { Tariff } from "../../tariffs/schema";
import { fieldDay, TextField } from "../components/fields";

/** The views that show rates share one date, as the date field holds it. */
export interface Dated {
  tariff: Tariff;
  date: string;
  onDate(date: string): void;
}

export function RateDate({ date, onDate }: Dated) {
  const hint = fieldDay(date) === undefined ? "Enter a date to see the rates in force." : undefined;
  return <TextField type="date" label="Rates in force on" hint={hint} value={date} onChange={onDate} />;
}
