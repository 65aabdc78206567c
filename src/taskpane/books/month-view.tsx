import { Button, Checkbox } from "@fluentui/react-components";
import { useMemo, useState } from "react";
import { closeMonth, draftStamp } from "../../actions/books/close";
import { setBillDate } from "../../actions/books/edits";
import { draftOf, type BooksState, type Choices } from "../../actions/books/read";
import { currentCharges, type Totals } from "../../books/account/terms";
import { changesOf } from "../../books/month/changes";
import { blockersOf, type Draft } from "../../books/month/draft";
import { tariffName } from "../../tariffs/cite";
import { areaAt } from "../../values/address";
import { isoDate } from "../../values/calendar";
import { sum } from "../../values/decimal";
import { attempt, badInput } from "../../values/errors";
import { moneyText, monthText } from "../../values/format";
import { counted } from "../../values/text";
import { ActionStatus } from "../components/action-status";
import { fieldDay, TextField } from "../components/fields";
import { Headline, Item, List } from "../components/figures";
import { GoTo } from "../components/go-to";
import { Hint, Row, Section } from "../components/layout";
import { Notice } from "../components/notice";
import { useAction } from "../state/use-action";
import { useWorkbook } from "../state/workbook";
import { ChangesChart } from "./changes-chart";
import { InvoiceLink } from "./invoice-link";
import { MissingStep, type Settled } from "./missing-step";
import { RowLinks } from "./row-links";
import { UsageStep } from "./usage-step";

interface StepProps {
  state: BooksState;
  draft: Draft;
}

const chargesText = (totals: Totals) => moneyText(currentCharges(totals));

function DraftStep({ state: { books }, draft }: StepProps) {
  const isWhole = draft.bill.incomplete.length === 0 && draft.bill.usage.groups.length > 0;
  const changes = useMemo(() => (isWhole ? changesOf(books, draft.pricer, draft) : undefined), [books, draft, isWhole]);
  const lastMonth = books.issued.months.at(-1)?.month;
  return (
    <Section title="3. The draft">
      {draft.invoices.length === 0 && <Hint>No customer has usage, charges or a balance.</Hint>}
      <List label="Draft invoices">
        {draft.invoices.map((invoice) => {
          const last = books.invoicesOf(invoice.customer).find(({ month }) => month === lastMonth);
          const beside =
            lastMonth === undefined ? "" : `, after ${last ? chargesText(last.totals) : "none"} last month`;
          const isOpen = invoice.causes.length > 0;
          return (
            <Item
              key={invoice.number}
              label={<InvoiceLink invoice={invoice} />}
              value={isOpen ? "Incomplete" : moneyText(invoice.totals.amountDue)}
              detail={!isOpen && `New charges of ${chargesText(invoice.totals)}${beside}.`}
            />
          );
        })}
      </List>
      {changes && <ChangesChart changes={changes} />}
    </Section>
  );
}

interface CloseProps extends StepProps {
  choices: Choices;
  onChange(): void;
  onClosed(news: string): void;
}

function CloseStep({ state, draft, choices, onChange, onClosed }: CloseProps) {
  const workbook = useWorkbook();
  const saved = isoDate(draft.billDate);
  const [typed, setTyped] = useState({ over: saved, text: saved });
  const date = typed.over === saved ? typed.text : saved;
  // Accepting some warnings does not accept others that come later.
  const warnings = JSON.stringify(draft.warnings.map(({ text }) => text));
  const [accepted, setAccepted] = useState("");
  const acceptsWarnings = accepted === warnings;

  const redate = useAction(async (task) => {
    const [day, last = 0] = [fieldDay(date), state.books.issued.months.at(-1)?.billDate];
    if (day === undefined || day <= last || day < draft.month)
      throw badInput("Give a date that is after the last invoice's, and not before this month.");
    await setBillDate(workbook, day, task);
    onChange();
  });
  const close = useAction(async (task) =>
    onClosed(await closeMonth(workbook, { ...choices, acceptsWarnings, stamp: draftStamp(draft) }, task)),
  );
  const blockers = blockersOf(draft, acceptsWarnings).length;
  const useDate = date !== saved && (
    <Button disabledFocusable={redate.busy} onClick={() => void redate.run()}>
      Use
    </Button>
  );
  return (
    <Section
      title="4. Close"
      hint="Issues the invoices. They never change afterwards: a correction is a line on a later one."
    >
      <TextField
        type="date"
        label="Bill date"
        hint="Payments count up to this day."
        value={date}
        onChange={(text) => setTyped({ over: saved, text })}
        after={useDate}
      />
      <ActionStatus action={redate} busy="Changing the bill date" failed="The bill date was not changed." />
      {draft.warnings.length > 0 && (
        <Checkbox
          label={`Accept ${counted(draft.warnings.length, "warning")}, on the record`}
          checked={acceptsWarnings}
          onChange={(_, { checked }) => setAccepted(checked ? warnings : "")}
        />
      )}
      <Row>
        <Button
          appearance="primary"
          disabledFocusable={close.busy || blockers > 0 || date !== saved}
          onClick={() => void close.run()}
        >
          Close {monthText(draft.month)}
        </Button>
      </Row>
      {blockers > 0 && <Hint>{counted(blockers, "thing")} under What is missing must be settled first.</Hint>}
      {blockers === 0 && date !== saved && <Hint>Press Use, to see the draft with that date.</Hint>}
      <ActionStatus action={close} busy="Closing the month" failed="The month was not closed." />
    </Section>
  );
}

interface Props extends Pick<CloseProps, "onChange" | "onClosed"> {
  state: BooksState;
}

/** Leads through the open month. */
export function MonthView({ state, onChange, onClosed }: Props) {
  const [settled, setSettled] = useState<Settled>({ decisions: {} });
  const choices = useMemo(
    (): Choices => ({ earlier: settled.earlier, decide: ({ id }) => settled.decisions[id] }),
    [settled],
  );
  const { value: draft, error } = useMemo(() => attempt(() => draftOf(state, choices)), [state, choices]);
  const { draft: sheet } = state.places.views;
  const isOpen = draft?.invoices.some(({ causes }) => causes.length > 0);
  return (
    <>
      {draft && (
        <Headline
          label={`Amount due for ${monthText(draft.month)}`}
          value={isOpen ? "Incomplete" : moneyText(sum(draft.invoices.map(({ totals }) => totals.amountDue)))}
        >
          <Hint>
            A draft of {counted(draft.invoices.length, "invoice")} under {tariffName(state.books.tariff)}.{" "}
            {sheet && <GoTo area={areaAt("A1", sheet)}>Show the sheet</GoTo>}
          </Hint>
        </Headline>
      )}
      {error && (
        <Notice intent="error" title="The month cannot be worked out.">
          <RowLinks text={error} state={state} />
        </Notice>
      )}
      <UsageStep {...{ state, draft, onChange }} />
      {draft && (
        <>
          <MissingStep {...{ state, draft, settled, onChange }} onSettled={setSettled} />
          <DraftStep {...{ state, draft }} />
          <CloseStep {...{ state, draft, choices, onChange, onClosed }} />
        </>
      )}
    </>
  );
}
