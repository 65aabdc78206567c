import { Button, Checkbox } from "@fluentui/react-components";
import { useCallback, useState } from "react";
import { billsSchema } from "../../actions/bill/records";
import { moveMonths } from "../../actions/books/move-months";
import { monthsSchema, runsOf, type MonthRecord } from "../../actions/books/old-months";
import { billRowsFor, startBooks } from "../../actions/books/start";
import { addSampleBooks } from "../../actions/sample/accounts";
import { choiceKey } from "../../actions/tariff-choice";
import { addressText } from "../../books/tables/rows";
import { addMonths, fromIsoDate, isoMonth } from "../../values/calendar";
import { badInput } from "../../values/errors";
import { monthText, today } from "../../values/format";
import { readMonth } from "../../values/read";
import type { Workbook } from "../../workbook/workbook";
import { ActionStatus } from "../components/action-status";
import { SelectField, TextField } from "../components/fields";
import { Row, Section } from "../components/layout";
import { TariffPicker } from "../components/tariff-picker";
import { useChosenTariff } from "../state/chosen-tariff";
import { useSaved } from "../state/saved";
import { useAction } from "../state/use-action";
import { useFound } from "../state/use-found";
import { useWorkbook } from "../state/workbook";

interface Props {
  onStarted(news: string): void;
}

function runLabel(run: readonly MonthRecord[]): string {
  const span = [...new Set([run[0], run.at(-1)])].flatMap((record) =>
    record ? monthText(fromIsoDate(record.month)) : [],
  );
  return `${span.join(" to ")}, from ${run.at(-1)?.usage.name}`;
}

function MoveSection({ onStarted }: Props) {
  const workbook = useWorkbook();
  const [records] = useSaved("months", monthsSchema);
  const { value: runs = [] } = useFound(
    useCallback(async (book: Workbook) => (records ? runsOf(records, await book.tables()) : []), [records]),
  );
  const [picked, setPicked] = useState<string>();
  const index = picked ?? String(runs.length - 1);
  const run = runs[Number(index)];
  const move = useAction(async (task) => onStarted(await moveMonths(workbook, run ?? [], task)));
  if (!run) return null;
  return (
    <Section
      title="Your monthly workbooks"
      hint="Moves their months into the books as closed months, with the same amounts and invoice numbers. No sheet is changed or deleted."
    >
      <SelectField label="Months" value={index} onChange={setPicked}>
        {runs.map((one, at) => (
          <option key={at} value={at}>
            {runLabel(one)}
          </option>
        ))}
      </SelectField>
      <Row>
        <Button appearance="primary" disabledFocusable={move.busy} onClick={() => void move.run()}>
          Move into the books
        </Button>
      </Row>
      <ActionStatus action={move} busy="Moving the months" failed="The months were not moved." />
    </Section>
  );
}

const LINES_HINT = "A name, then the address. Put a semicolon between lines.";

export function StartView({ onStarted }: Props) {
  const workbook = useWorkbook();
  const { choice } = useChosenTariff();
  const [bills = []] = useSaved("bills", billsSchema);
  const bill = bills.findLast((one) => !one.sample && choice && choiceKey(one.tariff) === choiceKey(choice));
  const [form, setForm] = useState({
    billedBy: "",
    payTo: "",
    month: isoMonth(addMonths(today(), -1)),
    usesBill: true,
  });
  const field = (name: "billedBy" | "payTo" | "month") => ({
    value: form[name],
    onChange: (text: string) => setForm({ ...form, [name]: text }),
  });

  const start = useAction(async (task) => {
    if (!choice) throw badInput("No tariff is chosen. Choose one first.");
    const [billedBy, payTo, firstMonth] = [
      addressText(form.billedBy),
      addressText(form.payTo),
      readMonth("First month", form.month),
    ];
    const fromBill = bill && form.usesBill && { usage: bill.usage, ...(await billRowsFor(workbook, bill)) };
    await startBooks(workbook, { tariff: choice, billedBy, payTo, firstMonth, ...fromBill }, task);
    onStarted(`The books are started, with ${monthText(firstMonth)} open.`);
  });
  const sample = useAction(async (task) => {
    await addSampleBooks(workbook, task);
    onStarted("These books are made up. Remove them under Tables when you want to start your own.");
  });
  const isBusy = start.busy || sample.busy;
  return (
    <>
      <MoveSection onStarted={onStarted} />
      <Section
        title="Start the books"
        hint="One set of sheets serves every month and every customer. Closing a month issues its invoices, and they never change."
      >
        <TariffPicker />
        <TextField label="Billed by" hint={LINES_HINT} {...field("billedBy")} />
        <TextField label="Pay to" hint="Where payments go." {...field("payTo")} />
        <TextField label="First month" hint="The month of the usage, such as 2023-07." {...field("month")} />
        {bill && (
          <Checkbox
            label={`Take the usage, factors and rates of the bill from ${bill.usage.name}`}
            checked={form.usesBill}
            onChange={(_, { checked }) => setForm({ ...form, usesBill: checked === true })}
          />
        )}
        <Row>
          <Button appearance="primary" disabledFocusable={isBusy} onClick={() => void start.run()}>
            Start the books
          </Button>
          <Button disabledFocusable={isBusy} onClick={() => void sample.run()}>
            Try made-up books
          </Button>
        </Row>
        <ActionStatus action={start} busy="Starting the books" failed="The books were not started." />
        <ActionStatus action={sample} busy="Adding the made-up books" failed="The made-up books were not added." />
      </Section>
    </>
  );
}
