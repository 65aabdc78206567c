import { Button } from "@fluentui/react-components";
import { useEffect, useState } from "react";
import { tablesFor, type Picks } from "../../actions/audit/picks";
import { runAudit, type AuditInputs, type AuditRun } from "../../actions/audit/run-audit";
import type { Answer } from "../../actions/bill/answers";
import { saveAnswers } from "../../actions/bill/place";
import { billsSchema } from "../../actions/bill/records";
import { findTables, type TableKind } from "../../actions/find-tables";
import { listed } from "../../values/text";
import { sourceKey, type Source } from "../../workbook/source";
import type { RunningTask } from "../../workbook/task";
import { ActionStatus } from "../components/action-status";
import { fieldDay, SelectField, TextField } from "../components/fields";
import { Disclosure, Hint, Row, Screen, Section } from "../components/layout";
import { SourcePicker } from "../components/source-picker";
import { TariffPicker } from "../components/tariff-picker";
import { useChosenTariff } from "../state/chosen-tariff";
import { useSaved } from "../state/saved";
import { useAction } from "../state/use-action";
import { useFound } from "../state/use-found";
import { useWorkbook } from "../state/workbook";
import { AuditReport } from "./audit-report";
import { InvoiceColumns } from "./invoice-columns";
import { NoInvoice } from "./no-invoice";
import { useDraft } from "./use-draft";

/** Checks a carrier's invoice against the usage. */
export function AuditScreen() {
  const workbook = useWorkbook();
  const { choice, read } = useChosenTariff();
  const [bills = []] = useSaved("bills", billsSchema);
  const found = useFound(findTables).value;
  const [picks, setPicks] = useState<Picks>({});
  const [circuits, setCircuits] = useState<Source>();
  const [payments, setPayments] = useState<Source>();
  const [date, setDate] = useState("");
  const [customer, setCustomer] = useState("");
  const [last, setLast] = useState<{ run: AuditRun; asked: string }>();

  const tables = tablesFor(picks, found, bills, choice);
  const { invoice, usage } = tables;
  const sameUsage = JSON.stringify(last?.run.inputs.usage) === JSON.stringify(usage);
  const customers = (sameUsage && last?.run.customers) || [];
  const inputs: AuditInputs | undefined = invoice &&
    usage && {
      ...tables,
      invoice,
      usage,
      circuits,
      payments,
      billDate: fieldDay(date),
      customer: customers.find((one) => one === customer),
    };
  const askedWith = (given: AuditInputs | undefined) => JSON.stringify([choice, given]);
  const asked = askedWith(inputs);
  const draft = useDraft(last?.run);

  async function audited(task: RunningTask, inputs: AuditInputs): Promise<AuditRun> {
    const run = await runAudit(workbook, (await read()).tariff, inputs, task);
    setLast({ run, asked: askedWith(inputs) });
    return run;
  }
  const audit = useAction(audited);
  const { reset } = audit;
  useEffect(() => reset(), [reset, asked]);

  const settle = useAction(async (task, answers: Answer[]) => {
    const settings = await saveAnswers(workbook, tables.settings, answers, task);
    // The answers are on a sheet now, so that sheet is used even if this audit fails.
    setPicks((now) => ({ ...now, invoice: invoice ?? now.invoice, settings }));
    if (inputs && choice) await audited(task, { ...inputs, settings });
  });

  const picker = (kind: TableKind) => ({
    value: tables[kind],
    onChange: (source?: Source) => setPicks((now) => ({ ...now, [kind]: source ?? null })),
  });
  const missing = [!choice && "a tariff", !invoice && "the invoice", !usage && "the usage"].filter(
    (one) => one !== false,
  );
  const start = () => {
    if (!inputs) return;
    // A suggestion that has been used stays, whatever sheets are added later.
    setPicks({ ...tables, settings: tables.settings ?? null, rates: tables.rates ?? null });
    settle.reset();
    void audit.run(inputs);
  };

  return (
    <Screen>
      <Section title="Audit an invoice" hint="Works out what the usage should cost, and explains each difference.">
        <TariffPicker />
        <SourcePicker label="Invoice" {...picker("invoice")} />
        {!invoice && found?.invoice.length === 0 && <NoInvoice onAdded={picker("invoice").onChange} />}
        {invoice && (
          <InvoiceColumns
            key={sourceKey(invoice)}
            invoice={invoice}
            settings={tables.settings}
            busy={settle.busy}
            onAnswers={(answers) => void settle.run(answers)}
          />
        )}
        <SourcePicker label="Usage" {...picker("usage")} />
        <SourcePicker label="Settings (PIU and PVU)" optional {...picker("settings")} />
        <SourcePicker label="Your rates" optional {...picker("rates")} />
        <Disclosure
          title={`Circuits and payments${circuits || payments ? `: ${[circuits, payments].flatMap((one) => one?.name ?? []).join(", ")}` : ""}`}
        >
          <SourcePicker
            label="Circuits in service"
            hint="Item and Quantity, and any Circuit, Miles, Rate, Start and End. Checks how many are billed."
            optional
            value={circuits}
            onChange={setCircuits}
          />
          <SourcePicker
            label="Your payments"
            hint="Bill date, Amount and Received, for each earlier invoice that was open. Checks a late fee."
            optional
            value={payments}
            onChange={setPayments}
          />
        </Disclosure>
        <TextField
          type="date"
          label="Bill date"
          hint="Sets the last day to dispute, and the factors in force. Leave it empty if the invoice gives it."
          value={date}
          onChange={setDate}
        />
        {customers.length > 1 && (
          <SelectField label="Whose usage the invoice is for" value={inputs?.customer ?? ""} onChange={setCustomer}>
            <option value="">All customers</option>
            {customers.map((name) => (
              <option key={name} value={name}>
                {name}
              </option>
            ))}
          </SelectField>
        )}
        <Row>
          <Button appearance="primary" disabledFocusable={missing.length > 0 || audit.busy} onClick={start}>
            Audit the invoice
          </Button>
        </Row>
        {missing.length > 0 && <Hint>Choose {listed(missing, "and")} first.</Hint>}
        <ActionStatus action={audit} busy="Auditing" failed="The invoice was not audited." />
      </Section>
      <ActionStatus action={settle} busy="Applying the setting" failed="The setting was not applied." />
      {(audit.result || settle.state.status === "done") && last?.asked === asked && (
        <AuditReport
          run={last.run}
          draft={draft}
          again={(task) => audited(task, last.run.inputs)}
          onAnswers={(answers) => void settle.run(answers)}
        />
      )}
    </Screen>
  );
}
