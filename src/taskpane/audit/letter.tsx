import { Button } from "@fluentui/react-components";
import { useEffect } from "react";
import { confirmedLetter, letterPreview, sendLetterPdf, sendLetterXlsx, writeLetter } from "../../actions/audit/letter";
import type { AuditRun } from "../../actions/audit/run-audit";
import type { Audit } from "../../audit/types";
import type { DisputeLetter } from "../../reports/dispute";
import { disputeRule, PAYMENTS, type LetterFacts } from "../../reports/dispute-facts";
import type { NoticeFact } from "../../tariffs/schema/dates";
import { sum } from "../../values/decimal";
import { dateText, moneyText } from "../../values/format";
import { counted } from "../../values/text";
import type { RunningTask } from "../../workbook/task";
import { ActionStatus } from "../components/action-status";
import { SelectField, TextField } from "../components/fields";
import { Headline } from "../components/figures";
import { Hint, Paragraph, Row, Section, Stack } from "../components/layout";
import { Notice } from "../components/notice";
import { useAction } from "../state/use-action";
import { useWorkbook } from "../state/workbook";
import type { Draft } from "./use-draft";

function Fields({ audit, facts, draft }: { audit: Audit; facts: LetterFacts; draft: Draft }) {
  const needs = (fact: NoticeFact) => disputeRule(audit)?.noticeHolds?.includes(fact) ?? false;
  const field = (name: Exclude<keyof LetterFacts, "payment" | "date">) => ({
    value: facts[name],
    onChange: (text: string) => draft.type({ [name]: text }),
  });
  const { billDate } = audit.bill;
  return (
    <>
      <TextField label="From" required hint="Your company. Put ; before each line of its address." {...field("from")} />
      <TextField label="Reply to" placeholder="A name, phone or email" {...field("contact")} />
      <TextField label="To" required {...field("to")} />
      <TextField label="Billing account (BAN)" required={needs("account number")} {...field("ban")} />
      <TextField
        label="Invoice number"
        required={needs("invoice number")}
        hint={
          billDate === undefined
            ? "For the invoice's date, enter the bill date at the top and audit again."
            : `Dated ${dateText(billDate)}. The bill date at the top changes that.`
        }
        {...field("invoiceNumber")}
      />
      <TextField label="Trouble ticket" required={needs("trouble ticket number")} {...field("ticket")} />
      <SelectField
        label="The disputed sum"
        value={facts.payment ?? ""}
        onChange={(word) => draft.type({ payment: PAYMENTS.find((one) => one === word) })}
      >
        <option value="">Do not say if it is paid</option>
        <option value="withheld">We withhold it, and pay the rest</option>
        <option value="paid">We have paid it</option>
      </SelectField>
    </>
  );
}

interface Props {
  run: AuditRun;
  draft: Draft;
  again(task: RunningTask): Promise<AuditRun>;
}

type Send = (letter: DisputeLetter, task: RunningTask) => Promise<unknown>;

/** The letter's fields and buttons. It stays while it has something to say, even when nothing is left to dispute. */
export function Letter({ run, draft, again }: Props) {
  const workbook = useWorkbook();
  const { outlet } = workbook;
  const action = useAction(async (task, send: Send) => send(confirmedLetter(run, await again(task), draft), task));
  const { charges, facts, cautions } = letterPreview(run, draft);
  const { reset } = action;
  // An outcome is about the letter as it was, so it goes when the user changes that.
  useEffect(() => reset(), [reset, draft.edits]);
  if (run.overcharges.length === 0 && draft.lost === 0 && action.state.status === "idle") return null;

  const button = (label: string, send: Send) => (
    <Button size="small" disabledFocusable={action.busy} onClick={() => void action.run(send)}>
      {label}
    </Button>
  );
  const onSheet: Send = async (letter, task) =>
    `The letter is on the sheet “${(await writeLetter(workbook, letter, task)).sheet}”. Send that sheet alone, not this workbook.`;
  return (
    <Section title="Dispute letter" hint="For the carrier. It holds only what you tick.">
      <Headline label="Disputed" value={moneyText(sum(charges.map(({ amount }) => amount)))}>
        <Hint>
          {charges.length > 0 ? `${counted(charges.length, "overcharge")} ticked.` : "Nothing is ticked yet."}
        </Hint>
      </Headline>
      {draft.lost > 0 && (
        <Notice intent="warning">
          {counted(draft.lost, "overcharge that you ticked is", "overcharges that you ticked are")} gone or changed, and
          no longer in the letter.
        </Notice>
      )}
      <Fields audit={run.audit} facts={facts} draft={draft} />
      {charges.length > 0 && cautions.length > 0 && (
        <Notice intent={cautions.some(({ isGrave }) => isGrave) ? "warning" : "info"} title="Before you send it">
          <Stack>
            {cautions.map(({ text }) => (
              <Paragraph key={text}>{text}</Paragraph>
            ))}
          </Stack>
        </Notice>
      )}
      <Row>
        {outlet.disputePdf && button("Letter as PDF", (letter) => sendLetterPdf(outlet, letter))}
        {button(outlet.downloads ? "Letter as xlsx" : "Open the letter", (letter) => sendLetterXlsx(outlet, letter))}
        {button("Letter on a sheet", onSheet)}
      </Row>
      {!outlet.downloads && <Hint>The letter opens as a workbook of its own, which you can save as a PDF.</Hint>}
      <ActionStatus
        action={action}
        busy="Making the letter"
        failed="The letter was not made."
        done={typeof action.result === "string" ? String : undefined}
      />
    </Section>
  );
}
