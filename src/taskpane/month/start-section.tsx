import { Button } from "@fluentui/react-components";
import { useMemo, useState } from "react";
import type { BillForm, Draft } from "../../actions/bill/draft";
import { hasSheet, showSheet } from "../../actions/bill/written";
import { buildMonth, rowsByMonth } from "../../actions/month/build-month";
import { isSameBilling } from "../../actions/month/record";
import { SAMPLE_OPENING } from "../../actions/sample/accounts";
import { monthText } from "../../books/invoice-parts";
import { addMonths, isoDate, startOfMonth } from "../../values/calendar";
import { today } from "../../values/format";
import { counted } from "../../values/text";
import { ActionStatus } from "../components/action-status";
import { SelectField } from "../components/fields";
import { Row, Section } from "../components/layout";
import { useAction } from "../state/use-action";
import { useWorkbook } from "../state/workbook";
import { useMonthTerms } from "./terms-fields";
import type { Months } from "./use-months";

interface Props {
  form: BillForm;
  draft: Draft;
  isSample: boolean;
  months: Months;
}

/** Builds the monthly workbook from the bill that is in the form. */
export function StartSection({ form, draft, isSample, months }: Props) {
  const workbook = useWorkbook();
  const { usage } = draft.bill;
  const counts = useMemo(() => rowsByMonth(usage), [usage]);
  const [picked, setPicked] = useState(0);
  const [fullest] = [...counts].sort(([, a], [, b]) => b - a)[0] ?? [startOfMonth(today())];
  const month = counts.has(picked) ? picked : fullest;
  const given = draft.bill.settings.inForce("Bill date", "")?.value;
  const usualBillDate = given !== undefined && given >= month ? given : addMonths(month, 1);
  const { fields, terms } = useMonthTerms({ month, usualBillDate, counts });
  const built = months.all.find((record) => isSameBilling(record, { ...form, month: isoDate(month) }));

  const build = useAction(async (task) => {
    if (built && (await hasSheet(workbook, built.sheets.summary))) {
      await showSheet(workbook, built.sheets.summary);
      return months.show(built);
    }
    const record = await buildMonth(workbook, form, terms(), isSample ? SAMPLE_OPENING : {}, task);
    months.save(record);
    months.show(record);
  });

  return (
    <Section
      title="Monthly workbook"
      hint="An invoice for each customer, with charges, outages, payments, late fees and taxes beside this usage."
    >
      <SelectField label="Month" value={String(month)} onChange={(value) => setPicked(Number(value))}>
        {[...new Set([month, ...counts.keys()])]
          .sort((a, b) => a - b)
          .map((day) => (
            <option key={day} value={day}>
              {monthText(day)} ({counted(counts.get(day) ?? 0, "row")})
            </option>
          ))}
      </SelectField>
      {!built && fields}
      <Row>
        <Button appearance="primary" disabledFocusable={build.busy} onClick={() => void build.run()}>
          {built ? "Open the monthly workbook" : "Build the monthly workbook"}
        </Button>
      </Row>
      <ActionStatus action={build} busy="Building the month" failed="The monthly workbook was not built." />
    </Section>
  );
}
