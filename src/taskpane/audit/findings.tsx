import { Fragment } from "react";
import type { AuditRun } from "../../actions/audit/run-audit";
import { auditSteps } from "../../audit/rows";
import type { Audit, Finding } from "../../audit/types";
import { largestFirst, REASON_TITLES, trafficText } from "../../audit/words";
import type { Scope } from "../../tables/carrier-invoice";
import { differenceText, moneyText } from "../../values/format";
import { Item, List } from "../components/figures";
import { GoTo } from "../components/go-to";
import { Disclosure, Hint, Paragraph, Section } from "../components/layout";
import { Steps } from "../components/steps";

const MOST_LINKS = 5;

const scopeText = (scope: Scope) => [scope.customer, trafficText(scope)].filter(Boolean).join(", ");

function RowLinks({ run, rows }: { run: AuditRun; rows: readonly number[] }) {
  return (
    <Paragraph>
      {rows.slice(0, MOST_LINKS).map((row, index) => (
        <Fragment key={row}>
          {index > 0 && ", "}
          <GoTo area={run.invoiceRow(row)}>
            {index === 0 ? "Invoice row" : "row"} {row}
          </GoTo>
        </Fragment>
      ))}
      {rows.length > MOST_LINKS && ` and ${rows.length - MOST_LINKS} more`}
    </Paragraph>
  );
}

/** A component, so that the steps are worked out only when they are unfolded. */
function FindingSteps({ audit, finding }: { audit: Audit; finding: Finding }) {
  return <Steps steps={auditSteps(audit, audit.findings.indexOf(finding) + 1).slice(0, -1)} />;
}

export function Findings({ run }: { run: AuditRun }) {
  return (
    <Section title="Differences, largest first" hint="A plus is an overcharge, and a minus an undercharge.">
      <List label="Differences">
        {largestFirst(run.audit.findings).map((finding, index) => (
          <Item
            key={index}
            strong
            label={`${REASON_TITLES[finding.reason]}: ${finding.element}`}
            value={differenceText(finding.difference)}
            detail={scopeText(finding)}
          >
            <Paragraph>{finding.text}</Paragraph>
            {finding.source && <Hint>{finding.source}</Hint>}
            <RowLinks run={run} rows={finding.rows} />
            {finding.lines.length > 0 && (
              <Disclosure title="How we work it out">
                <FindingSteps audit={run.audit} finding={finding} />
              </Disclosure>
            )}
          </Item>
        ))}
      </List>
    </Section>
  );
}

export function UnverifiedLines({ run }: { run: AuditRun }) {
  return (
    <Section title="Unverified lines" hint="These may be right or wrong. They are in none of the sums above.">
      <List label="Unverified lines">
        {run.audit.unverified.map(({ line, why }) => (
          <Item
            key={line.row}
            strong
            label={line.element}
            value={line.amount ? moneyText(line.amount) : "No amount"}
            detail={scopeText(line)}
          >
            <Paragraph>{why}</Paragraph>
            <RowLinks run={run} rows={[line.row]} />
          </Item>
        ))}
      </List>
    </Section>
  );
}
