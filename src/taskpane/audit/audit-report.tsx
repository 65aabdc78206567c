import { Button } from "@fluentui/react-components";
import { writeAudit, type AuditRun } from "../../actions/audit/run-audit";
import type { Answer } from "../../actions/bill/answers";
import { REASONS, type Audit } from "../../audit/types";
import { REASON_TITLES } from "../../audit/words";
import { disputeRule } from "../../reports/dispute-facts";
import { sum } from "../../values/decimal";
import { dateText, differenceText, moneyText, today } from "../../values/format";
import { counted } from "../../values/text";
import type { RunningTask } from "../../workbook/task";
import { ActionStatus } from "../components/action-status";
import { Bars } from "../components/bars";
import { Headline, Item, List } from "../components/figures";
import { GoTo } from "../components/go-to";
import { Disclosure, Hint, Row, Section } from "../components/layout";
import { Notice } from "../components/notice";
import { Warnings } from "../sections/warnings";
import { useAction } from "../state/use-action";
import { useWorkbook } from "../state/workbook";
import { AboveCeiling, Findings, UnverifiedLines } from "./findings";
import { Letter } from "./letter";
import type { Draft } from "./use-draft";

function Verdict({ audit: { billed, expected, difference, findings, unverified } }: { audit: Audit }) {
  const sums = `Billed ${moneyText(billed)}, expected ${moneyText(expected)}.`;
  const apart =
    unverified.length > 0 &&
    `${counted(unverified.length, "line")} could not be checked, and ${unverified.length === 1 ? "is" : "are"} left out.`;
  if (findings.length === 0) {
    return (
      <Notice
        intent={apart ? "info" : "success"}
        title={apart ? "No difference in what could be checked." : "No difference."}
      >
        {sums} {apart}
      </Notice>
    );
  }
  const label = difference.isZero()
    ? "The differences cancel out"
    : difference.gt(0)
      ? "Overbilled by"
      : "Underbilled by";
  return (
    <Headline label={label} value={moneyText(difference.abs())}>
      <Hint>
        {sums} {apart}
      </Hint>
    </Headline>
  );
}

function Rejected({ run: { audit, usageRow } }: { run: AuditRun }) {
  const { rejected, rejectedCount } = audit.bill.usage;
  if (rejectedCount === 0) return null;
  return (
    <>
      <Notice intent="warning" title={`${counted(rejectedCount, "usage row was", "usage rows were")} rejected.`}>
        The expected figures may be too low. Fix the usage and audit again before you dispute.
      </Notice>
      <Disclosure title="Rejected usage rows">
        <List label="Rejected usage rows">
          {rejected.map(({ row, reason }) => (
            <Item key={row} label={<GoTo area={usageRow(row)}>Row {row}</GoTo>} detail={reason} />
          ))}
        </List>
      </Disclosure>
    </>
  );
}

function OtherCustomers({ run: { audit, customers, inputs } }: { run: AuditRun }) {
  const mayBeOthers = inputs.customer === undefined && customers.length > 1;
  if (!mayBeOthers || !audit.findings.some(({ difference, reason }) => difference.lt(0) && reason !== "arithmetic"))
    return null;
  return (
    <Notice intent="info">
      The usage is of {counted(customers.length, "customer")}. If the invoice is for one of them, choose that one above.
    </Notice>
  );
}

function Deadline({ audit }: { audit: Audit }) {
  const { disputeBy } = audit;
  if (!disputeRule(audit)) return <Hint>This tariff has no clause on the time to dispute.</Hint>;
  if (!disputeBy) return <Hint>Enter the bill date above to see the last day to dispute.</Hint>;
  const left = disputeBy.value - today();
  const standing = left < 0 ? "That day has passed." : left === 0 ? "That is today." : `${counted(left, "day")} left.`;
  return (
    <Notice intent={left <= 7 ? "warning" : "info"} title={`Dispute by ${dateText(disputeBy.value)}.`}>
      {standing}{" "}
      {disputeBy
        .steps()
        .slice(0, -1)
        .map(({ label, value }) => `${label}, ${value}. `)}
      {disputeBy.steps().at(-1)?.section}.
    </Notice>
  );
}

function reasonBars({ findings }: Audit) {
  return REASONS.flatMap((reason) => {
    const amounts = findings.flatMap((finding) => (finding.reason === reason ? finding.difference : []));
    const total = sum(amounts);
    const label = `${REASON_TITLES[reason]} (${amounts.length})`;
    return amounts.length === 0 ? [] : { label, size: total.abs().toNumber(), text: differenceText(total) };
  }).sort((a, b) => b.size - a.size);
}

interface Props {
  run: AuditRun;
  draft: Draft;
  /** Audits the same tables again, so that what is written never rests on cells that have since been edited. */
  again(task: RunningTask): Promise<AuditRun>;
  onAnswers(answers: Answer[]): void;
}

/** What an audit found, and the letter that disputes it. */
export function AuditReport({ run, draft, again, onAnswers }: Props) {
  const workbook = useWorkbook();
  const write = useAction(async (task) => writeAudit(workbook, await again(task), task));
  const { audit } = run;
  const hasFindings = audit.findings.length > 0;
  return (
    <>
      <Section title="Result" reveal>
        <Verdict audit={audit} />
        <Rejected run={run} />
        <Warnings warnings={audit.warnings} onAnswers={onAnswers} />
        <OtherCustomers run={run} />
        {hasFindings && <Bars label="Differences by reason" bars={reasonBars(audit)} />}
        {(hasFindings || audit.unverified.length > 0) && <Deadline audit={audit} />}
        <Row>
          <Button size="small" disabledFocusable={write.busy} onClick={() => void write.run()}>
            Audit on a sheet
          </Button>
          <Hint>All of it, for your own use.</Hint>
        </Row>
        <ActionStatus
          action={write}
          busy="Writing the audit"
          failed="The audit was not written."
          done={({ sheet }) => `The audit is on the sheet “${sheet}”.`}
        />
      </Section>
      {hasFindings && <Findings run={run} draft={draft} />}
      <AboveCeiling run={run} draft={draft} />
      <Letter run={run} draft={draft} again={again} />
      <UnverifiedLines run={run} />
      {audit.assumptions.length > 0 && (
        <Disclosure title={`Assumptions (${audit.assumptions.length})`}>
          <List label="Assumptions">
            {audit.assumptions.map((text, index) => (
              <Item key={index} label={text} />
            ))}
          </List>
        </Disclosure>
      )}
    </>
  );
}
