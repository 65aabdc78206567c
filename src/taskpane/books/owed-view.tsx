import { Button } from "@fluentui/react-components";
import { useMemo, useState } from "react";
import type { BooksState } from "../../actions/books/read";
import { sendSheet } from "../../actions/books/send";
import { AGING_FIGURES, AGING_NAMES } from "../../books/account/aging";
import { agingReport, type AgingReport } from "../../books/aging";
import { customerLabel } from "../../books/entry";
import { agingSheet } from "../../reports/books-figures";
import { isoDate } from "../../values/calendar";
import { attempt } from "../../values/errors";
import { dateText, moneyText, today } from "../../values/format";
import { counted } from "../../values/text";
import { ActionStatus } from "../components/action-status";
import { Bars } from "../components/bars";
import { fieldDay, TextField } from "../components/fields";
import { Headline, Item, List } from "../components/figures";
import { Hint, Row, Section } from "../components/layout";
import { Notice } from "../components/notice";
import { Causes } from "../sections/warnings";
import { useAction } from "../state/use-action";
import { useWorkbook } from "../state/workbook";
import { RowLinks } from "./row-links";

const PARTS = AGING_NAMES.slice(0, AGING_NAMES.indexOf("total"));

function standingText({ daysPastDue, disputed, deposit, total }: AgingReport["customers"][number]): string {
  return [
    daysPastDue > 0 ? `The oldest is ${counted(daysPastDue, "day")} past due.` : total.gt(0) && "Not yet due.",
    disputed.gt(0) && `${moneyText(disputed)} is in dispute.`,
    deposit.gt(0) && `A deposit of ${moneyText(deposit)} is held.`,
  ]
    .filter(Boolean)
    .join(" ");
}

function Report({ report }: { report: AgingReport }) {
  const { outlet } = useWorkbook();
  const send = useAction(() => sendSheet(outlet, `aging-${isoDate(report.on)}`, agingSheet(report)));
  const { on, total, customers } = report;
  const bars = PARTS.map((name) => ({
    label: AGING_FIGURES[name],
    size: total[name].toNumber(),
    text: moneyText(total[name]),
  }));
  return (
    <>
      <Headline label={`Owed on ${dateText(on)}`} value={moneyText(total.total)}>
        <Hint>Issued invoices, less all that had been paid or credited by then.</Hint>
      </Headline>
      <Section title="By days past due">
        <Bars label="Owed by days past due" bars={bars} />
      </Section>
      <Section title="By customer">
        <List label="Owed by customer">
          {[...customers]
            .sort((a, b) => b.daysPastDue - a.daysPastDue || b.total.cmp(a.total))
            .map((one) => (
              <Item
                key={one.customer}
                label={`${customerLabel(one.customer)} ${one.name}`}
                value={moneyText(one.total)}
                detail={standingText(one)}
              />
            ))}
        </List>
        <Row>
          <Button disabledFocusable={send.busy} onClick={() => void send.run()}>
            {outlet.downloads ? "Aging as xlsx" : "Open the aging"}
          </Button>
        </Row>
        <ActionStatus action={send} busy="Making the aging" failed="The aging was not made." />
      </Section>
    </>
  );
}

/** Who owes what, and for how long. */
export function OwedView({ state }: { state: BooksState }) {
  const { books } = state;
  const [date, setDate] = useState(isoDate(Math.max(today(), books.issued.months.at(-1)?.billDate ?? 0)));
  const on = fieldDay(date);
  const { value: report, error } = useMemo(
    () => attempt(() => (on === undefined ? undefined : agingReport(books, on))),
    [books, on],
  );
  const linked = (text: string) => <RowLinks text={text} state={state} />;
  return (
    <>
      <TextField type="date" label="On" value={date} onChange={setDate} />
      {error && <Notice intent="error">{linked(error)}</Notice>}
      {report && <Causes title="These figures may be wrong." causes={report.warnings} show={linked} />}
      {report && <Report report={report} />}
    </>
  );
}
