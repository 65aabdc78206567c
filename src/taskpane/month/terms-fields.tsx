import { Checkbox } from "@fluentui/react-components";
import { useState } from "react";
import type { MonthTerms } from "../../actions/month/build-month";
import { monthText } from "../../books/invoice-parts";
import { isoDate, type Day } from "../../values/calendar";
import { badInput } from "../../values/errors";
import { counted } from "../../values/text";
import { fieldDay, TextField } from "../components/fields";
import { Notice } from "../components/notice";

interface Options {
  month: Day;
  usualBillDate: Day;
  /** `rowsByMonth` of the usage, once it is read. */
  counts: ReadonlyMap<Day, number> | undefined;
  /** Why rows of other months cannot be billed, if they cannot. */
  outsideBarred?: string | undefined;
}

/** The bill date, and what to do with usage of other months. `terms` throws if they cannot be used. */
export function useMonthTerms({ month, usualBillDate, counts, outsideBarred }: Options) {
  const [typed, setTyped] = useState<{ month: Day; text: string }>();
  const [wantsOutside, setWantsOutside] = useState(false);
  const text = typed?.month === month ? typed.text : isoDate(usualBillDate);
  const billDate = fieldDay(text);
  const error =
    billDate === undefined
      ? "Give the date of the invoices."
      : billDate < month
        ? "The bill date is before the month."
        : undefined;
  const outside = [...(counts ?? [])].reduce((sum, [other, rows]) => sum + (other === month ? 0 : rows), 0);
  const billsOutside = wantsOutside && outside > 0 && !outsideBarred;

  const fields = (
    <>
      <TextField
        label="Bill date"
        type="date"
        hint="It sets the due date, and which factors are in force."
        value={text}
        error={error}
        onChange={(next) => setTyped({ month, text: next })}
      />
      {counts && !counts.has(month) && (
        <Notice intent="warning">No row of this usage is dated in {monthText(month)}.</Notice>
      )}
      {outside > 0 && (
        <Notice intent="info">
          {counted(outside, "row is", "rows are")} dated outside {monthText(month)}, and will{" "}
          {billsOutside ? "be billed with it" : "be left out"}. {outsideBarred}
        </Notice>
      )}
      {outside > 0 && !outsideBarred && (
        <Checkbox
          label="Bill the rows of other months too"
          checked={wantsOutside}
          onChange={(_, { checked }) => setWantsOutside(checked === true)}
        />
      )}
    </>
  );
  function terms(): MonthTerms {
    if (error || billDate === undefined) throw badInput(error ?? "");
    return { month, billDate, billsOutside };
  }
  return { fields, terms };
}
