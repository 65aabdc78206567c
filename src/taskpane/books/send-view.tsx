import { Button } from "@fluentui/react-components";
import { useMemo, useState } from "react";
import { voidMonth } from "../../actions/books/close";
import type { BooksState } from "../../actions/books/read";
import { sendInvoice, sendInvoices, sendJournal, type InvoiceFormat } from "../../actions/books/send";
import { closedMonth } from "../../books/books";
import type { Close } from "../../books/issued/record";
import { journalOf } from "../../books/journal";
import { closedChanges } from "../../books/month/changes";
import type { Day } from "../../values/calendar";
import { sum } from "../../values/decimal";
import { attempt } from "../../values/errors";
import { dateText, moneyText, monthText } from "../../values/format";
import { counted } from "../../values/text";
import type { RunningTask } from "../../workbook/task";
import { ActionStatus } from "../components/action-status";
import { SelectField, TextField } from "../components/fields";
import { Item, List } from "../components/figures";
import { Disclosure, Hint, Row, Section } from "../components/layout";
import { Empty, Notice } from "../components/notice";
import { useAction } from "../state/use-action";
import { useWorkbook } from "../state/workbook";
import { ChangesChart } from "./changes-chart";
import { InvoiceLink } from "./invoice-link";

const FORMAT_NAMES = { pdf: "PDF", xlsx: "xlsx" };

function Invoices({ close: { month, billDate, invoices } }: { close: Close }) {
  const { outlet } = useWorkbook();
  const formats: InvoiceFormat[] = outlet.pdf ? ["pdf", "xlsx"] : ["xlsx"];
  const send = useAction((task, work: (given: RunningTask) => Promise<unknown>) => work(task));
  const how = outlet.downloads
    ? ""
    : " Each opens as a workbook of its own, which you can save, send, or save as a PDF.";
  return (
    <Section
      title="Invoices"
      hint={`${counted(invoices.length, "invoice")} of ${dateText(billDate)}, for ${moneyText(sum(invoices.map(({ totals }) => totals.amountDue)))}.${how}`}
    >
      {outlet.downloads && (
        <Row>
          {formats.map((format, index) => (
            <Button
              key={format}
              appearance={index === 0 ? "primary" : "secondary"}
              disabledFocusable={send.busy}
              onClick={() => void send.run((task) => sendInvoices(outlet, month, invoices, format, task))}
            >
              All as {FORMAT_NAMES[format]}
            </Button>
          ))}
        </Row>
      )}
      <ActionStatus
        action={send}
        busy="Making the file"
        failed="The file was not made."
        done={typeof send.result === "string" ? String : undefined}
      />
      <List label="Issued invoices">
        {invoices.map((invoice) => (
          <Item
            key={invoice.number}
            label={<InvoiceLink invoice={invoice} />}
            value={moneyText(invoice.totals.amountDue)}
          >
            <Row>
              <Hint>{invoice.number}</Hint>
              {formats.map((format) => {
                const label = outlet.downloads ? FORMAT_NAMES[format] : "Open";
                return (
                  <Button
                    key={format}
                    size="small"
                    aria-label={`${label} ${invoice.number}`}
                    disabledFocusable={send.busy}
                    onClick={() => void send.run(() => sendInvoice(outlet, invoice, format))}
                  >
                    {label}
                  </Button>
                );
              })}
            </Row>
          </Item>
        ))}
      </List>
    </Section>
  );
}

function Accounting({ state: { books }, close }: { state: BooksState; close: Close }) {
  const { outlet } = useWorkbook();
  const lines = useMemo(() => journalOf(close, books.company.accounts), [close, books]);
  const changes = useMemo(() => attempt(() => closedChanges(books, close)).value, [books, close]);
  const send = useAction(() => sendJournal(outlet, close.month, lines));
  const how = outlet.downloads ? "" : " It opens as a workbook: save that as CSV to import it.";
  return (
    <Section
      title="For accounting"
      hint={`The journal has ${counted(lines.length, "line")}, with ${moneyText(sum(lines.map(({ debit }) => debit)))} on each side.${how}`}
    >
      <Row>
        <Button disabledFocusable={send.busy} onClick={() => void send.run()}>
          {outlet.downloads ? "Journal as CSV" : "Open the journal"}
        </Button>
      </Row>
      <ActionStatus action={send} busy="Making the journal" failed="The journal was not made." />
      {changes && <ChangesChart changes={changes} />}
    </Section>
  );
}

function Void({ month, onVoided }: { month: Day; onVoided(news: string): void }) {
  const workbook = useWorkbook();
  const [reason, setReason] = useState("");
  const action = useAction(async (task) => onVoided(await voidMonth(workbook, month, reason, task)));
  return (
    <Disclosure title="Void this month">
      <Hint>
        It becomes the open month again. Its invoices stay on the record as void, and their numbers are not used again.
      </Hint>
      <TextField label="Reason" value={reason} onChange={setReason} />
      <Row>
        <Button disabledFocusable={action.busy} onClick={() => void action.run()}>
          Void {monthText(month)}
        </Button>
      </Row>
      <ActionStatus action={action} busy="Voiding the month" failed="The month was not voided." />
    </Disclosure>
  );
}

/** A closed month's files. */
export function SendView({ state, onVoided }: { state: BooksState; onVoided(news: string): void }) {
  const { issued } = state.books;
  const latest = issued.months.at(-1)?.month;
  const [month = latest, setMonth] = useState<Day>();
  if (month === undefined)
    return <Empty title="No month is closed yet">Close one under Month, and its invoices are here to send.</Empty>;
  const { value: close, error } = attempt(() => closedMonth(issued, month));
  return (
    <>
      <SelectField label="Closed month" value={String(month)} onChange={(value) => setMonth(Number(value))}>
        {[...issued.months].reverse().map((one) => (
          <option key={one.month} value={one.month}>
            {monthText(one.month)}
          </option>
        ))}
      </SelectField>
      {error && <Notice intent="error">{error}</Notice>}
      {close && <Invoices key={month} close={close} />}
      {close && <Accounting {...{ state, close }} />}
      {month === latest && <Void {...{ month, onVoided }} />}
    </>
  );
}
